package org.accessio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options, and the order of the work. */
@Command(name = "src/bench/run", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {
    @Option(names = "--sizes", split = ",", defaultValue = "10000,100000", description = "Numbers of accessions.")
    List<Integer> sizes = List.of();

    @Option(names = "--seed", description = "For the generated records and the order of requests.")
    long seed = 1;

    @Option(names = "--seconds", description = "How long each page or report is measured, after as long a warm-up.")
    double seconds = 2;

    @Option(names = "--load-seconds", description = "How long 32 readers and 4 writers run, at the last size.")
    int loadSeconds = 300;

    @Option(
            names = "--virtuoso",
            description = "Path of virtuoso-t, to compare with it too. isql-vt must be beside it.")
    @Nullable
    Path virtuoso;

    @Option(names = "--out", description = "The Markdown table, written row by row.")
    Path out = Path.of("target", "benchmark.md");

    @Option(names = "--keep", description = "Keep the data and logs in target/bench/work.")
    boolean keep;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        var table = new Results(out, sizes, seed);
        for (int size : sizes) {
            Path folder =
                    Path.of("target", "bench", "work", String.valueOf(size)).toAbsolutePath();
            if (Files.exists(folder)) {
                PathUtils.deleteDirectory(folder);
            }
            measure(new Trial(
                    size, seed, Duration.ofMillis((long) (seconds * 1000)), Files.createDirectories(folder), table));
            if (!keep && !table.hasFailures()) {
                PathUtils.deleteDirectory(folder);
            }
        }
        table.finish();
        return table.hasFailures() ? 1 : 0;
    }

    private void measure(Trial trial) throws IOException {
        new Generator(trial.size(), seed).writeTo(trial.folder());
        Loading.measure(trial);
        String token = trial.prepareAccount();
        trial.attempt("Export and backup", () -> Streaming.measureCommands(trial));
        trial.attempt("Start", () -> Starting.measure(trial, token));
        List<Saves.Save> saved = new ArrayList<>();
        try (Server accessio = Server.accessio(trial, "data")) {
            var staff = new Client(accessio.address(), token);
            var visitor = new Client(accessio.address(), "");
            var pages = new Pages(trial, staff);
            pages.measure();
            trial.attempt("Dump", () -> Streaming.measureDump(trial, visitor));
            try (Server fuseki = Server.fuseki(trial)) {
                var stock = new Client(fuseki.address(), "");
                ReportQueries.measure(trial, staff, stock);
                trial.attempt("Example queries", () -> ExampleQueries.measure(trial, visitor, stock));
            }
            if (virtuoso != null) {
                Path program = virtuoso;
                trial.attempt("Virtuoso", () -> Virtuoso.measure(trial, program, staff, visitor));
            }
            trial.attempt("Saving", () -> saved.addAll(Saves.measure(staff)));
            if (trial.size() == sizes.getLast()) {
                trial.attempt(
                        "Readers and writers",
                        () -> Crowd.measure(trial, pages, staff, Duration.ofSeconds(loadSeconds)));
            }
        }
        trial.attempt("Bare commit", () -> Saves.compare(trial, saved));
    }
}
