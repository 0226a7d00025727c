package org.accessio.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.report.Figure.Amount;

/**
 * What came and went in one year.
 *
 * @param year empty for the records whose dates lie in no single year
 */
public record YearTotals(Optional<Integer> year, int accessions, Amount received, int deaccessions, Amount removed) {
    static YearTotals sum(List<YearTotals> years) {
        return new YearTotals(
                Optional.empty(),
                years.stream().mapToInt(YearTotals::accessions).sum(),
                Amount.sum(years, YearTotals::received),
                years.stream().mapToInt(YearTotals::deaccessions).sum(),
                Amount.sum(years, YearTotals::removed));
    }

    /** The years in which something surely came or went in the period, oldest first. */
    static List<YearTotals> of(List<Flow> flows, Period period, FiscalYear calendar) {
        return flows.stream()
                .filter(it -> period.surelyHolds(it.date()))
                .collect(Collectors.groupingBy(it -> calendar.of(it.date())))
                .entrySet()
                .stream()
                .map(year -> {
                    List<Flow> in = year.getValue().stream()
                            .filter(it -> it.way() == Flow.Way.RECEIVED)
                            .toList();
                    List<Flow> out = year.getValue().stream()
                            .filter(it -> it.way() != Flow.Way.RECEIVED)
                            .toList();
                    return new YearTotals(
                            year.getKey(),
                            Flow.count(in),
                            Flow.sum(in),
                            Flow.count(out),
                            Flow.sum(out).negated());
                })
                .sorted(Comparator.comparing(it -> it.year().orElse(Integer.MAX_VALUE)))
                .toList();
    }
}
