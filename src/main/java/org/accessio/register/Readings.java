package org.accessio.register;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.text.Folding;

/**
 * How the dates and extents of one record were understood when it was saved, by their text. Each is read, unknown or
 * unread.
 */
public record Readings(Map<String, Reading<DateRange>> dates, Map<String, Reading<List<Measure>>> extents) {
    public static final Readings NONE = new Readings(Map.of(), Map.of());

    private static final Set<String> UNKNOWN =
            Set.of("unknown", "notyetdetermined", "inconnu", "inconnue", "indetermine");
    private static final int LONGEST_UNKNOWN = 30;

    /** Whether a name says outright that it is not known. */
    public static boolean statesUnknown(String name) {
        return name.length() <= LONGEST_UNKNOWN && UNKNOWN.contains(Folding.key(name));
    }

    public Reading<DateRange> date(String text) {
        return dates.getOrDefault(text, new Reading.Unread<>());
    }

    public Reading<List<Measure>> extent(String text) {
        return extents.getOrDefault(text, new Reading.Unread<>());
    }

    /** These readings and others, which win where both have a text. */
    Readings and(Readings others) {
        Map<String, Reading<DateRange>> allDates = new HashMap<>(dates);
        allDates.putAll(others.dates);
        Map<String, Reading<List<Measure>>> allExtents = new HashMap<>(extents);
        allExtents.putAll(others.extents);
        return new Readings(allDates, allExtents);
    }
}
