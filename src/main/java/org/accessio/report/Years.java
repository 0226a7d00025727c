package org.accessio.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.accessio.register.RecordId;
import org.accessio.report.Figure.Amount;
import org.accessio.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** The date and extent of every accession and deaccession, filed by year. Only a year that changes is added up again. */
final class Years {
    private record Movement(
            RecordId id,
            @Nullable LocalDate earliest,
            @Nullable LocalDate latest,
            Amount extent) {
        Optional<Integer> year() {
            return earliest != null && latest != null && earliest.getYear() == latest.getYear()
                    ? Optional.of(earliest.getYear())
                    : Optional.empty();
        }

        boolean isIn(Period period) {
            return period.surelyHolds(earliest, latest);
        }
    }

    private final Map<Optional<Integer>, Map<RecordId, Movement>> byYear =
            new TreeMap<>(Comparator.comparing(it -> it.orElse(Integer.MAX_VALUE)));
    private final Map<Optional<Integer>, YearTotals> sums = new HashMap<>();

    void add(Line line) {
        Movement movement = new Movement(line.id, line.earliest, line.latest, line.extent());
        byYear.computeIfAbsent(movement.year(), unused -> new HashMap<>()).put(line.id, movement);
        sums.remove(movement.year());
    }

    void remove(RecordId id) {
        byYear.forEach((year, movements) -> {
            if (movements.remove(id) != null) {
                sums.remove(year);
            }
        });
    }

    void clear() {
        byYear.clear();
        sums.clear();
    }

    /** The years in which something came or went in the period, oldest first. */
    List<YearTotals> totals(Period period) {
        return byYear.entrySet().stream()
                .map(it -> period.equals(Period.ALWAYS)
                        ? sums.computeIfAbsent(
                                it.getKey(), year -> sum(year, it.getValue().values(), period))
                        : sum(it.getKey(), it.getValue().values(), period))
                .filter(it -> it.accessions() + it.deaccessions() > 0)
                .toList();
    }

    /** The records that surely or possibly lie in the period. */
    List<RecordId> candidates(Period period) {
        return touching(period).map(Movement::id).toList();
    }

    /** The records that possibly lie in the period, but not surely. */
    List<RecordId> doubtful(Period period) {
        return period.equals(Period.ALWAYS)
                ? List.of()
                : touching(period)
                        .filter(it -> !it.isIn(period))
                        .map(Movement::id)
                        .toList();
    }

    private Stream<Movement> touching(Period period) {
        return byYear.entrySet().stream()
                .filter(it -> it.getKey()
                        .map(year -> period.mayHold(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)))
                        .orElse(true))
                .flatMap(it -> it.getValue().values().stream())
                .filter(it -> period.mayHold(it.earliest(), it.latest()));
    }

    private static YearTotals sum(Optional<Integer> year, Collection<Movement> movements, Period period) {
        List<Movement> received = new ArrayList<>();
        List<Movement> removed = new ArrayList<>();
        movements.stream()
                .filter(it -> it.isIn(period))
                .forEach(it -> (it.id().type() == RecordType.ACCESSION ? received : removed).add(it));
        return new YearTotals(
                year,
                received.size(),
                Amount.sum(received, Movement::extent),
                removed.size(),
                Amount.sum(removed, Movement::extent));
    }
}
