package org.accessio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options, and the order of the work. */
@Command(name = "src/bench/run", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {
    private static final Set<Part> OVER_HTTP = EnumSet.complementOf(EnumSet.of(Part.IMPORT, Part.START, Part.EDIT));

    @Option(names = "--sizes", split = ",", defaultValue = "10000,100000", description = "Numbers of accessions.")
    List<Integer> sizes = List.of();

    @Option(
            names = "--parts",
            split = ",",
            defaultValue = "import,streaming,start,pages,reports,queries,virtuoso,save,waiting,edit,load",
            description = "What to measure. Without import, the registers of an earlier run are used again.")
    List<Part> parts = List.of();

    @Option(names = "--seed", description = "For the generated records and the order of requests.")
    long seed = 1;

    @Option(names = "--seconds", description = "How long each page or report is measured, after as long a warm-up.")
    double seconds = 2;

    @Option(names = "--load-seconds", description = "How long 32 readers and 4 writers run.")
    int loadSeconds = 300;

    @Option(names = "--virtuoso", description = "Path of virtuoso-t, with isql-vt beside it. Without it, no Virtuoso.")
    @Nullable
    Path virtuoso;

    @Option(names = "--work", description = "Where the generated registers and the logs are kept.")
    Path work = Path.of("target", "bench", "work");

    @Option(names = "--out", description = "The Markdown table, written row by row.")
    Path out = Path.of("target", "benchmark.md");

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        var table = new Results(out, sizes, seed);
        for (int size : sizes) {
            Path folder = Files.createDirectories(work.toAbsolutePath().resolve(size + "-seed-" + seed));
            var trial = new Trial(size, seed, Duration.ofMillis((long) (seconds * 1000)), folder, table);
            Set<Part> wanted =
                    parts.stream().filter(it -> it.isMeasuredAt(size, sizes)).collect(Collectors.toSet());
            trial.attempt("Run", () -> measure(trial, wanted));
        }
        table.finish();
        return table.hasFailures() ? 1 : 0;
    }

    private void measure(Trial trial, Set<Part> wanted) throws IOException {
        if (wanted.contains(Part.IMPORT) || !Loading.isKept(trial)) {
            Loading.measure(trial);
        }
        if (Set.of(Part.IMPORT).containsAll(wanted)) {
            return;
        }
        try (Scratch scratch = Scratch.of(trial)) {
            if (wanted.contains(Part.START)) {
                trial.attempt("Start", () -> Starting.measure(trial, scratch));
            }
            if (wanted.contains(Part.STREAMING)) {
                Streaming.measureCommands(trial, scratch);
            }
            List<Saves.Save> saved = new ArrayList<>();
            if (!Collections.disjoint(wanted, OVER_HTTP)) {
                try (Server accessio = Server.accessio(trial, scratch.data())) {
                    var staff = new Client(accessio.address(), scratch.token());
                    ReportQueries.measureFirst(trial, staff);
                    measureReading(trial, wanted, staff, new Client(accessio.address(), ""));
                    // New accessions come last, since they change the answers that were compared.
                    if (wanted.contains(Part.SAVE)) {
                        trial.attempt("Saving", () -> saved.addAll(Saves.measure(staff)));
                    }
                    if (wanted.contains(Part.WAITING)) {
                        new Waiting(trial, scratch, staff).measure();
                    }
                    if (wanted.contains(Part.LOAD)) {
                        trial.attempt("Load", () -> Crowd.measure(trial, staff, Duration.ofSeconds(loadSeconds)));
                    }
                }
            }
            if (!saved.isEmpty()) {
                Saves.compare(trial, scratch, saved);
            }
            if (wanted.contains(Part.EDIT)) {
                trial.attempt("Bulk edit", () -> Loading.measureEdit(trial, scratch));
            }
        }
    }

    private void measureReading(Trial trial, Set<Part> wanted, Client staff, Client visitor) {
        if (wanted.contains(Part.PAGES)) {
            new Pages(trial, staff).measure();
        }
        if (wanted.contains(Part.STREAMING)) {
            trial.attempt("Dump", () -> Streaming.measureDump(trial, visitor));
        }
        if (wanted.contains(Part.REPORTS) || wanted.contains(Part.QUERIES)) {
            try (Server fuseki = Server.fuseki(trial)) {
                var stock = new Client(fuseki.address(), "");
                if (wanted.contains(Part.REPORTS)) {
                    ReportQueries.measure(trial, staff, stock);
                }
                if (wanted.contains(Part.QUERIES)) {
                    trial.attempt("Example queries", () -> ExampleQueries.measure(trial, staff, visitor, stock));
                }
            }
        }
        Path program = virtuoso;
        if (wanted.contains(Part.VIRTUOSO) && program != null) {
            trial.attempt("Virtuoso", () -> Virtuoso.measure(trial, program, staff, visitor));
        }
    }
}
