package org.accessio.report;

import java.util.List;
import java.util.Optional;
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
}
