package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.register.Readings;
import org.accessio.schema.Entry;

/**
 * Which of its two meanings a date or an extent has, written as in {@code dmy: 03/04/2020}. It names the text and not
 * the result, so a text that is edited in the file is simply read afresh.
 */
public record ReadAs(Way way, String text) {
    /** The key in JSON, which no element can have. */
    public static final String KEY = "_readAs";

    private static final String SEPARATOR = ": ";
    private static final Pattern PLAIN_DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    /** A way to read. {@code UNREAD} is for a date whose meaning nobody has settled. */
    public enum Way {
        DMY,
        MDY,
        UNREAD,
        POINT,
        COMMA;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What must be said of the content's texts for another register to read them as this one did. */
    public static List<ReadAs> of(Entry content, Readings readings) {
        List<ReadAs> needed = new ArrayList<>();
        readings.dates().forEach((text, stored) -> {
            if (!PLAIN_DAY.matcher(text).matches() && isOpen(Dates.read(text, DateOrder.UNDECIDED), stored)) {
                Stream.of(Way.DMY, Way.MDY, Way.UNREAD)
                        .map(way -> new ReadAs(way, text))
                        .filter(it ->
                                it.date().equals(stored) && (stored.understood().isPresent() || it.way == Way.UNREAD))
                        .findFirst()
                        .ifPresent(needed::add);
            }
        });
        readings.extents().forEach((text, stored) -> {
            if (isOpen(Extents.read(text, DecimalMark.UNDECIDED), stored)) {
                Stream.of(Way.POINT, Way.COMMA)
                        .map(way -> new ReadAs(way, text))
                        .filter(it -> it.extent().equals(stored)
                                && stored.understood().isPresent())
                        .findFirst()
                        .ifPresent(needed::add);
            }
        });
        // The readings of a reader's view still include those of the entries that it hides.
        return needed.stream()
                .filter(it -> content.holds(it.text()))
                .sorted(Comparator.comparing(ReadAs::toString))
                .toList();
    }

    static Optional<ReadAs> parse(String written) {
        return Arrays.stream(Way.values())
                .filter(way -> written.startsWith(way.key() + SEPARATOR))
                .findFirst()
                .map(way -> new ReadAs(way, written.substring(way.key().length() + SEPARATOR.length())));
    }

    static Readings settle(List<ReadAs> all) {
        Map<String, Reading<DateRange>> dates = new HashMap<>();
        Map<String, Reading<List<Measure>>> extents = new HashMap<>();
        for (ReadAs one : all) {
            switch (one.way) {
                case DMY, MDY, UNREAD -> dates.put(one.text, one.date());
                case POINT, COMMA -> extents.put(one.text, one.extent());
            }
        }
        return new Readings(dates, extents);
    }

    @Override
    public String toString() {
        return way.key() + SEPARATOR + text;
    }

    private static <T> boolean isOpen(Reading<T> afresh, Reading<T> stored) {
        return afresh instanceof Reading.Ambiguous<T> || (stored instanceof Reading.Read<T> && !afresh.equals(stored));
    }

    private Reading<DateRange> date() {
        return way == Way.UNREAD
                ? new Reading.Unread<>()
                : storable(Dates.read(text, way == Way.DMY ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST));
    }

    private Reading<List<Measure>> extent() {
        return storable(Extents.read(text, way == Way.POINT ? DecimalMark.POINT : DecimalMark.COMMA));
    }

    private static <T> Reading<T> storable(Reading<T> reading) {
        return reading instanceof Reading.Read<T> || reading instanceof Reading.Unknown<T>
                ? reading
                : new Reading.Unread<>();
    }
}
