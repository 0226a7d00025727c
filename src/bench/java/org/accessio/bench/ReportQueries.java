package org.accessio.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Two reports, each beside the plain query that gives the same figures. */
enum ReportQueries {
    DEACCESSIONS(
            "One year's deaccession report",
            "/api/reports/deaccessions?from=2020-01-01&to=2020-12-31",
            "deaccessions.rq"),
    MOVEMENT("A year's movement report", "/api/reports/movement?from=2020-01-01&to=2020-12-31", "movement.rq"),
    ANNUAL("Annual summary", "/staff/reports/annual-summary.json", "annual-summary.rq");

    final String title;
    final String path;
    private final String file;

    ReportQueries(String title, String path, String file) {
        this.title = title;
        this.path = path;
        this.file = file;
    }

    /** The first request of all, so that nothing is compiled or cached yet. */
    static void measureFirst(Trial trial, Client staff) {
        double took = Timings.of(() -> staff.get(ANNUAL.path));
        trial.results()
                .alone(
                        trial.size(),
                        ANNUAL.title + ", the first after a start",
                        Results.time(took),
                        "< 2 s",
                        took < 2000);
    }

    static void measure(Trial trial, Client staff, Client fuseki) {
        for (ReportQueries report : values()) {
            trial.attempt(report.title, () -> {
                String query = report.query();
                report.requireEqual(staff.get(report.path), fuseki.query("/register", query));
                double ours = report.afresh(staff);
                double theirs =
                        trial.repeat(() -> fuseki.query("/register", query)).median();
                trial.results().atMost(trial.size(), report.title, ours, "Fuseki", theirs, report == ANNUAL ? 1 : 0.5);
                double again = trial.repeat(() -> staff.get(report.path)).median();
                trial.results().beside(trial.size(), report.title + ", asked again", again, "Fuseki", theirs);
            });
        }
    }

    /** The median time of a report that the server has to work out, since it keeps the last few until a save. */
    double afresh(Client staff) {
        return Saves.eachAfterASave(staff, () -> staff.get(path)).median();
    }

    String query() throws IOException {
        return Files.readString(Path.of("src", "bench", "queries", file));
    }

    void requireEqual(String report, String plainAnswer) {
        JsonNode json = Client.json(report);
        List<Map<String, String>> rows = Answers.rows(plainAnswer);
        if (rows.isEmpty()) {
            throw new IllegalStateException("An empty answer measures nothing");
        }
        if (this == DEACCESSIONS) {
            Answers.requireEqual(
                    "deaccessions",
                    json.path("items")
                            .valueStream()
                            .map(it -> it.path("iri").asText())
                            .collect(Collectors.toSet()),
                    rows.stream().map(row -> row.get("record")).collect(Collectors.toSet()));
            Map<String, BigDecimal> sums = new TreeMap<>();
            rows.forEach(row -> sums.merge(row.get("unit"), new BigDecimal(row.get("quantity")), BigDecimal::add));
            Map<String, String> theirs = new TreeMap<>();
            sums.forEach((unit, sum) -> theirs.put(unit, Answers.number(sum)));
            Answers.requireEqual("totals", totals(json, ""), theirs);
        } else if (this == MOVEMENT) {
            for (String figure : List.of("received", "removed")) {
                Answers.requireEqual(
                        figure,
                        json.path(figure)
                                .valueStream()
                                .collect(Collectors.toMap(
                                        it -> it.path("unit").asText(),
                                        it -> Answers.number(it.path("quantity").decimalValue()))),
                        rows.stream()
                                .filter(row -> row.get("kind").equals(figure)
                                        && row.get("when").equals("during"))
                                .collect(Collectors.toMap(row -> row.get("unit"), row -> row.get("total"))));
            }
        } else {
            Map<String, String> ours = new TreeMap<>();
            for (JsonNode year : json.path("years")) {
                for (String kind : List.of("received", "removed")) {
                    ours.putAll(totals(year.path(kind), year.path("year").asText() + " " + kind + " "));
                }
            }
            Map<String, String> theirs = new TreeMap<>();
            rows.forEach(row ->
                    theirs.put(row.get("year") + " " + row.get("kind") + " " + row.get("unit"), row.get("total")));
            Answers.requireEqual("yearly totals", ours, theirs);
        }
    }

    private static Map<String, String> totals(JsonNode amount, String prefix) {
        Map<String, String> totals = new TreeMap<>();
        amount.path("totals")
                .forEach(it -> totals.put(
                        prefix + it.path("unit").asText(),
                        Answers.number(it.path("quantity").decimalValue())));
        return totals;
    }
}
