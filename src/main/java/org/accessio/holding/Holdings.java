package org.accessio.holding;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;

/** What an accession or resource received, what its own deaccessions removed, and what remains. */
public final class Holdings<R extends Recorded> {
    private final R record;
    private final Meaning.Marks marks;
    private final Extent received;
    private final Extent retained;
    private final Extent saidRemoved;
    private final List<Removal<R>> removals = new ArrayList<>();
    private Extent removed = Extent.NOTHING;
    private Extent stated = Extent.NOTHING;

    public Holdings(R record, List<R> deaccessions, Meaning.Marks marks) {
        this.record = record;
        this.marks = marks;
        received = State.hasArrived(record.content(), marks) ? Extent.of(record) : Extent.NOTHING;
        retained = Extent.ofType(record, KnownTerms.EXTENT_RETAINED);
        saidRemoved = Extent.ofType(record, KnownTerms.EXTENT_REMOVED);
        // A deaccession of the whole comes after every other that it can have followed.
        deaccessions.stream()
                .sorted(Comparator.comparing((R it) -> Removal.isWhole(it)
                                ? Removal.span(it).last()
                                : Removal.span(it).first())
                        .thenComparing(Removal::isWhole))
                .forEach(this::remove);
    }

    private void remove(R deaccession) {
        boolean workedOut = Removal.isWhole(deaccession)
                && Extent.texts(deaccession).stream()
                        .allMatch(it -> deaccession.readExtent(it) instanceof Reading.Unknown);
        Extent extent = !workedOut
                ? Extent.of(deaccession)
                : removals.stream().anyMatch(Removal::isWhole) ? Extent.NOTHING : left();
        removals.add(new Removal<>(deaccession, extent, workedOut));
        removed = removed.plus(extent);
        stated = workedOut ? stated : stated.plus(extent);
    }

    public R record() {
        return record;
    }

    /** Oldest first. */
    public List<Removal<R>> removals() {
        return Collections.unmodifiableList(removals);
    }

    public Extent received() {
        return received;
    }

    public Extent removed() {
        return removed;
    }

    /** Only the kinds of which something is left. */
    public Extent remaining() {
        return state() == State.HELD ? left() : Extent.NOTHING;
    }

    public State state() {
        if (!State.hasArrived(record.content(), marks)) {
            return State.NOT_ARRIVED;
        }
        boolean usedUp = received.complete()
                && retained.complete()
                && !received.totals().positive().isEmpty()
                && left().totals().isEmpty();
        return usedUp || isSaidGone() || removals.stream().anyMatch(Removal::isWhole) ? State.GONE : State.HELD;
    }

    /** Whether it is an accession that is held, and neither processed nor closed. */
    public boolean isBacklog() {
        return record.type() == RecordType.ACCESSION
                && state() == State.HELD
                && !marks.on(record.content(), Keys.STATUS, Meaning.PROCESSED)
                && !marks.on(record.content(), Keys.STATUS, Meaning.CLOSED);
    }

    /** By how much more of a kind was removed than received. */
    public Totals excess() {
        return removed.totals().minus(received.totals()).positive().only(it -> received.has(it.unit()));
    }

    /** What was removed in a kind of unit that nothing was received in, and so cannot be taken off. */
    public Totals unmatched() {
        return removed.totals().only(it -> !received.has(it.unit()));
    }

    /** The changes in the holdings that are neither the receipt nor a removal, by the first day on which they count. */
    public SortedMap<LocalDate, Totals> adjustments() {
        return new HoldingsOverTime(this).adjustments();
    }

    /** What is gone although the deaccessions, all of them measured, leave it. */
    Totals unexplained() {
        return state() == State.GONE && stated.complete() && removals.stream().noneMatch(Removal::workedOut)
                ? left().totals().only(it -> stated.has(it.unit()) && !it.approximate())
                : Totals.NONE;
    }

    /** Whether its status or an event says that it is gone. */
    boolean isSaidGone() {
        return marks.on(record.content(), Keys.STATUS, Meaning.GONE)
                || !endings().isEmpty();
    }

    /** The events that say that it is gone. */
    List<Entry> endings() {
        return record.content().entries(Keys.EVENT).stream()
                .filter(it -> marks.on(it, Keys.EVENT_TYPE, Meaning.GONE))
                .toList();
    }

    /** What the deaccessions that state an extent, any Extent removed and any Extent retained each leave of a kind. */
    List<BigDecimal> accounts(Measure came) {
        Unit unit = came.unit();
        Stream<BigDecimal> less = Stream.of(stated, saidRemoved)
                .filter(it -> it.has(unit))
                .map(it -> came.quantity().subtract(it.totals().quantity(unit)));
        return Stream.concat(
                        less,
                        Stream.of(retained)
                                .filter(it -> it.has(unit))
                                .map(it -> it.totals().quantity(unit)))
                .toList();
    }

    /** What the figures leave, whatever the state. */
    Extent left() {
        Totals left = Totals.of(received.totals().measures().stream()
                .map(came -> new Measure(
                        accounts(came).stream().reduce(came.quantity(), BigDecimal::min),
                        came.unit(),
                        Stream.of(received, stated, saidRemoved, retained)
                                .flatMap(it -> it.totals().measures().stream())
                                .anyMatch(it -> it.approximate() && it.unit().equals(came.unit()))))
                .toList());
        boolean sure = Stream.of(received, stated, saidRemoved, retained)
                .allMatch(it -> it.complete()
                        && it.totals().measures().stream().allMatch(measure -> received.has(measure.unit())));
        return new Extent(left.positive(), sure && excess().isEmpty());
    }

    Totals statedRemoved() {
        return stated.totals();
    }
}
