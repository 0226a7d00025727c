package org.accessio.holding;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.text.Folding;

/** A place on the shelves. Its parts nest from the left, as in "Vault A, Range 1, Shelf 3". */
public record Location(List<String> parts) {
    private static final Pattern BETWEEN = Pattern.compile("[,>›]|\\s/\\s");
    private static final int DEEPEST = 12;

    public static Location of(String text) {
        return new Location(Stream.of(BETWEEN.split(text, DEEPEST))
                .map(it -> it.strip().replaceAll("\\s+", " "))
                .filter(it -> !it.isEmpty())
                .toList());
    }

    /** The outermost place first, and this one last. */
    public List<Location> withEnclosing() {
        return IntStream.rangeClosed(1, parts.size())
                .mapToObj(it -> new Location(parts.subList(0, it)))
                .toList();
    }

    /** What two spellings of one place have in common. */
    public String key() {
        return Folding.plain(text());
    }

    public String text() {
        return String.join(", ", parts);
    }
}
