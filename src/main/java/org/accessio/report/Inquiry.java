package org.accessio.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.accessio.measure.Totals;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.text.NaturalOrder;
import org.apache.jena.sparql.core.DatasetGraph;

/** Runs the queries of one report, as one audience and over some records or all. Use it inside one read. */
final class Inquiry {
    /** A restriction, valuation or date that is due, with its record. */
    record Noted(Line line, Solution row) {
        Figure words() {
            return Figure.Phrase.of(Line.name(row.text("words"), row));
        }
    }

    private static final int MOST_RECORDS_SHOWN = 500;

    private final Register register;
    private final DatasetGraph data;
    private final Optional<Set<RecordId>> records;

    Inquiry(Register register, Audience audience, Optional<Set<RecordId>> records) {
        this.register = register;
        this.data = register.facts().dataset(audience);
        this.records = records;
    }

    /** The query as a page shows it. A long list of records is left out, and it says so. */
    ReportQuery shown(String name, Period period) {
        ReportQuery query = ReportQuery.named(name).during(period);
        return records.filter(it -> it.size() > MOST_RECORDS_SHOWN)
                .map(it -> query.replacing(
                        "?record { UNDEF }",
                        "?record { UNDEF } # The report lists here the " + it.size() + " records of its filters."))
                .orElseGet(() -> narrowed(query));
    }

    /** A line for each record that may lie in the period. */
    List<Line> lines(ReportKind kind, Period period) {
        return lines(narrowed(ReportQuery.named(kind.key()).during(period)));
    }

    /** The accessions that were held at the end of a past day, as they were then. */
    List<Line> heldAt(Period until) {
        Map<RecordId, List<Flow>> flows = flowsByAccession(allLines());
        List<Line> held = new ArrayList<>();
        for (Line line : lines(narrowed(ReportQuery.named(ReportKind.HOLDINGS_BY_LOCATION.key())
                .replacing("term:held", "term:held term:gone")))) {
            List<Flow> own = flows.getOrDefault(line.id, List.of());
            Totals remaining = Movement.CLOSING.of(own, until).totals();
            boolean wentLater = Movement.CLOSING.among(own, until).size() < own.size();
            if (!Movement.RECEIVED.among(own, until).isEmpty() && (!remaining.isEmpty() || !line.gone || wentLater)) {
                line.wasAt(Movement.REMOVED.of(own, until).totals(), remaining);
                held.add(line);
            }
        }
        return held;
    }

    /** What came and went, added up for each date. */
    List<Flow> flows() {
        FlowSums sums = new FlowSums();
        FlowSums.QUERIES.forEach(name -> narrowed(ReportQuery.named(name)).run(data, sums::add));
        return sums.flows();
    }

    Map<RecordId, List<Flow>> adjustments() {
        Map<RecordId, List<Flow>> flows = new HashMap<>();
        narrowed(ReportQuery.named("adjusted"))
                .run(
                        data,
                        row -> flows.computeIfAbsent(id(row), unused -> new ArrayList<>())
                                .add(Flow.ofAdjustment(row)));
        return flows;
    }

    List<Line> allLines() {
        return Stream.of(ReportKind.ACCESSIONS, ReportKind.DEACCESSIONS)
                .flatMap(it -> lines(it, Period.ALWAYS).stream())
                .toList();
    }

    Map<RecordId, List<Flow>> flowsByAccession(List<Line> lines) {
        Map<RecordId, List<Flow>> flows = adjustments();
        lines.forEach(it -> flows.computeIfAbsent(
                        Objects.requireNonNullElse(it.removedFrom, it.id), unused -> new ArrayList<>())
                .add(Flow.of(it)));
        return flows;
    }

    /** The accessions and deaccessions that may or may not lie in the period. The flows tell whether there are any. */
    List<Line> vague(List<Flow> flows, Period period) {
        if (flows.stream().noneMatch(it -> period.doubts(it.date()))) {
            return List.of();
        }
        List<RecordId> ids = new ArrayList<>();
        narrowed(ReportQuery.named("vague").during(period)).run(data, row -> ids.add(id(row)));
        return Stream.of(ReportKind.ACCESSIONS, ReportKind.DEACCESSIONS)
                .flatMap(it -> lines(ReportQuery.named(it.key()).about(ids, register.baseUrl())).stream())
                .toList();
    }

    /** A line for each fact that a query finds, with the first row about it, in the order of the records' numbers. */
    List<Noted> facts(String name) {
        Map<String, Noted> facts = new TreeMap<>();
        narrowed(ReportQuery.named(name))
                .run(
                        data,
                        row -> facts.computeIfAbsent(
                                        row.text("fact"), unused -> new Noted(new Line(row, register), row))
                                .line()
                                .add(row));
        return facts.values().stream()
                .sorted(Comparator.comparing(it -> NaturalOrder.key(it.line().number)))
                .toList();
    }

    private List<Line> lines(ReportQuery query) {
        Map<String, Line> lines = new HashMap<>();
        query.run(
                data,
                row -> lines.computeIfAbsent(row.text("record"), unused -> new Line(row, register))
                        .add(row));
        return lines.values().stream().sorted(Line.BY_DATE_AND_NUMBER).toList();
    }

    private RecordId id(Solution row) {
        return register.baseUrl().idOf(row.text("record")).orElseThrow();
    }

    private ReportQuery narrowed(ReportQuery query) {
        return records.map(it -> query.about(it, register.baseUrl())).orElse(query);
    }
}
