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
import java.util.stream.IntStream;
import org.accessio.change.Conflict;
import org.accessio.holding.Arrival;
import org.accessio.holding.Offer;
import org.accessio.holding.RecordNumber;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.Collision;
import org.accessio.register.Edit;
import org.accessio.register.NoSuchRecord;
import org.accessio.register.Readings;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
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
        new RemovalRoutes(register).addTo(router);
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
                    .redisplay(visit -> showAgain(type, visit));
        }
        router.get("/staff/reading", Access.ARCHIVIST, this::reading).api();
        router.get(
                        "/staff/next-number",
                        Access.ARCHIVIST,
                        visit -> visit.json(Map.of(
                                "number",
                                register.numbers()
                                        .next(
                                                visit.query("repository"),
                                                register.today().getYear()))))
                .api();
        router.post("/staff/reading", Access.ARCHIVIST, this::entryReading).limit(LARGEST_FORM);
    }

    private Editing blank(RecordType type, Visit visit) {
        if (type == RecordType.ACCESSION && !visit.query("offer").isEmpty()) {
            Entry offer = Starters.offer(register);
            return new Editing(register, type, null, offer, offer.keys());
        }
        Optional<StoredRecord> from = RecordId.ofPath(visit.query("from")).map(register::get);
        String iri = from.map(StoredRecord::iri).orElse("");
        String number = type == RecordType.ACCESSION
                ? register.numbers().next("", register.today().getYear())
                : "";
        Entry content = switch (type) {
            case ACCESSION -> {
                Entry starter = Starters.accession(register, number);
                yield from.map(it -> it.type() == type
                                ? starter.with(Keys.ACCRUAL_TO, iri)
                                        .with(Keys.RESOURCE, it.content().all(Keys.RESOURCE))
                                : starter.with(Keys.RESOURCE, iri))
                        .orElse(starter);
            }
            case RESOURCE -> from.map(it -> Starters.resourceFrom(it, register)).orElse(Entry.EMPTY);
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
        if (!visit.query("arrived").isEmpty() && Offer.is(record, register.terms())) {
            return new Editing(
                    register,
                    type,
                    record,
                    Starters.arrived(record, register),
                    keys(
                            type,
                            it -> (it.is(Element.Trait.SHORT_FORM) || it.key().equals(Keys.STATUS))
                                    && !it.key().equals(Keys.IDENTIFIER)));
        }
        String section = visit.query("section");
        Set<String> shown =
                keys(type, it -> section.isEmpty() || it.section().key().equals(section));
        if (shown.isEmpty()) {
            throw HttpRefusal.notFound();
        }
        return new Editing(register, type, record, record.content(), shown);
    }

    private Version base(RecordType type, Visit visit) {
        RecordId id = RecordPaths.id(type, visit);
        String number = visit.form("_version");
        // An import that was undone leaves no trace of the version that the form was opened from.
        return register.history()
                .version(id, number.matches("\\d{1,9}") ? Long.parseLong(number) : 0)
                .or(() ->
                        register.find(id).map(it -> Version.of(it.withVersion(0).withContent(Entry.EMPTY))))
                .orElseThrow(NoSuchRecord::new);
    }

    private void showAgain(RecordType type, Visit visit) {
        Editing.posted(register, type, base(type, visit).record(), new PostedForm(visit))
                .show(visit);
    }

    private void create(RecordType type, Visit visit) {
        Editing editing = Editing.posted(register, type, null, new PostedForm(visit));
        submit(editing, visit, () -> {
            Saving prepared = register.prepare(type, editing.content(), Saving.PLAIN);
            return register.batch(visit.user().name(), batch -> created(editing, prepared, batch));
        });
    }

    private StoredRecord created(Editing editing, Saving prepared, Batch batch) {
        Entry content = editing.content();
        Saving saving = prepared;
        if (editing.type() == RecordType.ACCESSION) {
            // The offered number is only an offer: another accession may have taken it since.
            Predicate<Entry> isNumber = RecordNumber::isAccessionNumber;
            content = Starters.withoutUnused(content)
                    .mapEntries(
                            Keys.IDENTIFIER,
                            it -> isNumber.test(it) && it.is(Keys.IDENTIFIER_VALUE, editing.offeredNumber())
                                    ? it.without(Keys.IDENTIFIER_VALUE)
                                    : it);
            if (content.entries(Keys.IDENTIFIER).stream().anyMatch(isNumber)) {
                saving = saving.allottingNumber(Arrival.of(content, prepared.settled()::date)
                        .flatMap(Arrival::firstDay)
                        .filter(unused -> editing.isNumberedByArrival())
                        .orElse(register.today())
                        .getYear());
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
        PostedForm form = new PostedForm(visit);
        if (isUndone(RecordPaths.id(type, visit))) {
            Editing.posted(register, type, null, form)
                    .refused(List.of(new Problem("", "", Messages.get("form.undoneMeanwhile"))))
                    .show(visit.status(404));
            return;
        }
        Version base = base(type, visit);
        Editing editing = Editing.posted(register, type, base.record(), form);
        Supplier<Edit> prepare = () -> register.prepare(base, editing.content(), Saving.PLAIN.noting(editing.note()));
        if (!form.get("_do").isEmpty() && !form.get("_collided").isEmpty()) {
            askAboutConflicts(editing, prepare.get(), visit);
        }
        submit(editing, visit, () -> {
            Edit edit = prepare.get();
            try {
                StoredRecord saved = register.batch(visit.user().name(), batch -> batch.apply(edit, form::choice));
                if (!base.erased().isEmpty()) {
                    visit.warn(Messages.get("form.staysErased"));
                }
                return saved;
            } catch (Collision collision) {
                askAboutConflicts(editing, edit, visit);
                throw collision;
            } catch (BrokenRules broken) {
                // The problems are those of the merged record, so that is what the form has to show.
                StoredRecord current = register.get(edit.id());
                if (current.version() != base.number()) {
                    editing.rebased(current, edit.onto(current, form::choice).content());
                }
                throw broken;
            } catch (NoSuchRecord gone) {
                throw new Refusal(Messages.get("form.deletedMeanwhile"), gone);
            }
        });
    }

    /** Undoing an import leaves no trace of its records, where deleting and erasing do. */
    private boolean isUndone(RecordId id) {
        return !register.exists(id) && !register.history().isGone(id);
    }

    private void askAboutConflicts(Editing editing, Edit edit, Visit visit) {
        StoredRecord current = register.get(edit.id());
        try {
            editing.colliding(
                    current,
                    edit.onto(current, unused -> Conflict.Choice.OPEN).conflicts(),
                    new PostedForm(visit),
                    visit.language());
        } catch (BrokenRules broken) {
            editing.refused(broken.problems());
        }
    }

    /** Saves, or shows the form again with everything that was typed and whatever stands in the way. */
    private void submit(Editing editing, Visit visit, Supplier<StoredRecord> save) {
        PostedForm form = new PostedForm(visit);
        if (!form.get("_do").isEmpty()) {
            editing.pressing(form.get("_do"), Messages.get("form.unknown").in(visit.language()))
                    .show(visit);
            return;
        }
        List<Problem> roleless = editing.sourcesWithoutARole();
        if (!roleless.isEmpty()) {
            editing.refused(roleless).show(visit.status(422));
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
                    .orElse(RecordPaths.page(saved.id()) + (editing.leavesBoxesBehind(saved) ? "/move-boxes" : "")));
        } catch (BrokenRules broken) {
            editing.refused(broken.problems()).show(visit.status(422));
        } catch (Collision collision) {
            editing.show(visit.status(409));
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

    private void entryReading(Visit visit) {
        Entry content =
                new PostedForm(visit).over(Entry.EMPTY, register.schema().elements(RecordType.ACCESSION));
        String key = visit.query("entry").replaceFirst("\\[.*", "");
        List<Entry> entries = content.entries(key);
        visit.json(Map.of(
                "understood",
                IntStream.range(0, entries.size())
                        .filter(at -> Problem.path(key, at).equals(visit.query("entry")))
                        .mapToObj(at -> Understanding.ofEntry(
                                        register,
                                        key,
                                        entries.get(at),
                                        new Unsaved(RecordType.ACCESSION, content, register))
                                .in(visit.language()))
                        .findFirst()
                        .orElse("")));
    }

    private Set<String> keys(RecordType type, Predicate<Element> wanted) {
        return register.schema().elements(type).stream()
                .filter(it -> wanted.test(it) && !it.key().equals(Keys.WARNING_ACKNOWLEDGED))
                .map(Element::key)
                .collect(Collectors.toSet());
    }
}
