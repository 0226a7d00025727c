package org.accessio.leak;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Unique words to plant in secret places. Each remembers its place, so that a leak names the field. */
public final class Markers {
    /** Every marker starts with this, so one search by prefix looks for them all. */
    static final String PREFIX = "hushed";

    private static final Pattern MARKER = Pattern.compile(PREFIX + "\\d{4}q", Pattern.CASE_INSENSITIVE);

    private final Map<String, String> places = new LinkedHashMap<>();

    String next(String place) {
        String marker = String.format(Locale.ROOT, "%s%04dq", PREFIX, places.size());
        places.put(marker, place);
        return marker;
    }

    /** The first marker planted in a place whose name ends so. */
    String at(String place) {
        return places.entrySet().stream()
                .filter(it -> it.getValue().endsWith(place))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** The last such marker. Secrets are planted after what is shown. */
    String lastAt(String place) {
        return places.keySet().stream()
                .filter(it -> places.get(it).endsWith(place))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The places whose markers occur in a text. */
    public List<String> in(String text) {
        return MARKER.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(it -> places.get(it.toLowerCase(Locale.ROOT)))
                .distinct()
                .toList();
    }
}
