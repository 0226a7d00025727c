package org.accessio.web.importing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.ProblemFiles;
import org.accessio.text.Language;
import org.accessio.text.Unquoted;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Files that one user is importing, with what they have chosen so far and the latest run over them. */
final class Upload {
    /** One file on disk, and how to read it. */
    record Part(String name, Path path, ImportOptions options) {}

    private static final Logger LOG = LoggerFactory.getLogger(Upload.class);
    private static final String PROBLEM_ROWS = "problem-rows.csv";

    private final String token = UUID.randomUUID().toString();
    private final String owner;
    private final Path folder;
    private List<Part> parts;
    private @Nullable Run run;
    private Instant used;

    Upload(String owner, Path folder, List<Part> parts, Instant now) {
        this.owner = owner;
        this.folder = folder;
        this.parts = parts;
        this.used = now;
    }

    String token() {
        return token;
    }

    String path() {
        return "/staff/import/uploads/" + token;
    }

    String owner() {
        return owner;
    }

    Path folder() {
        return folder;
    }

    synchronized List<Part> parts() {
        return parts;
    }

    synchronized Optional<Run> run() {
        return Optional.ofNullable(run);
    }

    synchronized void touch(Instant now) {
        used = now;
    }

    synchronized boolean isIdleSince(Instant moment) {
        return used.isBefore(moment) && (run == null || !run.isRunning());
    }

    /** Whether the import itself is under way or done, after which nothing can be chosen. */
    synchronized boolean isConfirmed() {
        return run != null
                && !run.isPreview()
                && (run.isRunning()
                        || run.result()
                                .filter(it -> it.outcome() == ImportResult.Outcome.IMPORTED)
                                .isPresent());
    }

    /** Changes the choices, which makes any preview void. */
    synchronized void choose(List<Part> changed) {
        if (!isConfirmed()) {
            run().ifPresent(Run::stop);
            parts = changed;
            run = null;
        }
    }

    List<ImportFile> files(Imports imports) {
        return parts().stream()
                .map(part -> imports.open(part.path(), part.name(), part.options()))
                .toList();
    }

    synchronized void preview(Imports imports) {
        if (run == null) {
            ImportOptions options = parts.getFirst().options();
            run = Run.start(true, progress -> imports.rehearse(files(imports), options, owner, progress));
        }
    }

    /** Starts the import, if the preview that the user saw is still the latest. A second click starts nothing. */
    synchronized void confirm(Imports imports, String previewId, boolean leaveOut, Language language) {
        if (run != null && run.id().equals(previewId) && run.result().isPresent() && !isConfirmed()) {
            ImportOptions chosen = parts.getFirst().options();
            ImportOptions options = leaveOut ? chosen.with(ImportOptions.Choice.SKIP_PROBLEMS) : chosen;
            String fingerprint = run.review().orElseThrow().preview().fingerprint();
            run = Run.start(false, progress -> {
                List<ImportFile> files = files(imports);
                Imports.Review review = imports.confirm(files, options, owner, progress, fingerprint);
                ImportResult result = review.result();
                if (result.outcome() == ImportResult.Outcome.IMPORTED) {
                    keepOnlyProblemRows(files, result, language);
                }
                return review;
            });
        }
    }

    /** The rows that cannot be imported, from the files or from what was kept of them. */
    void writeProblemRows(Imports imports, ImportResult result, Language language, OutputStream out) {
        if (!isConfirmed()) {
            ProblemFiles.rows(files(imports), result, language, out);
        } else if (Files.exists(folder.resolve(PROBLEM_ROWS))) {
            Uncheck.get(() -> Files.copy(folder.resolve(PROBLEM_ROWS), out));
        }
    }

    /** The records are stored by now, so a failure here must not look like a failure of the import. */
    private void keepOnlyProblemRows(List<ImportFile> files, ImportResult result, Language language) {
        try {
            if (result.leftOutCount() > 0) {
                try (OutputStream out = Files.newOutputStream(folder.resolve(PROBLEM_ROWS))) {
                    ProblemFiles.rows(files, result, language, out);
                }
            }
            for (Part part : parts()) {
                Files.deleteIfExists(part.path());
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.warn("Uploaded files stay in {} until the upload expires", folder, Unquoted.of(e));
        }
    }
}
