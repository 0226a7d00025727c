package org.accessio.web.shelf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.bulk.Shelves;
import org.accessio.changeset.ChangeSet;
import org.accessio.holding.Location;
import org.accessio.register.RecordId;
import org.accessio.report.Paper;
import org.accessio.report.Printouts;
import org.accessio.report.ReportFormat;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;
import org.accessio.web.record.RecordPaths;

/** Browsing and renaming locations, and moving and checking boxes with a scanner. */
public final class ShelfRoutes implements Routes {
    private static final String SHELVES = "/staff/shelves";
    private static final String MOVE = "/staff/move";
    private static final int PAGE_SIZE = 100;

    private final Archive archive;

    public ShelfRoutes(Archive archive) {
        this.archive = archive;
    }

    @Override
    public void addTo(Router router) {
        router.get(SHELVES, Access.READER, this::browse);
        router.post(SHELVES, Access.ARCHIVIST, this::rename);
        router.get(
                SHELVES + ".pdf",
                Access.READER,
                visit -> visit.download("shelf-labels.pdf", ReportFormat.PDF.mediaType())
                        .result(new Printouts(
                                        archive.register(),
                                        visit.audience(),
                                        Paper.of(archive.register(), archive.folder(), visit.language()))
                                .shelfLabels(shelves(visit).allWithin(Location.of(visit.query("at"))), Shelves.SHELF)));
        router.get(MOVE, Access.ASSISTANT, visit -> scanning(visit, visit.query("to"), "", Map.of()));
        router.post(MOVE, Access.ASSISTANT, this::scanned)
                .redisplay(visit -> scanning(visit, visit.form("to"), visit.form("scans"), Map.of()));
        new BoxRoutes(archive.register()).addTo(router);
    }

    private void browse(Visit visit) {
        Location place = Location.of(visit.query("at"));
        Map<Location, Integer> inside = shelves(visit).inside(place);
        List<Shelves.Box> here = shelves(visit).at(place);
        Pagination pagination = new Pagination(visit.pageNumber(), PAGE_SIZE, here.size());
        visit.render(
                "shelf/browse.jte",
                Map.of("place", place, "inside", inside, "boxes", pagination.of(here), "pagination", pagination));
    }

    private void rename(Visit visit) {
        Location to = Location.of(visit.form("name"));
        ChangeSet done = shelves(visit).rename(visit.user().name(), Location.of(visit.form("at")), to);
        ChangeRoutes.offerUndo(visit, Messages.count("edit.done", done.updated()), done)
                .redirect(SHELVES + "?at=" + Addresses.encode(to.text()));
    }

    private void scanned(Visit visit) {
        String to = visit.form("to");
        List<String> scans = visit.form("scans").lines().toList();
        try {
            if (!visit.form("check").isEmpty()) {
                Shelves.Checked checked = shelves(visit).check(to, scans);
                scanning(visit, to, visit.form("scans"), Map.of("checked", checked, "problems", checked.problems()));
                return;
            }
            Shelves.Moved moved = shelves(visit).move(visit.user().name(), to, scans);
            Words done = Messages.count("shelf.moved", moved.boxes());
            moved.stored()
                    .filter(unused -> visit.is(Role.ARCHIVIST))
                    .ifPresentOrElse(it -> ChangeRoutes.offerUndo(visit, done, it), () -> visit.flash(done));
            if (moved.problems().isEmpty()) {
                visit.redirect(RecordId.ofPath(visit.form("scans").strip())
                        .map(RecordPaths::page)
                        .orElse(MOVE));
            } else {
                scanning(visit, to, "", Map.of("problems", moved.problems()));
            }
        } catch (Refusal refusal) {
            scanning(visit.status(422), to, visit.form("scans"), Map.of("problems", List.of(refusal.words())));
        }
    }

    private static void scanning(Visit visit, String to, String scans, Map<String, ?> more) {
        Map<String, Object> parameters = new HashMap<>(more);
        parameters.putAll(Map.of("to", to, "scans", scans));
        visit.render("shelf/move.jte", parameters);
    }

    private Shelves shelves(Visit visit) {
        return new Shelves(archive.register(), archive.search(), visit.audience());
    }
}
