package org.accessio.holding;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.accessio.measure.DateRange;
import org.accessio.measure.Totals;
import org.accessio.schema.Keys;

/**
 * The holdings of one record from day to day. Anything counts from the last day on which it can have happened, and
 * what has no date of its own, such as an Extent retained, counts from the arrival.
 */
final class HoldingsOverTime {
    private final Holdings<?> holdings;
    private final LocalDate arrival;

    HoldingsOverTime(Holdings<?> holdings) {
        this.holdings = holdings;
        this.arrival = Span.of(Arrival.dateOf(holdings.record())).last();
    }

    SortedMap<LocalDate, Totals> adjustments() {
        SortedMap<LocalDate, Totals> removed = new TreeMap<>(Map.of(arrival, Totals.NONE));
        holdings.removals()
                .forEach(it -> removed.merge(it.span().last(), it.extent().totals(), Totals::plus));
        Optional<LocalDate> end = end();
        end.ifPresent(it -> removed.putIfAbsent(it, Totals.NONE));
        Totals received = holdings.received().totals();
        Totals explained = holdings.isSaidGone() && end.isEmpty()
                ? holdings.statedRemoved()
                : holdings.left().totals().plus(holdings.statedRemoved());
        Totals kept = received.minus(received.minus(explained).positive());

        SortedMap<LocalDate, Totals> adjustments = new TreeMap<>();
        Totals held = Totals.NONE;
        for (Map.Entry<LocalDate, Totals> step : removed.entrySet()) {
            LocalDate day = step.getKey();
            kept = kept.minus(step.getValue());
            Totals expected =
                    held.plus(day.equals(arrival) ? received : Totals.NONE).minus(step.getValue());
            held = day.isBefore(arrival) || end.filter(it -> !it.isAfter(day)).isPresent()
                    ? Totals.NONE
                    : kept.positive();
            Optional.of(held.minus(expected).nonZero())
                    .filter(it -> !it.isEmpty())
                    .ifPresent(it -> adjustments.put(day, it));
        }
        return adjustments;
    }

    /** The day by which a deaccession of the whole, or a dated event, had taken the rest. */
    private Optional<LocalDate> end() {
        Stream<LocalDate> events = holdings.endings().stream()
                .flatMap(it -> it.texts(Keys.EVENT_DATE).stream())
                .flatMap(it -> holdings.record().readDate(it).understood().map(DateRange::latest).stream());
        return Stream.concat(
                        holdings.removals().stream()
                                .filter(Removal::isWhole)
                                .map(it -> it.span().last()),
                        events)
                .min(Comparator.naturalOrder());
    }
}
