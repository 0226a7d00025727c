package org.accessio.web.history;

import java.util.List;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.register.BrokenRules;
import org.accessio.register.History;
import org.accessio.register.NoSuchRecord;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Restoration;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.record.RecordPaths;

/** A record's history, the deleted records, and restoring either. */
public final class HistoryRoutes implements Routes {
    private static final int PAGE_SIZE = 50;

    private final Register register;

    public HistoryRoutes(Archive archive) {
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        router.get("/staff/deleted", Access.ARCHIVIST, this::deleted);
        for (RecordType type : RecordType.values()) {
            String route = RecordPaths.route(type) + "/history";
            router.get(route, Access.ARCHIVIST, visit -> show(RecordPaths.id(type, visit), visit, List.of()));
            router.post(route, Access.ARCHIVIST, visit -> restore(RecordPaths.id(type, visit), visit));
        }
    }

    private void deleted(Visit visit) {
        List<History.Deletion> all = register.history().deletions();
        List<History.Deletion> shown = all.stream()
                .skip((visit.pageNumber() - 1L) * PAGE_SIZE)
                .limit(PAGE_SIZE)
                .toList();
        visit.render(
                "history/deleted.jte",
                Map.of("deletions", shown, "pagination", new Pagination(visit.pageNumber(), PAGE_SIZE, all.size())));
    }

    private void show(RecordId id, Visit visit, List<FieldError> errors) {
        Timeline timeline = register.read(() -> Timeline.of(register, id, visit.pageNumber(), visit.language()));
        visit.render("history/versions.jte", Map.of("timeline", timeline, "errors", errors));
    }

    private void restore(RecordId id, Visit visit) {
        try {
            boolean restored = register.batch(visit.user().name(), batch -> {
                List<StoredRecord> earlier = register.history().earlierVersions(id);
                StoredRecord version = earlier.stream()
                        .filter(it -> String.valueOf(it.version()).equals(visit.form("version")))
                        .findFirst()
                        .orElseThrow(NoSuchRecord::new);
                StoredRecord latest = register.find(id).orElseGet(earlier::getLast);
                if (!String.valueOf(latest.version()).equals(visit.form("latest"))) {
                    return false;
                }
                batch.restore(
                        Restoration.of(version, latest, register),
                        Messages.get("history.restoredNote", version.version()).english());
                if (version.content().flag(Keys.PUBLIC) || latest.content().flag(Keys.PUBLIC)) {
                    visit.warn(Messages.get("history.nowPrivate"));
                }
                return true;
            });
            if (restored) {
                visit.flash(Messages.get("history.restoredNote", visit.form("version")))
                        .redirect(RecordPaths.page(id));
            } else {
                show(id, visit.status(409), List.of(new FieldError("", Messages.get("history.moved"))));
            }
        } catch (BrokenRules broken) {
            show(
                    id,
                    visit.status(422),
                    broken.problems().stream()
                            .map(it -> new FieldError("", Messages.get("history.cannotRestore", it.message())))
                            .toList());
        }
    }
}
