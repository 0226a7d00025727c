package org.accessio.web.report;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.register.RegisterSettings;
import org.accessio.report.FiscalYear;
import org.accessio.report.Narrowing;
import org.accessio.report.Paper;
import org.accessio.report.Report;
import org.accessio.report.ReportFormat;
import org.accessio.report.ReportKind;
import org.accessio.report.Reports;
import org.accessio.search.Selection;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The home page and the reports. */
public final class ReportRoutes implements Routes {
    private static final Duration FIRST_DELAY = Duration.ofSeconds(3);
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final AtomicBoolean stopping = new AtomicBoolean();
    private final Archive archive;
    private final Reports reports;

    public ReportRoutes(Archive archive) {
        this.archive = archive;
        this.reports = new Reports(archive.register(), archive.search());
    }

    @Override
    public void addTo(Router router) {
        HomePage home = new HomePage(archive, reports);
        router.every("home page", FIRST_DELAY, PAUSE, () -> home.workAhead(stopping::get));
        router.whenStopping(() -> stopping.set(true));
        router.get("/staff", Access.READER, home::show);
        new PrintoutRoutes(archive).addTo(router);
        router.get(
                "/staff/reports",
                Access.READER,
                visit -> visit.render("report/index.jte", Map.of("year", thisYear(), "calendar", calendar())));
        for (ReportKind kind : ReportKind.values()) {
            String path = "/staff/reports/" + kind.key();
            router.get(path, Access.READER, visit -> show(kind, visit));
            for (ReportFormat format : ReportFormat.values()) {
                // An assistant may not export, but takes the shelf list to the shelves.
                Access access =
                        kind == ReportKind.SHELF_LIST && format == ReportFormat.PDF ? Access.READER : Access.EXPORTER;
                router.get(path + "." + format.extension(), access, visit -> download(kind, format, visit));
            }
        }
        for (ReportKind kind : ReportKind.values()) {
            router.get("/api/reports/" + kind.key(), Access.EXPORTER, visit -> {
                byte[] json = written(run(kind, visit), ReportFormat.JSON, visit);
                visit.context().contentType(ReportFormat.JSON.mediaType()).result(json);
            });
        }
    }

    private void show(ReportKind kind, Visit visit) {
        ReportForm form = ReportForm.of(kind, visit, archive.register());
        Narrowing narrowing = ReportView.narrowing(visit);
        Map<String, Object> parameters = new HashMap<>(Map.of(
                "view",
                        new ReportView(
                                form,
                                narrowing,
                                calendar(),
                                thisYear(),
                                archive.search().as(visit.audience()).facets(Selection.ALL)),
                "units", archive.settings().get(RegisterSettings.UNITS),
                "pageNumber", visit.pageNumber()));
        form.request().ifPresent(it -> parameters.put("report", reports.run(it, narrowing)));
        visit.status(form.errors().isEmpty() ? 200 : 400).render("report/report.jte", parameters);
    }

    private void download(ReportKind kind, ReportFormat format, Visit visit) {
        Report report = run(kind, visit);
        byte[] file = written(report, format, visit);
        visit.log(SecurityLog.Event.EXPORTED, format.extension() + ": " + kind.key());
        visit.download(report.fileName() + "." + format.extension(), format.mediaType())
                .result(file);
    }

    private Report run(ReportKind kind, Visit visit) {
        ReportForm form = ReportForm.of(kind, visit, archive.register());
        return reports.run(
                form.request()
                        .orElseThrow(() -> new Refusal(Words.join(
                                " ",
                                form.errors().stream().map(FieldError::words).toList()))),
                ReportView.narrowing(visit));
    }

    private FiscalYear calendar() {
        return archive.settings().get(FiscalYear.START);
    }

    private int thisYear() {
        return calendar().of(archive.register().today());
    }

    private byte[] written(Report report, ReportFormat format, Visit visit) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(report, Paper.of(archive.register(), archive.folder(), visit.language()), out);
        return out.toByteArray();
    }
}
