package org.accessio.web.form;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.NoSuchRecord;
import org.accessio.register.Readings;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StaleVersion;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.record.Change;
import org.accessio.web.record.RecordPaths;
import org.accessio.web.record.Understanding;

/** The routes that create and edit records. */
public final class RecordForms implements Routes {
    private static final long LARGEST_FORM = 16L * 1024 * 1024;

    private final Register register;
    private final Cache<String, RecordId> savedByPost = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofHours(12))
            .maximumSize(10_000)
            .build();

    public RecordForms(Register register) {
        this.register = register;
    }

    @Override
    public void addTo(Router router) {
        for (RecordType type : RecordType.values()) {
            String add = "/staff/" + type.path() + "/new";
            router.get(add, Access.ARCHIVIST, visit -> blank(type, visit).show(visit));
            router.post(add, Access.ARCHIVIST, visit -> create(type, visit))
                    .limit(LARGEST_FORM)
                    .redisplay(visit -> Editing.posted(register, type, null, new PostedForm(visit))
                            .show(visit));
            String edit = RecordPaths.route(type) + "/edit";
            router.get(edit, Access.ARCHIVIST, visit -> opened(type, visit).show(visit));
            router.post(edit, Access.ARCHIVIST, visit -> update(type, visit))
                    .limit(LARGEST_FORM)
                    .redisplay(visit -> posted(type, visit).show(visit));
        }
        router.get("/staff/reading", Access.ARCHIVIST, this::reading).api();
    }

    private Editing blank(RecordType type, Visit visit) {
        Optional<StoredRecord> from = RecordId.ofPath(visit.query("from")).map(register::get);
        String iri = from.map(StoredRecord::iri).orElse("");
        String number = type == RecordType.ACCESSION
                ? register.numbers().next("", register.today().getYear())
                : "";
        Entry content = switch (type) {
            case ACCESSION -> {
                Entry starter = Starters.accession(register, number);
                yield from.map(it -> starter.with(it.type() == type ? Keys.ACCRUAL_TO : Keys.RESOURCE, iri))
                        .orElse(starter);
            }
            case RESOURCE -> from.map(Starters::resourceFrom).orElse(Entry.EMPTY);
            case COMPONENT, DIGITAL_OBJECT -> Entry.of(Keys.PART_OF, iri);
            case DEACCESSION -> Starters.deaccession(iri, register);
            case AGENT -> Entry.EMPTY;
        };
        Set<String> shown = keys(type, it -> it.is(Element.Trait.SHORT_FORM) || content.has(it.key()));
        return new Editing(register, type, null, content, shown)
                .offering(number)
                .from(type == RecordType.RESOURCE ? iri : "");
    }

    private Editing opened(RecordType type, Visit visit) {
        StoredRecord record = register.get(RecordPaths.id(type, visit));
        String section = visit.query("section");
        Set<String> shown =
                keys(type, it -> section.isEmpty() || it.section().key().equals(section));
        if (shown.isEmpty()) {
            throw HttpRefusal.notFound();
        }
        return new Editing(register, type, record, record.content(), shown);
    }

    private Editing posted(RecordType type, Visit visit) {
        RecordId id = RecordPaths.id(type, visit);
        PostedForm form = new PostedForm(visit);
        Predicate<StoredRecord> opened = it -> String.valueOf(it.version()).equals(form.get("_version"));
        StoredRecord base = register.read(() -> register.find(id)
                .filter(opened)
                .or(() -> register.history().earlierVersions(id).stream()
                        .filter(opened)
                        .findFirst())
                // An erasure, or an import that was undone, leaves no trace of the version that the form was opened
                // from.
                .or(() -> register.find(id).map(it -> it.withVersion(0)))
                .orElseThrow(NoSuchRecord::new));
        return Editing.posted(register, type, base, form);
    }

    private void create(RecordType type, Visit visit) {
        Editing editing = Editing.posted(register, type, null, new PostedForm(visit));
        submit(editing, visit, () -> register.batch(visit.user().name(), batch -> created(editing, batch)));
    }

    private StoredRecord created(Editing editing, Batch batch) {
        Entry content = editing.content();
        Saving saving = Saving.PLAIN;
        if (editing.type() == RecordType.ACCESSION) {
            // The offered number is only an offer: another accession may have taken it since.
            Predicate<Entry> isNumber = it -> it.is(Keys.IDENTIFIER_TYPE, KnownTerms.ACCESSION_NUMBER);
            content = Starters.withoutUnused(content)
                    .mapEntries(
                            Keys.IDENTIFIER,
                            it -> isNumber.test(it) && it.is(Keys.IDENTIFIER_VALUE, editing.offeredNumber())
                                    ? it.without(Keys.IDENTIFIER_VALUE)
                                    : it);
            if (content.entries(Keys.IDENTIFIER).stream().anyMatch(isNumber)) {
                saving = saving.allottingNumber(register.today().getYear());
            }
        }
        StoredRecord record = batch.create(editing.type(), content, saving);
        register.find(editing.fromAccession())
                .ifPresent(accession -> batch.amend(
                        accession.id(),
                        Messages.get("record.linkedNote", record.heading()).english(),
                        it -> it.plus(Keys.RESOURCE, new Text(record.iri()))));
        return record;
    }

    private void update(RecordType type, Visit visit) {
        Editing editing = posted(type, visit);
        StoredRecord base = editing.stored().orElseThrow();
        Saving saving = Saving.PLAIN.noting(editing.note());
        submit(
                editing,
                visit,
                () -> register.batch(
                        visit.user().name(),
                        batch -> batch.update(base.id(), base.version(), editing.content(), saving)));
    }

    /** Saves, or shows the form again with everything that was typed and whatever stands in the way. */
    private void submit(Editing editing, Visit visit, Supplier<StoredRecord> save) {
        PostedForm form = new PostedForm(visit);
        if (!form.get("_do").isEmpty()) {
            editing.pressing(form.get("_do"), Messages.get("form.unknown").in(visit.language()))
                    .show(visit);
            return;
        }
        try {
            String post = visit.user().name() + " " + visit.context().path() + " " + form.fingerprint();
            StoredRecord saved =
                    register.get(savedByPost.get(post, unused -> save.get().id()));
            visit.flash(Messages.get("form.saved", saved.type().label(), saved.heading()));
            visit.redirect(saved.content()
                    .text(Keys.REMOVED_FROM)
                    .flatMap(register.baseUrl()::idOf)
                    .map(RecordPaths::page)
                    .orElse(RecordPaths.page(saved.id())));
        } catch (BrokenRules broken) {
            editing.refused(broken.problems()).show(visit.status(422));
        } catch (StaleVersion stale) {
            List<Change> theirs =
                    Change.between(editing.stored().orElseThrow(), stale.current(), register, visit.language());
            editing.overtakenBy(stale.current(), theirs).show(visit.status(409));
        } catch (Refusal refusal) {
            editing.refused(List.of(new Problem("", "", refusal.words())))
                    .show(visit.status(HttpRefusal.statusOf(refusal, 409)));
        }
    }

    private void reading(Visit visit) {
        Kind kind = visit.query("kind").equals(Kind.DATE.name()) ? Kind.DATE : Kind.EXTENT;
        visit.json(Map.of(
                "understood",
                Understanding.of(register, kind, visit.query("text"), Readings.NONE)
                        .in(visit.language())));
    }

    private Set<String> keys(RecordType type, Predicate<Element> wanted) {
        return register.schema().elements(type).stream()
                .filter(it -> wanted.test(it) && !it.key().equals(Keys.WARNING_ACKNOWLEDGED))
                .map(Element::key)
                .collect(Collectors.toSet());
    }
}
