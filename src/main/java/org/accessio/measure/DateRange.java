package org.accessio.measure;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** The first and last day that a date text can mean. One end may be open, as in "before 1867" or "1995-". */
public record DateRange(
        @Nullable LocalDate earliest, @Nullable LocalDate latest, boolean approximate) {
    public DateRange {
        if (earliest == null ? latest == null : latest != null && latest.isBefore(earliest)) {
            throw new IllegalArgumentException("Not a range: " + earliest + " to " + latest);
        }
    }

    /** Present when the range is exactly one day, one calendar month or one calendar year. */
    public Optional<Precision> precision() {
        if (earliest == null || latest == null) {
            return Optional.empty();
        }
        Precision precision = coarsest();
        return truncated(earliest, precision).equals(truncated(latest, precision))
                ? Optional.of(precision)
                : Optional.empty();
    }

    /** The range in words, such as "1890 to 1954, approximate". */
    public Words describe() {
        Words range;
        if (earliest == null) {
            range = Messages.get("measure.until", show(Objects.requireNonNull(latest)));
        } else if (latest == null) {
            range = Messages.get("measure.from", show(earliest));
        } else if (precision().isPresent()) {
            range = show(earliest);
        } else {
            range = Messages.get("measure.range", show(earliest), show(latest));
        }
        return approximate ? Messages.get("measure.approximateDate", range) : range;
    }

    private Precision coarsest() {
        if ((earliest == null || earliest.getDayOfYear() == 1)
                && (latest == null || latest.getDayOfYear() == latest.lengthOfYear())) {
            return Precision.YEAR;
        }
        boolean wholeMonths = (earliest == null || earliest.getDayOfMonth() == 1)
                && (latest == null || latest.getDayOfMonth() == latest.lengthOfMonth());
        return wholeMonths ? Precision.MONTH : Precision.DAY;
    }

    private static LocalDate truncated(LocalDate date, Precision precision) {
        return switch (precision) {
            case DAY -> date;
            case MONTH -> date.withDayOfMonth(1);
            case YEAR -> date.withDayOfYear(1);
        };
    }

    private Words show(LocalDate date) {
        String pattern = switch (coarsest()) {
            case DAY -> "d MMMM u";
            case MONTH -> "MMMM u";
            case YEAR -> "u";
        };
        String french =
                DateTimeFormatter.ofPattern(pattern, Language.FRENCH.locale()).format(date);
        return new Words(
                DateTimeFormatter.ofPattern(pattern, Language.ENGLISH.locale()).format(date),
                french.startsWith("1 ") ? "1er" + french.substring(1) : french);
    }
}
