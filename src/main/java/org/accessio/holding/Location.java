package org.accessio.holding;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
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

    /** Where a record's material is: with its boxes, and at its storage location unless every box has a place of its own. */
    public static List<Location> allOf(Entry content) {
        List<Entry> boxes = content.entries(Keys.CONTAINER);
        return (boxes.isEmpty()
                        ? content.texts(Keys.STORAGE_LOCATION).stream().map(Location::of)
                        : boxes.stream().flatMap(it -> ofBox(it, content).stream()))
                .distinct()
                .toList();
    }

    public static List<Location> ofBox(Entry box, Entry content) {
        return (box.has(Keys.CONTAINER_LOCATION)
                        ? box.texts(Keys.CONTAINER_LOCATION)
                        : content.texts(Keys.STORAGE_LOCATION))
                .stream().map(Location::of).toList();
    }

    /** Whether it is another place, or inside it. Everything is inside the place that has no parts. */
    public boolean isWithin(Location other) {
        return parts.size() >= other.parts.size()
                && new Location(parts.subList(0, other.parts.size())).key().equals(other.key());
    }

    /** This place, once one that it is within has another name. */
    public Location renamed(Location from, Location to) {
        return new Location(Stream.concat(to.parts.stream(), parts.stream().skip(from.parts.size()))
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
