package org.accessio.web.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.accessio.account.SecurityLog;
import org.accessio.account.Token;
import org.accessio.app.Archive;
import org.accessio.backup.Backups;
import org.accessio.backup.DailyBackup;
import org.accessio.backup.Written;
import org.accessio.store.AutomaticCompaction;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** Backups, compaction and metrics. */
public final class OperationsRoutes implements Routes {
    private static final int LOG_PAGE = 100;
    private static final String PAGE = "/staff/admin/backups";
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);

    private final Archive archive;
    private final Backups backups;
    private final DailyBackup daily;

    public OperationsRoutes(Archive archive) {
        this.archive = archive;
        this.backups = new Backups(archive.register(), archive.folder());
        this.daily = new DailyBackup(archive.register(), backups);
    }

    @Override
    public void addTo(Router router) {
        router.get(PAGE, Access.ADMIN, this::show);
        router.post(PAGE, Access.ADMIN, this::backUp);
        router.post(PAGE + "/accept", Access.ADMIN, visit -> {
            backups.acceptFall();
            visit.log(SecurityLog.Event.FALL_ACCEPTED, "").redirect(PAGE);
        });
        router.get("/staff/admin/log", Access.ADMIN, this::showLog);
        router.get(PAGE + "/{name}", Access.ADMIN, this::download);

        Metrics metrics = new Metrics(archive.register(), backups, daily);
        router.observe(metrics);
        router.get(
                        "/metrics",
                        Access.ADMIN,
                        visit -> visit.context().contentType(Metrics.MEDIA_TYPE).result(metrics.text()))
                .api()
                .scope(Token.Scope.METRICS);

        router.every("backup", BETWEEN_LOOKS, BETWEEN_LOOKS, daily::runIfDue);
        router.whenStopping(daily::stop);
        AutomaticCompaction compaction =
                new AutomaticCompaction(archive.register().store(), archive.clock());
        router.every("compaction", AutomaticCompaction.PAUSE, AutomaticCompaction.PAUSE, compaction);
        router.whenStopping(compaction::stop);
    }

    private void show(Visit visit) {
        visit.render(
                "operations/backups.jte", Map.of("backups", backups, "daily", daily, "register", archive.register()));
    }

    private void showLog(Visit visit) {
        List<SecurityLog.Line> lines = archive.securityLog().lines().reversed();
        Pagination pagination = new Pagination(visit.pageNumber(), LOG_PAGE, lines.size());
        visit.render("operations/log.jte", Map.of("lines", pagination.of(lines), "pagination", pagination));
    }

    private void backUp(Visit visit) {
        try {
            Written written = daily.runNow();
            visit.log(SecurityLog.Event.BACKUP_MADE, "").flash(Messages.get("backup.page.done"));
            written.warning().ifPresent(visit::warn);
            visit.redirect(PAGE);
        } catch (Refusal shownOnThePage) {
            show(visit.status(422));
        }
    }

    /** The name is looked up among the backups, and never used as a path. */
    private void download(Visit visit) throws IOException {
        Backups.Kept backup = backups.kept().stream()
                .filter(it -> it.name().equals(visit.path("name")))
                .findFirst()
                .orElseThrow(HttpRefusal::notFound);
        visit.log(SecurityLog.Event.BACKUP_DOWNLOADED, backup.name());
        visit.download(backup.name(), "application/zip")
                .header("Content-Length", Long.toString(backup.bytes()))
                .result(Files.newInputStream(backup.file()));
    }
}
