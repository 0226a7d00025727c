package org.accessio.web.history;

import java.util.List;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.change.Conflict;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.Edit;
import org.accessio.register.History;
import org.accessio.register.NoSuchRecord;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Restoration;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.Previews;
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
            router.get(route + "/restore", Access.ARCHIVIST, visit -> preview(RecordPaths.id(type, visit), visit));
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

    private void preview(RecordId id, Visit visit) {
        StoredRecord version = version(id, visit.query("version"));
        StoredRecord latest = latest(id);
        explainingRules(id, visit, () -> {
            ChangePreview preview =
                    new ChangeSets(register).preview(visit.user().name(), batch -> bringBack(version, latest, batch));
            Previews.show(
                    visit,
                    preview,
                    "history/restore.jte",
                    Map.of(
                            "version",
                            version,
                            "latest",
                            latest,
                            "dropped",
                            register.read(() -> Restoration.deletedTargets(version, register))));
        });
    }

    private void restore(RecordId id, Visit visit) {
        explainingRules(id, visit, () -> {
            boolean restored = register.batch(visit.user().name(), batch -> {
                StoredRecord version = version(id, visit.form("version"));
                StoredRecord latest = latest(id);
                if (!String.valueOf(latest.version()).equals(visit.form("latest"))) {
                    return false;
                }
                bringBack(version, latest, batch);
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
        });
    }

    private void bringBack(StoredRecord version, StoredRecord latest, Batch batch) {
        Edit edit = Edit.reverting(latest, Restoration.of(version, latest, register), register.schema());
        batch.restore(
                version.withContent(
                        edit.onto(latest, unused -> Conflict.Choice.OPEN).content()),
                Messages.get("history.restoredNote", version.version()).english());
    }

    private StoredRecord latest(RecordId id) {
        return register.history().latest(id).orElseThrow(NoSuchRecord::new);
    }

    private StoredRecord version(RecordId id, String number) {
        return register.history()
                .version(id, number.matches("\\d{1,9}") ? Long.parseLong(number) : 0)
                .orElseThrow(NoSuchRecord::new)
                .record();
    }

    private void explainingRules(RecordId id, Visit visit, Runnable work) {
        try {
            work.run();
        } catch (BrokenRules broken) {
            List<Words> gone = register.read(() -> Restoration.deletedTargets(latest(id), register)).stream()
                    .map(it -> Messages.get("history.restoreFirst", it.heading()))
                    .toList();
            show(
                    id,
                    visit.status(422),
                    (gone.isEmpty() ? broken.problems().stream().map(Problem::message) : gone.stream())
                            .map(it -> new FieldError("", Messages.get("history.cannotRestore", it)))
                            .toList());
        }
    }
}
