package org.accessio.web.importing;

import io.javalin.http.UploadedFile;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.accessio.app.Archive;
import org.accessio.changeset.ChangeSets;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.exchange.table.Limits;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** Uploading files, and the list of past imports. */
public final class ImportRoutes implements Routes {
    private static final String PATH = "/staff/import";
    private static final long FORM_ALLOWANCE = 1_000_000;

    private final Imports imports;
    private final Uploads uploads;
    private final UploadPages pages;

    public ImportRoutes(Archive archive) {
        this.imports = new Imports(archive.register(), archive.folder());
        this.uploads = new Uploads(archive.folder().resolve("uploads"), archive.clock());
        this.pages =
                new UploadPages(imports, uploads, archive.register().settings(), new ChangeSets(archive.register()));
    }

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.ARCHIVIST, visit -> start(visit, List.of()));
        router.post(PATH, Access.ARCHIVIST, this::upload).limit(Limits.FILE_BYTES + FORM_ALLOWANCE);

        pages.addTo(router);
        router.every("uploads", Duration.ofHours(1), Duration.ofHours(1), uploads::removeIdle);
        router.onStop(uploads);
    }

    private void start(Visit visit, List<FieldError> errors) {
        Map<String, String> unfinished = new LinkedHashMap<>();
        uploads.unfinished(visit.user().name())
                .forEach(it -> unfinished.put(
                        it.path(), it.parts().stream().map(Upload.Part::name).collect(Collectors.joining(", "))));
        visit.render(
                "importing/start.jte",
                Map.of(
                        "past",
                        imports.past(),
                        "matchings",
                        imports.matchings().names(),
                        "unfinished",
                        unfinished,
                        "errors",
                        errors));
    }

    private void upload(Visit visit) {
        try {
            List<UploadedFile> files = visit.context().uploadedFiles("files").stream()
                    .filter(file -> !file.filename().isEmpty())
                    .toList();
            if (files.isEmpty()) {
                throw new Refusal(Messages.get("import.page.noFile"));
            }
            String matching = visit.form("matching");
            ImportOptions options = matching.isEmpty()
                    ? ImportOptions.NONE
                    : ImportOptions.NONE.with(imports.matchings().apply(matching, TableChoices.NONE));
            visit.redirect(
                    readable(uploads.add(visit.user().name(), files, options)).path() + "/matching");
        } catch (Refusal e) {
            start(visit.status(422), List.of(new FieldError("files", e.words())));
        }
    }

    private Upload readable(Upload upload) {
        try {
            upload.files(imports);
            return upload;
        } catch (Refusal e) {
            uploads.remove(upload);
            throw e;
        }
    }
}
