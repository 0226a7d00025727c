package org.accessio.web.form;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.holding.Discrepancies;
import org.accessio.holding.Holdings;
import org.accessio.register.Audience;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.DeaccessionWarnings;
import org.accessio.register.Readings;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;
import org.apache.commons.codec.digest.DigestUtils;

/** One decision that deaccessions many records. It is checked first, and stored as one change set. */
final class RemovalRoutes implements Routes {
    private static final String PATH = "/staff/deaccessions/together";
    private static final int MOST = 500;
    private static final Set<String> SHARED = Set.of(
            Keys.DESCRIPTION,
            Keys.DATE,
            Keys.REASON_TYPE,
            Keys.REASON,
            Keys.DISPOSITION,
            Keys.RECIPIENT,
            Keys.PROJECT,
            Keys.APPROVED_BY,
            Keys.APPROVAL_DATE,
            Keys.WARNING_ACKNOWLEDGED);

    private final Register register;

    private record Outcome(List<RemovalRow> rows, List<Problem> problems) {
        String fingerprint(Entry shared) {
            return problems.isEmpty()
                    ? DigestUtils.sha256Hex(shared
                            + rows.stream()
                                    .map(it -> it.record().id() + it.extent() + it.whole() + it.after() + it.notes())
                                    .toList()
                                    .toString())
                    : "";
        }
    }

    RemovalRoutes(Register register) {
        this.register = register;
    }

    @Override
    public void addTo(Router router) {
        router.get(
                PATH,
                Access.ARCHIVIST,
                visit -> show(
                        visit,
                        Entry.of(Keys.DATE, register.today().toString()),
                        new Outcome(rows(visit.context().queryParams("record"), visit), List.of()),
                        ""));
        router.post(PATH, Access.ARCHIVIST, this::post)
                .redisplay(visit -> show(visit, shared(visit), new Outcome(posted(visit), List.of()), ""));
    }

    private void post(Visit visit) {
        String button = visit.form("_do");
        Entry shared = FormButton.press(
                        button,
                        shared(visit),
                        register.schema().elements(RecordType.DEACCESSION),
                        Messages.get("form.unknown").in(visit.language()))
                .content();
        List<RemovalRow> rows = posted(visit);
        if (rows.stream().anyMatch(it -> register.exists(idFor(it, visit)))) {
            visit.redirect("/staff/changes"); // A second click: the first has done the work.
            return;
        }
        if (button.equals("save")) {
            try {
                ChangeSet done = new ChangeSets(register)
                        .apply(
                                visit.user().name(),
                                new ChangeSets.Plan(ChangeSet.Kind.DEACCESSION, List.of(), batch -> {
                                    String fingerprint =
                                            remove(batch, shared, rows, visit).fingerprint(shared);
                                    if (fingerprint.isEmpty() || !fingerprint.equals(visit.form("fingerprint"))) {
                                        throw new ChangePreview.Outdated();
                                    }
                                }),
                                "");
                ChangeRoutes.offerUndo(visit, Messages.count("form.removals.done", done.created()), done)
                        .redirect("/staff/reports/deaccessions"
                                + shared.text(Keys.PROJECT)
                                        .map(it -> "?project=" + Addresses.encode(it))
                                        .orElse(""));
                return;
            } catch (ChangePreview.Outdated outdated) {
                visit.warn(Messages.get("form.removals.changed"));
            }
        }
        Outcome outcome = register.rehearse(visit.user().name(), batch -> remove(batch, shared, rows, visit));
        show(visit.status(outcome.problems().isEmpty() ? 200 : 422), shared, outcome, outcome.fingerprint(shared));
    }

    private Outcome remove(Batch batch, Entry shared, List<RemovalRow> rows, Visit visit) {
        List<RemovalRow> done = new ArrayList<>();
        Set<Problem> problems = new LinkedHashSet<>();
        for (RemovalRow row : rows) {
            try {
                done.add(row.isUsed() ? remove(batch, shared, row, visit) : row);
            } catch (BrokenRules broken) {
                broken.problems()
                        .forEach(it -> problems.add(
                                SHARED.contains(it.path())
                                        ? it
                                        : new Problem(
                                                "",
                                                "",
                                                Messages.get(
                                                        "form.within",
                                                        row.record().heading(),
                                                        it.message()))));
                done.add(row.with(
                        Words.NONE,
                        broken.problems().stream()
                                .filter(it -> !SHARED.contains(it.path()))
                                .map(Problem::message)
                                .toList()));
            }
        }
        if (rows.stream().noneMatch(RemovalRow::isUsed)) {
            problems.add(new Problem("", "", Messages.get("form.removals.nothing")));
        }
        return new Outcome(done, List.copyOf(problems));
    }

    private RemovalRow remove(Batch batch, Entry shared, RemovalRow row, Visit visit) {
        StoredRecord removal = batch.create(
                idFor(row, visit),
                shared.with(Keys.REMOVED_FROM, row.record().iri())
                        .with(Keys.DEACCESSION_SCOPE, row.whole() ? KnownTerms.WHOLE : KnownTerms.PART)
                        .plus(Keys.EXTENT, Entry.of(Keys.QUANTITY_AND_UNIT_OF_MEASURE, row.extent())),
                Saving.PLAIN);
        Holdings<StoredRecord> after =
                register.holdings(register.get(row.record().id()), Audience.STAFF);
        return row.with(
                describe(after),
                Stream.concat(register.attention(removal).stream(), Discrepancies.of(after).stream())
                        .map(Problem::message)
                        .toList());
    }

    private static RecordId idFor(RemovalRow row, Visit visit) {
        return new RecordId(
                RecordType.DEACCESSION,
                DigestUtils.sha256Hex(visit.form("_once") + row.record().id().path())
                        .substring(0, 14));
    }

    private Entry shared(Visit visit) {
        return new PostedForm(visit).over(Entry.EMPTY, elements(true));
    }

    private List<RemovalRow> posted(Visit visit) {
        return rows(visit.context().formParams("record"), visit);
    }

    private List<RemovalRow> rows(List<String> paths, Visit visit) {
        List<RecordId> ids = paths.stream()
                .flatMap(it -> RecordId.ofPath(it).stream())
                .filter(it -> it.type().holdsMaterial())
                .distinct()
                .toList();
        if (ids.isEmpty() || ids.size() > MOST) {
            throw new Refusal(Messages.get("form.removals.none", MOST));
        }
        return register.read(() -> ids.stream()
                .flatMap(it -> register.find(it).stream())
                .map(it -> new RemovalRow(
                        it,
                        visit.form("extent-" + it.id().id()).strip(),
                        !visit.form("whole-" + it.id().id()).isEmpty(),
                        describe(register.holdings(it, Audience.STAFF)),
                        Words.NONE,
                        Stream.concat(register.policyAgainstRemoving(it.id()).stream(), taxWarnings(it).stream())
                                .toList()))
                .toList());
    }

    private List<Words> taxWarnings(StoredRecord record) {
        return DeaccessionWarnings.of(register, record.id(), register.today());
    }

    private Words describe(Holdings<StoredRecord> holdings) {
        return holdings.remaining().describe(register.settings().get(RegisterSettings.UNITS));
    }

    private List<Element> elements(boolean withAcknowledgement) {
        return register.schema().elements(RecordType.DEACCESSION).stream()
                .filter(it -> SHARED.contains(it.key())
                        || (it.kind() != Kind.ENTRY
                                && !it.repeatable()
                                && Schema.shipped()
                                        .element(RecordType.DEACCESSION, it.key())
                                        .isEmpty()))
                .filter(it -> withAcknowledgement || !it.key().equals(Keys.WARNING_ACKNOWLEDGED))
                .toList();
    }

    private void show(Visit visit, Entry shared, Outcome outcome, String fingerprint) {
        List<Element> shown = elements(shared.has(Keys.WARNING_ACKNOWLEDGED)
                || outcome.problems().stream().anyMatch(it -> it.path().equals(Keys.WARNING_ACKNOWLEDGED))
                || outcome.rows().stream()
                        .anyMatch(it -> !taxWarnings(it.record()).isEmpty()));
        visit.render(
                "form/removals.jte",
                Map.of(
                        "form",
                                FormBuilder.build(
                                        register,
                                        visit.language(),
                                        new FormBuilder.Sheet(
                                                RecordType.DEACCESSION,
                                                shown,
                                                shared,
                                                Readings.NONE,
                                                outcome.problems(),
                                                "",
                                                Map.of())),
                        "shown",
                                String.join(
                                        " ", shown.stream().map(Element::key).toList()),
                        "rows", outcome.rows(),
                        "once",
                                visit.form("_once").isEmpty()
                                        ? UUID.randomUUID().toString()
                                        : visit.form("_once"),
                        "fingerprint", fingerprint));
    }
}
