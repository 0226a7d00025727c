package org.accessio.web.record;

import java.util.List;
import java.util.function.Function;
import org.accessio.holding.Recorded;
import org.accessio.holding.Restriction;
import org.accessio.holding.Valuation;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.measure.Totals;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** How a date or an extent is understood, in words to put beside what was typed. */
public final class Understanding {
    private Understanding() {}

    /** A text that is among the stored readings keeps that reading. Other kinds of value have no words. */
    public static Words of(Register register, Kind kind, String text, Readings stored) {
        if (text.isBlank()) {
            return Words.NONE;
        } else if (kind == Kind.DATE) {
            Reading<DateRange> reading = stored.dates().containsKey(text)
                    ? stored.date(text)
                    : Dates.read(text, register.settings().get(RegisterSettings.DATE_ORDER));
            return describe(reading, DateRange::describe, Messages.get("record.unreadDate"));
        } else if (kind == Kind.EXTENT) {
            Reading<List<Measure>> reading = stored.extents().containsKey(text)
                    ? stored.extent(text)
                    : Extents.read(text, DecimalMark.UNDECIDED);
            return describe(
                    reading,
                    it -> Totals.of(it).describe(register.settings().get(RegisterSettings.UNITS)),
                    Messages.get("record.unreadExtent"));
        }
        return Words.NONE;
    }

    private static <T> Words describe(Reading<T> reading, Function<T, Words> value, Words unread) {
        return switch (reading) {
            case Reading.Read<T> read -> Messages.get("record.readAs", value.apply(read.value()));
            case Reading.Unknown<T> unused -> Messages.get("record.readAsUnknown");
            case Reading.Unread<T> unused -> unread;
            case Reading.Ambiguous<T> ambiguous -> ambiguous.why();
            case Reading.Impossible<T> impossible -> impossible.why();
        };
    }

    /** Whether an element is the main value of an entry that is read as a whole. */
    public static boolean readsEntry(Element part) {
        return part.key().equals(Keys.RIGHTS_VALUE) || part.key().equals(Keys.APPRAISAL_VALUE);
    }

    /** How a rights entry or an appraisal is understood within a record. Other entries have no words. */
    public static Words ofEntry(Register register, String key, Entry entry, Recorded record) {
        return switch (key) {
            case Keys.RIGHTS -> Restriction.understanding(entry, record, register.terms());
            case Keys.APPRAISAL ->
                Valuation.of(entry, register.terms(), register.settings().get(RegisterSettings.CURRENCY))
                        .map(Valuation::describe)
                        .orElse(Words.NONE);
            default -> Words.NONE;
        };
    }
}
