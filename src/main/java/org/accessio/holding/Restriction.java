package org.accessio.holding;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A rights entry that closes or limits material. It stands past its end, until a person lifts it.
 *
 * @param end its last day
 */
public record Restriction(Entry entry, Optional<LocalDate> start, Optional<LocalDate> end) {
    /** Those that nobody has lifted. */
    public static List<Restriction> of(Recorded record, Meaning.Marks marks) {
        return record.content().entries(Keys.RIGHTS).stream()
                .flatMap(it -> of(it, record, marks).stream())
                .toList();
    }

    /** What staff have entered stands before the words. Words about access that are not plainly open are taken as closed. */
    public static Optional<Restriction> of(Entry entry, Recorded record, Meaning.Marks marks) {
        RightsWords words = new RightsWords(text(entry));
        boolean ofAccess = entry.is(Keys.RIGHTS_TYPE, KnownTerms.ACCESS);
        boolean restricts = entry.has(Keys.RESTRICTS)
                ? entry.flag(Keys.RESTRICTS)
                : words.closes()
                        || (ofAccess && !words.isPlainlyOpen())
                        || (entry.has(Keys.RIGHTS_END)
                                && (ofAccess || entry.is(Keys.RIGHTS_TYPE, KnownTerms.NS + "use")))
                        || entry.is(
                                Keys.RIGHTS_NOTE,
                                Messages.get("layout.stored.restricted").english());
        return !restricts
                ? Optional.empty()
                : Optional.of(new Restriction(
                        entry,
                        day(entry, Keys.RIGHTS_START).or(words::start),
                        day(entry, Keys.RIGHTS_END).or(() -> words.end(anchors(record, marks)))));
    }

    /** How a rights entry is understood; no words if it has nothing to do with closing. */
    public static Words understanding(Entry entry, Recorded record, Meaning.Marks marks) {
        return of(entry, record, marks)
                .map(Restriction::describe)
                .orElseGet(
                        () -> isLifted(entry, record, marks) ? Messages.get("holding.restriction.lifted") : Words.NONE);
    }

    /** Whether its words would restrict, but staff have said that it does not. */
    public static boolean isLifted(Entry entry, Recorded record, Meaning.Marks marks) {
        return entry.is(Keys.RESTRICTS, "false")
                && of(entry.without(Keys.RESTRICTS), record, marks).isPresent();
    }

    public boolean hasStarted(LocalDate today) {
        return start.filter(today::isBefore).isEmpty();
    }

    public boolean hasEnded(LocalDate today) {
        return end.filter(today::isAfter).isPresent();
    }

    /** Whether it is yet to start, in force, or waiting to be lifted. */
    public Words standing(LocalDate today) {
        return Messages.get(
                "holding.standing." + (hasEnded(today) ? "ended" : hasStarted(today) ? "inForce" : "toCome"));
    }

    public String text() {
        return text(entry);
    }

    public Words describe() {
        Words until = end.map(it -> Messages.get("holding.restriction.until", it))
                .orElseGet(() -> Messages.get("holding.restriction.noEnd"));
        return start.map(it -> Messages.get("holding.restriction.from", until, it))
                .orElse(until);
    }

    private static String text(Entry entry) {
        return entry.text(Keys.RIGHTS_VALUE).or(() -> entry.text(Keys.VALUE)).orElse("");
    }

    private static Optional<LocalDate> day(Entry entry, String key) {
        return entry.text(key)
                .flatMap(it -> Dates.read(it, DateOrder.UNDECIDED).understood())
                .map(DateRange::latest);
    }

    private static RightsWords.Anchors anchors(Recorded record, Meaning.Marks marks) {
        return new RightsWords.Anchors(
                Arrival.dateOf(record).map(DateRange::latest),
                Due.dates(record, marks, Meaning.PASSES_TITLE).stream()
                        .map(it -> it.getValue().last())
                        .max(Comparator.naturalOrder()),
                record.content()
                        .text(Keys.DATE_OF_MATERIAL)
                        .flatMap(it -> record.readDate(it).understood())
                        .map(DateRange::latest));
    }
}
