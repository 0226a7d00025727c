package org.accessio.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.jena.atlas.web.AcceptList;
import org.apache.jena.atlas.web.MediaRange;
import org.jspecify.annotations.Nullable;

/** What an {@code Accept} header asks for, as Jena reads it. */
public final class Accepted {
    private final List<MediaRange> ranges;

    /** No header accepts anything. */
    public Accepted(@Nullable String header) {
        ranges = new AcceptList(header == null || header.isBlank() ? "*/*" : header.toLowerCase(Locale.ROOT)).entries();
    }

    /** Whether it names a type whose name holds this text, as a browser names HTML. */
    public boolean names(String part) {
        return ranges.stream().anyMatch(it -> name(it).contains(part));
    }

    /**
     * The weight of the most exact range that fits a format, with a hair more for exactness to settle ties.
     *
     * @param types the format's own media type, then others that it answers to
     */
    public double liking(List<String> types) {
        return ranges.stream()
                .filter(range -> exactness(range, types) > 0)
                .max(Comparator.comparingInt(range -> exactness(range, types)))
                .map(range -> range.get_q() * (1 + exactness(range, types) / 1e6))
                .orElse(0.0);
    }

    private static int exactness(MediaRange range, List<String> types) {
        String wanted = name(range);
        if (types.contains(wanted)) {
            return wanted.equals(types.getFirst()) ? 4 : 3;
        }
        if (wanted.endsWith("/*") && types.getFirst().startsWith(wanted.replace("*", ""))) {
            return 2;
        }
        return wanted.equals("*/*") ? 1 : 0;
    }

    private static String name(MediaRange range) {
        return range.getType() + "/" + range.getSubType();
    }
}
