package org.accessio.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** The pages that staff open all day, each time for another record or word. */
final class Pages {
    private static final double LONGEST_MS = 50;
    private static final int WARM_UP_SPANS = 10;
    private static final String HOME = "Home page";

    private final Trial trial;
    private final Client staff;
    private final Map<String, Function<Random, String>> paths = new LinkedHashMap<>();

    Pages(Trial trial, Client staff) {
        this.trial = trial;
        this.staff = staff;
        List<String> records = Answers.rows(staff.query(
                        "/staff/sparql",
                        "SELECT ?iri { ?deaccession <https://w3id.org/accessio/ns#removedFrom> ?iri }"))
                .stream()
                .map(row -> row.get("iri"))
                .toList();
        paths.put(
                "Record page",
                random -> "/staff" + URI.create(pick(records, random)).getPath());
        int listPages = Math.clamp(trial.size() / 100, 1, 5);
        paths.put("List", random -> "/staff/accessions?page=" + (1 + random.nextInt(listPages)));
        paths.put(
                "Search with facets",
                random -> "/staff/search?q="
                        + encoded(pick(Generator.SUBJECTS, random) + " " + pick(Generator.SURNAMES, random)));
        paths.put(
                "Type-ahead",
                random -> "/staff/suggest?type=accessions&type=resources&q="
                        + encoded(pick(Generator.SURNAMES, random).substring(0, 3)));
        paths.put(HOME, random -> "/staff");
        paths.put(
                "Report for one record",
                random -> "/api/reports/deaccessions?record=" + encoded(pick(records, random)));
    }

    Set<String> names() {
        return paths.keySet();
    }

    void open(String name, Random random) {
        staff.get(paths.get(name).apply(random));
    }

    /** The pages share most of their code, so all are opened before any is timed. */
    void warmUp() {
        var random = new Random(trial.seed() - 1);
        Timings.of(trial.span().multipliedBy(WARM_UP_SPANS), 1, () -> names().forEach(name -> open(name, random)));
    }

    void measure() {
        var random = new Random(trial.seed());
        trial.attempt("Pages", this::warmUp);
        for (String name : names()) {
            trial.attempt(name, () -> report(name, trial.repeat(() -> open(name, random))));
        }
        String afresh = HOME + " just after a save";
        trial.attempt(afresh, () -> report(afresh, Saves.eachAfterASave(staff, () -> open(HOME, random))));
    }

    private void report(String name, Timings timings) {
        double slow = timings.percentile(95);
        String measured = Results.text(
                "%s (%,d requests)", Results.time(slow), timings.each().size());
        trial.results().alone(trial.size(), name + ", 95th percentile", measured, "≤ 50 ms", slow <= LONGEST_MS);
        trial.results().growth(trial.size(), name, slow, 2);
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
