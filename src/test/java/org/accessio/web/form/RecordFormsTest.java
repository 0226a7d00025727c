package org.accessio.web.form;

import static org.accessio.testing.Samples.accession;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.RecordId;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.accessio.text.Bundled;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The forms as a browser without JavaScript uses them. */
class RecordFormsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2025-09-01T12:00:00Z"));

    private static final String NEW = "/staff/accessions/new";
    private static final String FORM = "#record";
    private static final String[] MANDATORY = {
        "source[0].sourceName", "Invented Ferry Company",
        "dateOfMaterial", "ca. 1920-1950",
        "extent[0].quantityAndUnitOfMeasure", "2.5 m",
        "event[0].eventDate", "2025-08-29"
    };

    private final Register register = SERVER.archive().register();
    private final TestClient ann = SERVER.as("ann", Role.ARCHIVIST);
    private final TestClient ben = SERVER.as("ben", Role.ARCHIVIST);

    @Test
    void fourAnswersMakeAnAccessionWithTheOfferedNumberAndNoEmptyEntries() {
        Reply form = ann.get(NEW);

        StoredRecord saved = recordOf(ann.submit(form, FORM, MANDATORY));

        assertThat(saved.number()).contains(value(form, "identifier[0].identifierValue"));
        assertThat(saved.content().entries(Keys.SOURCE)).hasSize(1);
        assertThat(saved.content().entries(Keys.EVENT)).hasSize(1);
        assertThat(saved.content().has(Keys.RIGHTS)).isFalse();
    }

    @Test
    void twoPeopleOfferedTheSameNumberGetOneEach() {
        Reply anns = ann.get(NEW);
        Reply bens = ben.get(NEW);
        assertThat(value(anns, "identifier[0].identifierValue"))
                .isEqualTo(value(bens, "identifier[0].identifierValue"));

        assertThat(recordOf(ann.submit(anns, FORM, MANDATORY)).number())
                .isNotEqualTo(recordOf(ben.submit(bens, FORM, MANDATORY)).number());
    }

    @Test
    void aDoubleClickMakesOneRecord() {
        Reply form = ann.get(NEW);
        int before = register.ids(RecordType.ACCESSION).size();

        CompletableFuture<Reply> first = CompletableFuture.supplyAsync(() -> ann.submit(form, FORM, MANDATORY));
        Reply second = ann.submit(form, FORM, MANDATORY);

        assertThat(recordOf(second).id()).isEqualTo(recordOf(first.join()).id());
        assertThat(register.ids(RecordType.ACCESSION)).hasSize(before + 1);
    }

    @Test
    void everyFaultIsListedAtTheTopAndAtItsFieldAndWhatWasTypedIsKept() {
        int before = register.ids(RecordType.ACCESSION).size();
        String title = "\"><script>alert(1)</script> ᐃᓄᒃᑎᑐᑦ";

        Reply refused = ann.submit(ann.get(NEW), FORM, "accessionTitle", title, "event[0].eventDate", "2025-02-30");

        assertThat(refused.status()).isEqualTo(422);
        List<String> targets = refused.html().select("[role=alert] a").eachAttr("href");
        assertThat(targets)
                .map(it -> refused.html().getElementById(it.substring(1)).attr("name"))
                .containsExactly(
                        "source[0].sourceName",
                        "dateOfMaterial",
                        "extent[0].quantityAndUnitOfMeasure",
                        "event[0].eventDate");
        assertThat(refused.html().select("[role=alert]").text()).contains("2.1.2", "3.1", "3.2.2", "5.1.2");
        assertThat(refused.html().select(".field-error")).hasSize(4);
        assertThat(value(refused, "accessionTitle")).isEqualTo(title);
        assertThat(value(refused, "event[0].eventDate")).isEqualTo("2025-02-30");
        assertThat(refused.text()).doesNotContain("http", "sh:");
        assertThat(register.ids(RecordType.ACCESSION)).hasSize(before);
    }

    @Test
    void addRemoveAndUnknownChangeTheFormAndStoreNothing() {
        int before = register.ids(RecordType.ACCESSION).size();

        Reply added = ann.submit(ann.get(NEW), FORM, "source[1].sourceName", "Invented Trust", "_do", "add:source");
        Reply removed = ann.submit(added, FORM, "source[2].sourceName", "Third", "_do", "remove:source[0]");
        Reply unknown = ann.submit(removed, FORM, "_do", "unknown:event[0].eventDate");

        assertThat(unknown.html().select("[name$=.sourceName]").eachAttr("value"))
                .containsExactly("Invented Trust", "Third");
        assertThat(value(unknown, "event[0].eventDate")).isEqualTo("Unknown");
        assertThat(register.ids(RecordType.ACCESSION)).hasSize(before);
    }

    @Test
    void savingTheWholeFormOrAnySectionUntouchedKeepsEveryValue() {
        Entry everything = RecordJson.read(RecordJson.parse(Bundled.text("records/every-element.json")));
        StoredRecord first = register.create("ann", RecordType.ACCESSION, everything);
        Stream<String> sections =
                register.schema().sections(RecordType.ACCESSION).stream().map(it -> "?section=" + it.key());

        Stream.concat(Stream.of(""), sections).forEach(query -> {
            StoredRecord saved = recordOf(ann.submit(ann.get(edit(first) + query), FORM));
            assertThat(saved.content().without(Keys.CREATION_OR_REVISION))
                    .as(query)
                    .isEqualTo(first.content().without(Keys.CREATION_OR_REVISION));
        });
    }

    @Test
    void aLocalPartThatRepeatsIsSavedAndANewerLimitDropsNoValueUnasked() throws IOException {
        try (TestServer local = TestServer.start()) {
            Register own = local.archive().register();
            TestClient staff = local.as(Role.ARCHIVIST);
            String shapes = """
                    @prefix caais: <https://w3id.org/accessio/caais#> . @prefix sh: <http://www.w3.org/ns/shacl#> .
                    [] sh:targetObjectsOf caais:source ; sh:property [ sh:path <https://example.org/ns#alias> ] .
                    [] sh:targetClass caais:Accession ; sh:property [ sh:path <https://example.org/ns#tag> %s ] .
                    """;
            Files.writeString(local.folder().resolve("local.ttl"), shapes.formatted(""));
            own.upkeep().reloadShapes();
            Entry tagged = accession("1").with("tag", "a").plus("tag", new Text("b"));
            StoredRecord record = own.create("ann", RecordType.ACCESSION, tagged);

            staff.submit(staff.get(edit(record)), FORM, "source[0].alias[0]", "One");
            staff.submit(staff.get(edit(record)), FORM, "source[0].alias[1]", "Two");
            Files.writeString(local.folder().resolve("local.ttl"), shapes.formatted("; sh:maxCount 1"));
            own.upkeep().reloadShapes();

            assertThat(staff.submit(staff.get(edit(record)), FORM).text()).contains("takes only one value");
            Entry stored = own.get(record.id()).content();
            assertThat(stored.entries(Keys.SOURCE).getFirst().texts("alias")).containsExactly("One", "Two");
            assertThat(stored.texts("tag")).containsExactly("a", "b");
        }
    }

    @Test
    void aFormForARecordThatWasDeletedMeanwhileKeepsWhatWasTyped() {
        StoredRecord first = register.create("ann", RecordType.ACCESSION, accession("C-2"));
        Reply form = ben.get(edit(first));
        register.change("ann", it -> it.delete(first.id(), 1, "Entered twice"));

        Reply refused = ben.submit(form, FORM, "accessionTitle", "An hour’s work");

        assertThat(refused.text()).contains("was deleted while you were editing it");
        assertThat(value(refused, "accessionTitle")).isEqualTo("An hour’s work");
    }

    @Test
    void aFormForARecordThatAnUndoRemovedIsOfferedAsANewRecord() {
        StoredRecord first = register.create("ann", RecordType.ACCESSION, accession("C-3"));
        Reply form = ben.get(edit(first));
        register.change("ann", it -> it.discard(first.id(), 1));

        Reply refused = ben.submit(form, FORM, "accessionTitle", "An hour’s work");

        assertThat(refused.text()).contains("Save again to enter it as a new record");
        StoredRecord entered = recordOf(ben.submit(refused, FORM));
        assertThat(entered.title()).contains("An hour’s work");
        assertThat(entered.number()).contains("C-3");
    }

    @Test
    void aResourceMadeFromAnAccessionStartsWithItsDescriptionAndIsLinkedToIt() {
        StoredRecord accession =
                register.create("ann", RecordType.ACCESSION, accession("R-1").with(Keys.ACCESSION_TITLE, "Logbooks"));

        Reply form = ann.get("/staff/resources/new?from=" + accession.id().path());
        StoredRecord resource = recordOf(ann.submit(form, FORM, "referenceCode", "F-9"));

        assertThat(resource.title()).contains("Logbooks");
        assertThat(register.get(accession.id()).content().texts(Keys.RESOURCE)).containsExactly(resource.iri());
    }

    private StoredRecord recordOf(Reply saved) {
        assertThat(saved.status()).as(saved.toString()).isEqualTo(303);
        return register.get(
                RecordId.ofPath(saved.header("Location").replace("/staff/", "")).orElseThrow());
    }

    private static String edit(StoredRecord record) {
        return "/staff/" + record.id().path() + "/edit";
    }

    private static String value(Reply page, String name) {
        return page.html().getElementsByAttributeValue("name", name).val();
    }
}
