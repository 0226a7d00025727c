package org.accessio.web.acquisition;

import java.util.List;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.holding.Givers;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.report.Paper;
import org.accessio.report.Printouts;
import org.accessio.report.ReportFormat;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.search.Order;
import org.accessio.search.Results;
import org.accessio.search.Selection;
import org.accessio.search.WorkList;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;

/** Letters to the donors who have not been thanked, and the record that they were. */
final class ThanksRoutes implements Routes {
    private static final String PATH = "/staff/thanks";
    private static final int AT_ONCE = 100;

    private final Archive archive;
    private final Register register;

    ThanksRoutes(Archive archive) {
        this.archive = archive;
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.ARCHIVIST, this::show);
        router.post(PATH, Access.ARCHIVIST, this::thank);
        router.get(PATH + ".pdf", Access.ARCHIVIST, this::print);
    }

    private void show(Visit visit) {
        Selection waiting = Selection.parse(visit.context().queryParamMap())
                .in(WorkList.UNTHANKED)
                .sortedBy(Order.DATE, true);
        Results found = archive.search().as(Audience.STAFF).find(waiting, 1, AT_ONCE);
        visit.render(
                "acquisition/thanks.jte",
                Map.of(
                        "gifts",
                        found.hits().stream()
                                .flatMap(it -> register.find(it.id()).stream())
                                .toList(),
                        "total",
                        found.total(),
                        "letters",
                        letters(ticked(visit.context().queryParams("sent")))));
    }

    private void thank(Visit visit) {
        List<RecordId> gifts = ticked(visit.context().formParams("record"));
        if (gifts.isEmpty()) {
            visit.warn(Messages.get("thanks.noneTicked", AT_ONCE));
            visit.redirect(PATH);
            return;
        }
        Entry event = Entry.of(
                Keys.EVENT_TYPE,
                KnownTerms.ACKNOWLEDGEMENT_SENT,
                Keys.EVENT_DATE,
                register.today().toString(),
                Keys.EVENT_AGENT,
                visit.user().name());
        if (gifts.stream().anyMatch(it -> Givers.areUnthanked(register.get(it).content(), register.terms()))) {
            ChangeSet done = new ChangeSets(register)
                    .apply(
                            visit.user().name(),
                            new ChangeSets.Plan(
                                    ChangeSet.Kind.THANKS,
                                    List.of(),
                                    batch -> gifts.forEach(id -> batch.amend(
                                            id,
                                            "",
                                            it -> Givers.areUnthanked(it, register.terms())
                                                    ? it.plus(Keys.EVENT, event)
                                                    : it))),
                            "");
            ChangeRoutes.offerUndo(visit, Messages.count("thanks.done", done.updated()), done);
        }
        visit.redirect(PATH + "?" + query("sent", gifts));
    }

    private void print(Visit visit) {
        List<RecordId> gifts = ticked(visit.context().queryParams("record"));
        if (gifts.isEmpty()) {
            throw new Refusal(Messages.get("thanks.noneTicked", AT_ONCE));
        }
        visit.download("thanks.pdf", ReportFormat.PDF.mediaType())
                .result(new Printouts(register, Audience.STAFF, Paper.of(register, archive.folder(), visit.language()))
                        .thanks(gifts));
    }

    private List<RecordId> ticked(List<String> ids) {
        return ids.size() > AT_ONCE
                ? List.of()
                : ids.stream()
                        .distinct()
                        .flatMap(it -> RecordId.of(RecordType.ACCESSION, it).stream())
                        .filter(register::exists)
                        .toList();
    }

    private static String letters(List<RecordId> gifts) {
        return gifts.isEmpty() ? "" : PATH + ".pdf?" + query("record", gifts);
    }

    private static String query(String name, List<RecordId> gifts) {
        return Addresses.query(Map.of(name, gifts.stream().map(RecordId::id).toList()));
    }
}
