package org.accessio.web.importing;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.ImportSummary;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.ProblemFiles;
import org.accessio.register.RegisterSettings;
import org.accessio.store.Settings;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Visit;
import org.accessio.web.change.Previews;

/** The steps between uploading and the end of an import. */
final class UploadPages {
    private static final String PATH = "/staff/import/uploads/{token}";
    private static final String CSV = "text/csv; charset=utf-8";
    /** Most files are done within this, and never show a progress page. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Imports imports;
    private final Uploads uploads;
    private final Settings settings;
    private final ChangeSets changes;

    UploadPages(Imports imports, Uploads uploads, Settings settings, ChangeSets changes) {
        this.changes = changes;
        this.imports = imports;
        this.uploads = uploads;
        this.settings = settings;
    }

    void addTo(Router router) {
        router.get(PATH, Access.ARCHIVIST, this::show);
        router.get(PATH + "/matching", Access.ARCHIVIST, visit -> matching(visit, List.of()));
        router.post(PATH + "/matching", Access.ARCHIVIST, this::choose);
        router.post(PATH + "/confirm", Access.ARCHIVIST, this::confirm);
        router.post(PATH + "/cancel", Access.ARCHIVIST, this::cancel);
        router.get(
                PATH + "/problems.csv",
                Access.ARCHIVIST,
                visit -> ProblemFiles.list(
                        result(visit),
                        visit.language(),
                        visit.download("problems.csv", CSV).outputStream()));
        router.get(
                PATH + "/rows.csv",
                Access.ARCHIVIST,
                visit -> upload(visit)
                        .writeProblemRows(
                                imports,
                                result(visit),
                                visit.language(),
                                visit.download("problem-rows.csv", CSV).outputStream()));
    }

    private void matching(Visit visit, List<FieldError> errors) {
        Upload upload = upload(visit);
        if (upload.isConfirmed()) {
            visit.redirect(upload.path());
            return;
        }
        List<FileView> files =
                upload.parts().stream().map(part -> FileView.of(part, imports)).toList();
        visit.render("importing/matching.jte", Map.of("path", upload.path(), "files", files, "errors", errors));
    }

    private void choose(Visit visit) {
        Upload upload = upload(visit);
        try {
            MatchingForm form = new MatchingForm(visit, imports);
            List<Upload.Part> parts = form.read(upload.parts());
            // Choices under which a file cannot be opened would leave no page on which to take them back.
            List<ImportFile> files = parts.stream()
                    .map(part -> imports.open(part.path(), part.name(), part.options()))
                    .toList();
            upload.choose(parts);
            if (form.changesTheColumns()) {
                visit.flash(Messages.get("import.page.reread")).redirect(upload.path() + "/matching");
                return;
            }
            if (!visit.form("saveAs").isBlank()) {
                int first = IntStream.range(0, files.size())
                        .filter(i -> !files.get(i).sheets().isEmpty())
                        .findFirst()
                        .orElse(0);
                imports.matchings()
                        .save(visit.form("saveAs"), parts.get(first).options().table());
            }
            upload.preview(imports);
            visit.redirect(upload.path());
        } catch (Refusal e) {
            matching(visit.status(422), List.of(new FieldError("choices", e.words())));
        }
    }

    private void show(Visit visit) {
        Upload upload = upload(visit);
        Run run = upload.run().orElse(null);
        if (run == null) {
            visit.redirect(upload.path() + "/matching");
        } else if (!run.await(PATIENCE)) {
            visit.context().header("Refresh", "1");
            visit.render(
                    "importing/progress.jte",
                    Map.of(
                            "path",
                            upload.path(),
                            "preview",
                            run.isPreview(),
                            "done",
                            run.done(),
                            "total",
                            run.total()));
        } else if (run.result().isEmpty()) {
            matching(visit, List.of(new FieldError("choices", run.failure())));
        } else {
            ImportResult result = run.result().orElseThrow();
            Previews.show(
                    visit,
                    run.review().orElseThrow().preview(),
                    "importing/result.jte",
                    Map.of(
                            "outdated",
                            !run.isPreview() && result.outcome() != ImportResult.Outcome.IMPORTED,
                            "path",
                            upload.path(),
                            "run",
                            run.id(),
                            "result",
                            result,
                            "undone",
                            changes.find(result.id()).filter(ChangeSet::undone).isPresent(),
                            "severalFiles",
                            upload.parts().size() > 1,
                            "facts",
                            ImportSummary.facts(result, settings.get(RegisterSettings.UNITS))));
        }
    }

    private void confirm(Visit visit) {
        Upload upload = upload(visit);
        boolean leaveOut = !visit.form("leaveOut").isEmpty();
        boolean blocked = upload.run()
                .flatMap(Run::result)
                .filter(it -> it.outcome() == ImportResult.Outcome.REFUSED)
                .isPresent();
        if (blocked && !leaveOut) {
            visit.warn(Messages.get("import.page.mustChoose"));
        } else {
            upload.confirm(imports, visit.form("run"), leaveOut, visit.language());
        }
        visit.redirect(upload.path());
    }

    private void cancel(Visit visit) {
        Upload upload = upload(visit);
        uploads.remove(upload);
        visit.flash(Messages.get(upload.isConfirmed() ? "import.page.tooLate" : "import.stopped"))
                .redirect("/staff/import");
    }

    private ImportResult result(Visit visit) {
        return upload(visit).run().flatMap(Run::result).orElseThrow(HttpRefusal::notFound);
    }

    private Upload upload(Visit visit) {
        return uploads.get(visit.path("token"), visit.user().name());
    }
}
