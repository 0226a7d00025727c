package org.accessio.bench;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Readers who open pages without a pause, while writers each save a record and wait a second. */
final class Crowd {
    private static final int READERS = 32;
    private static final int WRITERS = 4;
    private static final String SAVING = "Saving";

    private final Map<String, Queue<Double>> times = new ConcurrentSkipListMap<>();
    private final Queue<RuntimeException> errors = new ConcurrentLinkedQueue<>();

    private Crowd() {}

    static void measure(Trial trial, Client staff, Duration span) {
        var crowd = new Crowd();
        var pages = new Pages(trial, staff);
        pages.warmUp();
        long before = accessions(staff);
        List<String> names = List.copyOf(pages.names());
        try (ExecutorService people = Executors.newFixedThreadPool(READERS + WRITERS)) {
            for (int i = 0; i < READERS; i++) {
                var random = new Random(trial.seed() + i);
                people.execute(() -> Timings.of(span, 1, () -> {
                    String name = names.get(random.nextInt(names.size()));
                    crowd.time(name, () -> pages.open(name, random));
                }));
            }
            for (int i = 0; i < WRITERS; i++) {
                people.execute(() -> Timings.of(span, 1, () -> {
                    crowd.time(SAVING, () -> Saves.save(staff));
                    LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                }));
            }
        }
        crowd.report(trial, span);
        Answers.requireEqual(
                "accessions saved and then listed",
                (long) crowd.times.get(SAVING).size(),
                accessions(staff) - before);
    }

    private static long accessions(Client staff) {
        return Client.json(staff.get("/api/accessions")).path("total").asLong();
    }

    private void time(String name, Runnable request) {
        try {
            double took = Timings.of(request);
            times.computeIfAbsent(name, unused -> new ConcurrentLinkedQueue<>()).add(took);
        } catch (RuntimeException e) {
            errors.add(e);
        }
    }

    private void report(Trial trial, Duration span) {
        String work = Results.text("%d readers and %d writers for %d s", READERS, WRITERS, span.toSeconds());
        int requests =
                errors.size() + times.values().stream().mapToInt(Queue::size).sum();
        trial.results()
                .alone(
                        trial.size(),
                        work,
                        Results.text("%,d errors in %,d requests", errors.size(), requests),
                        "no errors",
                        errors.isEmpty());
        times.forEach((name, each) -> trial.results()
                .figure(
                        trial.size(),
                        name + " under that load, 95th percentile",
                        new Timings(List.copyOf(each)).percentile(95)));
        if (!errors.isEmpty()) {
            trial.results().failed(trial.size(), "The first of those errors", errors.element());
        }
    }
}
