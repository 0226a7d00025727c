package org.accessio.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.accessio.measure.Totals;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;

/**
 * The little that the home page keeps in memory about one record.
 *
 * @param status the IRI of its status; empty when it has none
 * @param whollyRemoves for a deaccession of the whole, the IRI of its record; otherwise empty
 */
record RecordFacts(
        RecordId id,
        String iri,
        Instant savedAt,
        String status,
        boolean needsAttention,
        boolean hasLegalTransfer,
        boolean notified,
        String whollyRemoves,
        Optional<Integer> year,
        Totals extent) {
    private static final Comparator<RecordFacts> BY_TIME =
            Comparator.comparing(RecordFacts::savedAt).thenComparing(RecordFacts::iri);
    static final Comparator<RecordFacts> NEWEST_FIRST = BY_TIME.reversed();

    /** The facts of the records that two queries find, which are filled in alike. */
    static Map<RecordId, RecordFacts> read(Register register, Function<String, ReportQuery> query) {
        Map<RecordId, Line> lines = new HashMap<>();
        new LineReader(register, ReportKind.ANNUAL_SUMMARY, Audience.STAFF)
                .read(query.apply(ReportKind.ANNUAL_SUMMARY.key()))
                .forEach(it -> lines.put(it.id, it));
        Map<RecordId, RecordFacts> facts = new HashMap<>();
        query.apply("work").run(register, row -> {
            RecordId id = register.baseUrl().idOf(row.text("record")).orElseThrow();
            Optional<Line> line = Optional.ofNullable(lines.get(id));
            facts.put(
                    id,
                    new RecordFacts(
                            id,
                            row.text("record"),
                            Instant.parse(row.text("savedAt")),
                            row.text("status"),
                            row.flag("needsAttention"),
                            row.has("legal"),
                            row.flag("notified"),
                            row.text("whollyRemoves"),
                            line.flatMap(Line::year),
                            line.map(Line::extent).orElse(Totals.NONE)));
        });
        return facts;
    }
}
