package org.accessio.holding;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * Something about held material that a person must see to. Nothing happens by the clock.
 *
 * @param basis the rights entry or event that sets it
 * @param day the first on which it is due
 */
public record Due(Reason reason, Entry basis, LocalDate day) {
    /** What falls due. */
    public enum Reason {
        RESTRICTION,
        DEPOSIT,
        REVIEW;

        public Words label() {
            return Messages.get("holding.due." + name().toLowerCase(Locale.ROOT));
        }

        /** The key of the element that its basis belongs to. */
        public String element() {
            return this == RESTRICTION ? Keys.RIGHTS : Keys.EVENT;
        }
    }

    /** Past and future, the earliest first. A later end of deposit or date of review replaces an earlier one. */
    public static List<Due> of(Holdings<?> holdings, Meaning.Marks marks) {
        if (holdings.state() != State.HELD) {
            return List.of();
        }
        Recorded record = holdings.record();
        List<Due> due = new ArrayList<>();
        Restriction.of(record, marks)
                .forEach(it ->
                        it.end().ifPresent(end -> due.add(new Due(Reason.RESTRICTION, it.entry(), end.plusDays(1)))));
        latest(record, marks, Meaning.ENDS_DEPOSIT)
                .filter(unused -> Title.of(record.content(), marks) != Title.PASSED)
                .ifPresent(it -> due.add(new Due(
                        Reason.DEPOSIT, it.getKey(), it.getValue().last().plusDays(1))));
        latest(record, marks, Meaning.CALLS_FOR_REVIEW)
                .filter(it -> dates(record, marks, Meaning.COMPLETES_REVIEW).stream()
                        .allMatch(done ->
                                done.getValue().last().isBefore(it.getValue().sortDay())))
                .ifPresent(it -> due.add(
                        new Due(Reason.REVIEW, it.getKey(), it.getValue().sortDay())));
        return due.stream()
                .filter(it -> it.day.isBefore(Span.UNKNOWN.last()))
                .sorted(Comparator.comparing(Due::day))
                .toList();
    }

    public boolean hasCome(LocalDate today) {
        return !today.isBefore(day);
    }

    /** The events with a meaning whose dates could be read. */
    static List<Map.Entry<Entry, Span>> dates(Recorded record, Meaning.Marks marks, Meaning meaning) {
        return record.content().entries(Keys.EVENT).stream()
                .filter(it -> marks.on(it, Keys.EVENT_TYPE, meaning))
                .flatMap(event -> event
                        .text(Keys.EVENT_DATE)
                        .flatMap(it -> record.readDate(it).understood())
                        .filter(it -> it.latest() != null)
                        .map(it -> Map.entry(event, Span.of(Optional.of(it))))
                        .stream())
                .toList();
    }

    private static Optional<Map.Entry<Entry, Span>> latest(Recorded record, Meaning.Marks marks, Meaning meaning) {
        return dates(record, marks, meaning).stream()
                .max(Comparator.comparing(it -> it.getValue().last()));
    }
}
