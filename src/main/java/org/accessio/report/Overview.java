package org.accessio.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accessio.measure.Totals;
import org.accessio.register.RecordId;
import org.accessio.register.Terms;
import org.accessio.schema.RecordType;

/**
 * The register at a glance, for the home page.
 *
 * @param recent the records saved last, newest first
 * @param years the last years up to the latest in which something came or went, oldest first
 */
public record Overview(
        Map<RecordType, Long> counts, List<RecordId> recent, List<WorkList> workLists, List<YearTotals> years) {
    private static final int RECENT = 8;
    private static final int EXAMPLES = 3;
    private static final int YEARS = 10;

    /** How many records a work list holds, and those of them that were saved last. */
    public record WorkList(ReportKind kind, int count, List<RecordId> newest) {}

    /** What came and went in one year. */
    public record YearTotals(int year, Totals received, Totals removed) {}

    static Overview of(Collection<RecordFacts> all, Terms terms, int thisYear) {
        // Agents are left out because readers may not know of them.
        List<RecordFacts> facts = all.stream()
                .filter(it -> it.id().type() != RecordType.AGENT)
                .sorted(RecordFacts.NEWEST_FIRST)
                .toList();
        Set<String> gone = facts.stream().map(RecordFacts::whollyRemoves).collect(Collectors.toSet());
        Predicate<RecordFacts> held = it -> it.id().type() == RecordType.ACCESSION && !gone.contains(it.iri());
        Predicate<RecordFacts> unprocessed = it -> terms.get(it.status())
                .filter(term -> term.processed() || term.closed())
                .isEmpty();
        return new Overview(
                facts.stream().collect(Collectors.groupingBy(it -> it.id().type(), Collectors.counting())),
                facts.stream().limit(RECENT).map(RecordFacts::id).toList(),
                List.of(
                        workList(ReportKind.NEEDS_ATTENTION, facts, RecordFacts::needsAttention),
                        workList(ReportKind.BACKLOG, facts, held.and(unprocessed)),
                        workList(ReportKind.NO_LEGAL_TRANSFER, facts, held.and(it -> !it.hasLegalTransfer())),
                        workList(
                                ReportKind.NOT_NOTIFIED,
                                facts,
                                it -> it.id().type() == RecordType.DEACCESSION && !it.notified())),
                years(facts, thisYear));
    }

    public long count(RecordType type) {
        return counts.getOrDefault(type, 0L);
    }

    private static WorkList workList(ReportKind kind, List<RecordFacts> facts, Predicate<RecordFacts> belongs) {
        List<RecordId> ids = facts.stream().filter(belongs).map(RecordFacts::id).toList();
        return new WorkList(kind, ids.size(), ids.stream().limit(EXAMPLES).toList());
    }

    private static List<YearTotals> years(List<RecordFacts> facts, int thisYear) {
        TreeMap<Integer, List<RecordFacts>> byYear = new TreeMap<>();
        for (RecordFacts record : facts) {
            record.year()
                    .filter(it -> it <= thisYear)
                    .ifPresent(year -> byYear.computeIfAbsent(year, unused -> new ArrayList<>())
                            .add(record));
        }
        if (byYear.isEmpty()) {
            return List.of();
        }
        return IntStream.rangeClosed(Math.max(byYear.firstKey(), byYear.lastKey() - YEARS + 1), byYear.lastKey())
                .mapToObj(year -> {
                    List<RecordFacts> records = byYear.getOrDefault(year, List.of());
                    return new YearTotals(
                            year, sum(records, RecordType.ACCESSION), sum(records, RecordType.DEACCESSION));
                })
                .toList();
    }

    private static Totals sum(List<RecordFacts> records, RecordType type) {
        return Totals.of(records.stream()
                .filter(it -> it.id().type() == type)
                .flatMap(it -> it.extent().measures().stream())
                .toList());
    }
}
