package org.accessio.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** How long a save takes while the server does long work, which a command hands to it. */
final class Waiting {
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final Trial trial;
    private final Scratch scratch;
    private final Client staff;

    Waiting(Trial trial, Scratch scratch, Client staff) {
        this.trial = trial;
        this.scratch = scratch;
        this.staff = staff;
    }

    void measure() {
        during(
                "a backup",
                () -> run("backup", trial.scratch().resolve("during.zip").toString()));
        during(
                "an export",
                () -> run(
                        "export", "--out", trial.scratch().resolve("during.csv").toString()));
        during("an import's dry run", () -> run("import", newRows().toString(), "--dry-run"));
        during(
                "a bulk edit's dry run",
                () -> run("edit", "--filter", "receivedTo=1988", "--add", "generalNote=Seen.", "--dry-run"));
        trial.attempt("Writers who never pause", () -> {
            List<Double> saves = new CopyOnWriteArrayList<>();
            double took = beside(2, Duration.ZERO, saves, () -> {
                run("compact");
                run("compact");
            });
            report("a compaction", saves, took / 2);
            trial.results()
                    .alone(
                            trial.size(),
                            "Two writers who never pause, through two compactions",
                            Results.text("0 errors in %,d saves", saves.size()),
                            "no errors",
                            true);
        });
    }

    private void during(String name, Runnable work) {
        trial.attempt(name, () -> {
            List<Double> saves = new CopyOnWriteArrayList<>();
            report(name, saves, beside(1, PAUSE, saves, work));
        });
    }

    /** Gives the time of the work. A save that fails makes this throw. */
    private double beside(int writers, Duration pause, List<Double> saves, Runnable work) {
        AtomicBoolean done = new AtomicBoolean();
        List<CompletableFuture<Void>> saving = Stream.generate(() -> CompletableFuture.runAsync(
                        () -> {
                            while (!done.get()) {
                                saves.add(Timings.of(() -> Saves.save(staff)));
                                LockSupport.parkNanos(pause.toNanos());
                            }
                        },
                        task -> new Thread(task).start()))
                .limit(writers)
                .toList();
        try {
            return Timings.of(work);
        } finally {
            done.set(true);
            saving.forEach(CompletableFuture::join);
        }
    }

    private void report(String name, List<Double> saves, double took) {
        double slowest = Collections.max(saves);
        trial.results()
                .alone(
                        trial.size(),
                        "The slowest save during " + name,
                        Results.text("%s of %s", Results.time(slowest), Results.time(took)),
                        "< 1 s, ≤ 15%",
                        slowest < 1000 && slowest <= 0.15 * took);
    }

    private void run(String... arguments) {
        Program.accessio(
                        trial,
                        Stream.concat(
                                        Stream.of(arguments),
                                        Stream.of("--data", scratch.data().toString()))
                                .toArray(String[]::new))
                .run();
    }

    /** A tenth of the generated accessions again, under other numbers. */
    private Path newRows() {
        return Uncheck.get(() -> {
            List<String> lines = Files.readAllLines(trial.folder().resolve("accessions.csv"));
            return Files.write(
                    trial.scratch().resolve("more.csv"),
                    Stream.concat(
                                    lines.stream().limit(1),
                                    lines.stream()
                                            .skip(1)
                                            .limit(trial.size() / 10)
                                            .map(it -> "X" + it))
                            .toList());
        });
    }
}
