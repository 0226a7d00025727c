package org.accessio.leak;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.Audience;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.Term;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.testing.TestServer;
import org.accessio.text.Language;

/**
 * A register with a record of every type, every element filled. With secrets, it also holds all that an audience may
 * not see: unlisted elements, confidential entries, hidden records linked both ways, earlier versions and deletions.
 * Without them it is the twin, from which that audience must not be able to tell it.
 */
public final class PlantedRegister {
    private static final String LOCAL_FIELD = """
            @prefix sh: <http://www.w3.org/ns/shacl#> .
            <#Local> a sh:NodeShape ; sh:targetClass <https://w3id.org/accessio/caais#Accession> ;
                sh:property [ sh:path <#grantCode> ; sh:name "Grant code" ; sh:order 50 ; sh:maxCount 1 ;
                    sh:datatype <http://www.w3.org/2001/XMLSchema#string> ] .
            """;

    private static final RecordId ANONYMOUS = id(RecordType.AGENT, "anonymous");

    private final Register register;
    private final AttachmentFiles files;
    private final Audience audience;
    private final boolean withSecrets;
    private final Markers markers = new Markers();
    private final List<RecordId> ids = new ArrayList<>();
    private final SortedSet<String> attachments = new TreeSet<>();

    public PlantedRegister(TestServer server, Audience audience, boolean withSecrets) {
        this(server, audience, withSecrets, () -> {});
    }

    /** Runs something while all that will be withdrawn, replaced or deleted is still public. */
    public PlantedRegister(TestServer server, Audience audience, boolean withSecrets, Runnable meanwhile) {
        this.files = new AttachmentFiles(server.folder());
        this.register = server.archive().register();
        this.audience = audience;
        this.withSecrets = withSecrets;
        try {
            Files.writeString(server.folder().resolve(Schema.LOCAL_FILE), LOCAL_FIELD);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        register.upkeep().reloadShapes();
        register.batch(secret("author"), this::thePast);
        // The indexes learn the past, and then have to forget it.
        server.anonymous().get("/");
        server.as(Role.READER).get("/staff/search?q=shown");
        meanwhile.run();
        register.batch(secret("author"), this::thePresent);
    }

    public Markers markers() {
        return markers;
    }

    /** Every record that was planted, deleted ones included. */
    List<RecordId> ids() {
        return ids;
    }

    /** The checksums of the files that any version of a record has had, given the start of their addresses. */
    Stream<String> attachmentsUnder(String address) {
        return attachments.stream()
                .filter(it -> address.endsWith(it.replaceFirst("\\w+$", "")))
                .map(it -> it.replaceFirst(".*/", ""));
    }

    /** The id of one local term from each list. */
    Stream<String> localTerms() {
        return register.terms().lists().stream()
                .flatMap(list -> register.terms().in(list.iri(), Language.ENGLISH).stream()
                        .filter(Term::isLocal)
                        .limit(1))
                .map(it -> it.iri().replaceFirst(".*/", ""));
    }

    /** Everything starts out public, so that whatever is later withdrawn or replaced has been in the public graph. */
    private boolean thePast(Batch batch) {
        for (RecordType type : RecordType.TARGETS_FIRST) {
            if (withSecrets && (audience == Audience.PUBLIC || !audience.sees(type))) {
                create(batch, id(type, "hidden"), filler(type, "hidden").whollySecret());
            }
            if (audience.sees(type) || audience == Audience.PUBLIC) {
                Filler past = filler(type, "earlier");
                create(batch, id(type, "open"), withSecrets ? past.whollySecret() : past.partlySecret());
            }
        }
        if (withSecrets) {
            for (RecordType type : List.of(RecordType.ACCESSION, RecordType.DEACCESSION)) {
                create(batch, id(type, "deleted"), filler(type, "deleted").whollySecret());
            }
        }
        return true;
    }

    private boolean thePresent(Batch batch) {
        List<RecordId> planted = List.copyOf(ids);
        if (withSecrets) {
            create(
                    batch,
                    ANONYMOUS,
                    Entry.of(Keys.NAME, secret("anonymous agent"), Keys.ANONYMOUS, "true", Keys.PUBLIC, "true"));
        }
        if (withSecrets && audience == Audience.PUBLIC) {
            Entry offer = filler(RecordType.ACCESSION, "offer").whollySecret();
            create(batch, id(RecordType.ACCESSION, "offer"), offer.with(Keys.STATUS, KnownTerms.OFFERED));
        }
        for (RecordId id : planted) {
            switch (id.id()) {
                case "deleted" -> batch.delete(id, register.get(id).version(), secret("reason for deleting"));
                case "hidden" -> update(batch, id, register.get(id).content().without(Keys.PUBLIC));
                default ->
                    update(
                            batch,
                            id,
                            published(
                                    id,
                                    withMeaningfulSecrets(
                                            id, filler(id.type(), "open").partlySecret())));
            }
        }
        if (audience == Audience.PUBLIC) {
            publicRecordsWithPrivateParents(batch);
        }
        return true;
    }

    /** Secrets that would move a total or a list: a sum, a restriction that is due, and donors whom only a wish covers. */
    private Entry withMeaningfulSecrets(RecordId id, Entry content) {
        if (!withSecrets || id.type() != RecordType.ACCESSION) {
            return content;
        }
        // A reader's letter for a withheld donor has no addressee, which shows that there is one, but not who.
        String role = audience == Audience.PUBLIC ? KnownTerms.DONOR : "Custodian";
        Entry donor = Entry.of(Keys.SOURCE_ROLE, role, Keys.SOURCE_NAME, secret("anonymous donor"));
        return content.plus(Keys.SOURCE, donor.with(Keys.AGENT, iri(ANONYMOUS)))
                .plus(Keys.SOURCE, donor.with(Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .plus(
                        Keys.APPRAISAL,
                        Entry.of(
                                Keys.APPRAISAL_TYPE,
                                "Insured value",
                                Keys.APPRAISAL_VALUE,
                                "$7,654",
                                "appraisalNote",
                                secret("amount")))
                .plus(
                        Keys.RIGHTS,
                        Entry.of(
                                Keys.RIGHTS_VALUE,
                                "Closed until 1999",
                                Keys.RIGHTS_NOTE,
                                secret("restriction"),
                                Keys.CONFIDENTIAL,
                                "true"));
    }

    /** A component needs a parent, so the twin has a private one too, under another id. */
    private void publicRecordsWithPrivateParents(Batch batch) {
        RecordId parent = id(RecordType.RESOURCE, withSecrets ? "hidden" : "other");
        if (withSecrets) {
            Entry removal = filler(RecordType.DEACCESSION, "stray").whollySecret();
            create(batch, id(RecordType.DEACCESSION, "stray"), removal.with(Keys.REMOVED_FROM, iri(parent)));
        } else {
            batch.create(parent, Entry.of(Keys.REFERENCE_CODE, "O", Keys.TITLE, "Other"), Saving.PLAIN);
        }
        Entry part = filler(RecordType.COMPONENT, "stray").partlySecret();
        create(batch, id(RecordType.COMPONENT, "stray"), part.with(Keys.PART_OF, iri(parent)));
    }

    private Filler filler(RecordType type, String name) {
        return new Filler(
                register, files, audience, withSecrets, markers, name + " " + type.path(), type, it -> links(type, it));
    }

    /** A link leads to the open record of another type, and where there is room also to the hidden one. */
    private List<String> links(RecordType from, Element link) {
        Stream<RecordId> open =
                link.linkTypes().stream().filter(it -> it != from).map(it -> id(it, "open"));
        Stream<RecordId> hidden = link.linkTypes().stream().map(it -> id(it, "hidden"));
        return Stream.concat(open, hidden)
                .filter(ids::contains)
                .map(this::iri)
                .limit(link.repeatable() ? Long.MAX_VALUE : 1)
                .toList();
    }

    private void create(Batch batch, RecordId id, Entry content) {
        batch.create(id, published(id, content), saving());
        ids.add(id);
        noteAttachments(id, content);
    }

    private void update(Batch batch, RecordId id, Entry content) {
        batch.update(id, register.get(id).version(), content, saving());
        noteAttachments(id, content);
    }

    private void noteAttachments(RecordId id, Entry content) {
        content.entries(Keys.ATTACHMENT).stream()
                .flatMap(it -> it.texts(Keys.SHA256).stream())
                .forEach(it -> attachments.add(id.path() + "/attachments/" + it));
    }

    private static Entry published(RecordId id, Entry content) {
        return id.type() == RecordType.AGENT && !id.id().equals("open") ? content : content.with(Keys.PUBLIC, "true");
    }

    private Saving saving() {
        return Saving.PLAIN.asLegacy().addingTerms().noting(secret("note on a save"));
    }

    private String secret(String place) {
        return withSecrets ? markers.next(place) : "plain";
    }

    private String iri(RecordId id) {
        return register.baseUrl().iri(id);
    }

    private static RecordId id(RecordType type, String name) {
        return new RecordId(type, name);
    }
}
