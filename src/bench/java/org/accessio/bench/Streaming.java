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
    private static final String TARGET = "within the 1 GB heap";

    private Streaming() {}

    static void measureCommands(Trial trial) throws IOException {
        for (String format : List.of("csv", "turtle")) {
            String file = "export." + format;
            double took = Program.accessio(trial, "export", "--format", format, "--out", file, "--data", "data")
                    .run();
            report(trial, "Export, " + format, took, trial.folder().resolve(file));
        }
        double took = Program.accessio(trial, "backup", "backup.zip", "--data", "data")
                .run();
        report(trial, "Backup", took, trial.folder().resolve("backup.zip"));
    }

    static void measureDump(Trial trial, Client visitor) throws IOException {
        Path file = trial.folder().resolve("dump.nt.gz");
        double took = Timings.of(() -> visitor.download("/dump.nt.gz", file));
        try (var dump = new BufferedReader(
                        new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8));
                Stream<String> published = Files.lines(trial.folder().resolve("public.nt"))) {
            Answers.requireEqual("statements in the dump", dump.lines().count(), published.count());
        }
        report(trial, "Public dump", took, file);
    }

    private static void report(Trial trial, String work, double took, Path file) throws IOException {
        String measured = Results.text("%s, %.1f MB", Results.time(took), Files.size(file) / 1e6);
        trial.results().alone(trial.size(), work, measured, TARGET, true);
        Files.delete(file);
    }
}
