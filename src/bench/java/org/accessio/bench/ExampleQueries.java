package org.accessio.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.accessio.sparql.Example;

/** The researchers' worked questions on {@code /sparql}, beside stock Fuseki. */
final class ExampleQueries {
    static final List<String> QUERIES =
            Example.forPublic().stream().map(Example::query).toList();

    private static final int CLIENTS = 2;
    private static final int TURNS = 4;
    private static final AtomicLong SERIAL = new AtomicLong();

    private ExampleQueries() {}

    static void measure(Trial trial, Client staff, Client visitor, Client fuseki) {
        for (String query : QUERIES) {
            Answers.requireEqual(
                    query.lines().findFirst().orElseThrow(),
                    Answers.of(visitor.query("/sparql", query)),
                    Answers.of(fuseki.query("/public", query)));
        }
        List<Consumer<String>> ways = List.of(
                query -> fuseki.query("/public", unseen(query)),
                query -> visitor.query("/sparql", unseen(query)),
                query -> visitor.query("/sparql", query));
        // They take turns, so that a slow moment of the machine does not fall on one alone. The first turn warms up.
        double[] rates = new double[ways.size()];
        for (int turn = 0; turn < TURNS; turn++) {
            for (int way = 0; way < ways.size(); way++) {
                double rate = perSecond(trial.span().multipliedBy(turn == 0 && way < 2 ? 4 : 1), ways.get(way));
                rates[way] += turn == 0 ? 0 : rate / (TURNS - 1);
            }
        }
        trial.results().atLeast(trial.size(), "Example queries, every one new", rates[1], "Fuseki", rates[0], 1);
        trial.results().atLeast(trial.size(), "Example queries, repeated", rates[2], "Fuseki", rates[0], 3);
        List<Double> cold = new ArrayList<>();
        List<Double> stock = new ArrayList<>();
        for (int turn = 0; turn < 3; turn++) {
            cold.add(QUERIES.stream()
                    .mapToDouble(query -> {
                        Saves.savePrivately(staff);
                        return Timings.of(() -> visitor.query("/sparql", query));
                    })
                    .sum());
            stock.add(Timings.of(() -> QUERIES.forEach(query -> fuseki.query("/public", query))));
        }
        trial.results()
                .beside(
                        trial.size(),
                        "Example queries, each just after a save",
                        new Timings(cold).median(),
                        "Fuseki",
                        new Timings(stock).median());
    }

    /** The cache goes by the exact text, so a comment makes a query new. */
    static String unseen(String query) {
        return query + "# " + SERIAL.incrementAndGet();
    }

    /** Each client goes through all the queries a whole number of times, so every rate is for the same mix. */
    private static double perSecond(Duration span, Consumer<String> ask) {
        try (ExecutorService clients = Executors.newFixedThreadPool(CLIENTS)) {
            List<CompletableFuture<Timings>> rounds = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> Timings.of(span, 1, () -> QUERIES.forEach(ask)), clients))
                    .limit(CLIENTS)
                    .toList();
            return rounds.stream()
                    .mapToDouble(it -> 1000.0
                            * QUERIES.size()
                            / it.join().each().stream()
                                    .mapToDouble(ms -> ms)
                                    .average()
                                    .orElseThrow())
                    .sum();
        }
    }
}
