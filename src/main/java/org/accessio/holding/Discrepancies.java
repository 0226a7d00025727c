package org.accessio.holding;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.UnitSystem;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Figures and dates that are impossible or contradict each other. They are saved, with these warnings. */
public final class Discrepancies {
    private Discrepancies() {}

    public static List<Problem> of(Holdings<?> holdings) {
        List<Problem> found = new ArrayList<>();
        if (!holdings.excess().isEmpty()) {
            found.add(problem(Keys.EXTENT, "record.excess", describe(holdings.excess())));
        }
        for (Measure came : holdings.received().totals().measures()) {
            List<Measure> accounts = holdings.accounts(came).stream()
                    .map(it -> new Measure(it.max(BigDecimal.ZERO), came.unit(), false))
                    .distinct()
                    .toList();
            if (accounts.size() > 1) {
                found.add(problem(
                        Keys.EXTENT,
                        "holding.differ",
                        Words.join(
                                " / ",
                                accounts.stream()
                                        .map(it -> it.describe(UnitSystem.METRIC))
                                        .toList())));
            } else if (accounts.stream().anyMatch(it -> it.quantity().compareTo(came.quantity()) > 0)) {
                found.add(problem(Keys.EXTENT, "holding.retainedMore"));
            }
        }
        if (holdings.isSaidGone() && holdings.removals().isEmpty()) {
            found.add(problem(Keys.STATUS, "holding.noDeaccession"));
        }
        if (!holdings.unexplained().isEmpty()) {
            found.add(problem(Keys.EXTENT, "holding.unexplained", describe(holdings.unexplained())));
        }
        if (holdings.state() == State.NOT_ARRIVED && !holdings.removals().isEmpty()) {
            found.add(problem(Keys.STATUS, "holding.removedUnarrived"));
        }
        return found;
    }

    /** Those of one deaccession among its record's. */
    public static List<Problem> ofRemoval(Recorded deaccession, Recorded from, boolean anotherIsWhole) {
        List<Problem> found = new ArrayList<>();
        Optional<DateRange> date = Arrival.dateOf(deaccession);
        if (date.filter(it -> it.precision().isEmpty()).isPresent()) {
            found.add(problem(Keys.DATE, "holding.vagueDate"));
        }
        Arrival.of(from)
                .filter(it -> Span.of(date).last().isBefore(Span.of(it.date()).first()))
                .ifPresent(it -> found.add(problem(Keys.DATE, "holding.beforeArrival", it.text())));
        if (anotherIsWhole && Removal.isWhole(deaccession)) {
            found.add(problem(Keys.DEACCESSION_SCOPE, "holding.wholeTwice"));
        }
        return found;
    }

    /** The dates that lie after the day on which the record was saved. */
    public static List<Problem> ofDates(Recorded record, LocalDate saved, Meaning.Marks marks) {
        List<Problem> found = new ArrayList<>();
        Arrival.of(record)
                .filter(it -> State.hasArrived(record.content(), marks)
                        && it.firstDay().filter(saved::isBefore).isPresent())
                .ifPresent(it -> found.add(problem(Keys.EVENT, "holding.futureArrival", it.text())));
        for (String text : record.content().texts(Keys.DATE_OF_MATERIAL)) {
            // The 2020s and the 21st century end in the future too, without naming a year there.
            record.readDate(text).understood().stream()
                    .flatMap(it -> Stream.of(Optional.ofNullable(it.earliest()), Optional.ofNullable(it.latest())))
                    .flatMap(Optional::stream)
                    .filter(it -> it.getYear() > saved.getYear() && text.contains(String.valueOf(it.getYear())))
                    .findFirst()
                    .ifPresent(unused -> found.add(problem(Keys.DATE_OF_MATERIAL, "holding.futureMaterial", text)));
        }
        return found;
    }

    private static Words describe(Totals totals) {
        return totals.describe(UnitSystem.METRIC);
    }

    private static Problem problem(String key, String message, Object... arguments) {
        return new Problem(key, "", Messages.get(message, arguments));
    }
}
