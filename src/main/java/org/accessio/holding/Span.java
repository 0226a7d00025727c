package org.accessio.holding;

import java.time.LocalDate;
import java.util.Optional;
import org.accessio.measure.DateRange;

/** The first and last day on which something can have happened. An end that is open or unknown is the end of time. */
public record Span(LocalDate first, LocalDate last) {
    public static final Span UNKNOWN = new Span(LocalDate.of(1, 1, 1), LocalDate.of(9999, 12, 31));

    public static Span of(Optional<DateRange> range) {
        return new Span(
                range.map(DateRange::earliest).orElse(UNKNOWN.first),
                range.map(DateRange::latest).orElse(UNKNOWN.last));
    }

    /** A record's own gives most exact days the same few places in a hash table. */
    @Override
    public int hashCode() {
        return 30 * first.hashCode() + last.hashCode();
    }

    /** A day to sort by, with unknown dates last. */
    public LocalDate sortDay() {
        return first.equals(UNKNOWN.first) ? last : first;
    }
}
