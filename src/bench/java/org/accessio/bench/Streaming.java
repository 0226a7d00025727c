package org.accessio.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The work that must stream. Every process has a 1 GB heap and exits if it runs out, so finishing is the test. */
final class Streaming {
    private Streaming() {}

    static void measureCommands(Trial trial, Scratch scratch) {
        String data = scratch.data().toString();
        for (String format : List.of("csv", "ntriples")) {
            Path file = trial.scratch().resolve("export." + format);
            trial.attempt("Export, " + format, () -> {
                double took = Program.accessio(
                                trial, "export", "--format", format, "--out", file.toString(), "--data", data)
                        .run();
                report(trial, "Export, " + format, took, file);
            });
        }
        Path file = trial.scratch().resolve("backup.zip");
        trial.attempt("Backup", () -> {
            double took = Program.accessio(trial, "backup", file.toString(), "--data", data)
                    .run();
            report(trial, "Backup", took, file);
        });
    }

    static void measureDump(Trial trial, Client visitor) throws IOException {
        Path file = trial.scratch().resolve("dump.nt.gz");
        double took = Timings.of(() -> visitor.download("/dump.nt.gz", file));
        try (var dump = new BufferedReader(
                        new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8));
                Stream<String> published = Files.lines(trial.folder().resolve("public.nt"))) {
            Answers.requireEqual("statements in the dump", dump.lines().count(), published.count());
        }
        report(trial, "Public dump", took, file);
    }

    /** For work that has just been done by the latest Java process. */
    static void reportHeap(Trial trial, String work, String measured) throws IOException {
        String heap = Results.text("%s, heap %d MB", measured, Program.latestHeapMegabytes(trial));
        trial.results().alone(trial.size(), work, heap, "within the 1 GB heap", true);
    }

    private static void report(Trial trial, String work, double took, Path file) throws IOException {
        reportHeap(trial, work, Results.text("%s, file %.1f MB", Results.time(took), Files.size(file) / 1e6));
        Files.delete(file);
    }
}
