package org.accessio.holding;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.accessio.measure.DateRange;
import org.accessio.measure.Reading;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;

/** When an accession arrived: its earliest physical transfer. One whose date is not known counts only if all are so. */
public record Arrival(Entry event, Optional<DateRange> date) {
    public static Optional<Arrival> of(Recorded record) {
        return of(record.content(), record::readDate);
    }

    public static Optional<Arrival> of(Entry content, Function<String, Reading<DateRange>> reader) {
        return content.entries(Keys.EVENT).stream()
                .filter(it -> it.is(Keys.EVENT_TYPE, KnownTerms.PHYSICAL_TRANSFER))
                .map(it -> new Arrival(
                        it,
                        it.text(Keys.EVENT_DATE)
                                .flatMap(text -> reader.apply(text).understood())))
                .min(Comparator.comparing((Arrival it) -> it.date.isEmpty())
                        .thenComparing(it -> Span.of(it.date).first()));
    }

    /** The date by which a record is listed: an accession's arrival, or a deaccession's own. */
    public static Optional<DateRange> dateOf(Recorded record) {
        return record.type() == RecordType.DEACCESSION
                ? record.content()
                        .text(Keys.DATE)
                        .flatMap(it -> record.readDate(it).understood())
                : of(record).flatMap(Arrival::date);
    }

    /** In the archivist's words. */
    public String text() {
        return event.text(Keys.EVENT_DATE).orElse("");
    }

    public Optional<LocalDate> firstDay() {
        return date.map(DateRange::earliest);
    }
}
