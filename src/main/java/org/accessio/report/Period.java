package org.accessio.report;

import java.time.LocalDate;
import java.util.Objects;
import org.accessio.holding.Span;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.Reading;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** The days that a report covers. Both ends are included, and either may be left open. */
public record Period(@Nullable LocalDate from, @Nullable LocalDate to) {
    public static final Period ALWAYS = new Period(null, null);

    public Period {
        if (from != null && to != null && to.isBefore(from)) {
            throw new Refusal(Messages.get("report.period.backwards", from, to));
        }
    }

    /** The first day of a typed day, month or year; none when nothing was typed. */
    public static @Nullable LocalDate start(String typed) {
        return typed.isBlank() ? null : read(typed).earliest();
    }

    /** The last day of a typed day, month or year; none when nothing was typed. */
    public static @Nullable LocalDate end(String typed) {
        return typed.isBlank() ? null : read(typed).latest();
    }

    private static DateRange read(String typed) {
        return switch (Dates.read(typed, DateOrder.UNDECIDED)) {
            case Reading.Read<DateRange>(DateRange range)
            when range.precision().isPresent() && !range.approximate() -> range;
            case Reading.Ambiguous<DateRange>(Words why) -> throw new Refusal(why);
            case Reading.Impossible<DateRange>(Words why) -> throw new Refusal(why);
            default -> throw new Refusal(Messages.get("report.period.unread", typed));
        };
    }

    Span span() {
        return new Span(
                Objects.requireNonNullElse(from, Span.UNKNOWN.first()),
                Objects.requireNonNullElse(to, Span.UNKNOWN.last()));
    }

    /** Whether the whole of a date lies in the period. The queries judge alike. */
    boolean surelyHolds(Span date) {
        return !date.first().isBefore(span().first()) && !date.last().isAfter(span().last());
    }

    /** Whether a date may or may not lie in the period, as an unknown one may. */
    boolean doubts(Span date) {
        return !surelyHolds(date)
                && !date.last().isBefore(span().first())
                && !date.first().isAfter(span().last());
    }

    public Words describe() {
        if (from == null) {
            return to == null ? Messages.get("report.period.always") : Messages.get("report.period.until", to);
        }
        return to == null ? Messages.get("report.period.since", from) : Messages.get("report.period.between", from, to);
    }
}
