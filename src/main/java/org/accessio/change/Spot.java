package org.accessio.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.schema.Entry;
import org.accessio.schema.Value;

/**
 * A place in a record that stays the same from version to version.
 *
 * @param entry the id of one of the element's entries; empty for the element as a whole
 * @param part the key of one of that entry's sub-elements; empty for the entry as a whole
 */
public record Spot(String element, String entry, String part) {
    public static Spot of(String element) {
        return new Spot(element, "", "");
    }

    /** The reverse of {@link #toString}. */
    public static Spot parse(String text) {
        String[] steps = text.split("/", -1);
        return new Spot(steps[0], steps[1], steps[2]);
    }

    /** Whether this is the other place, lies in it, or holds it. The order of entries is a place of its own. */
    public boolean overlaps(Spot other) {
        return element.equals(other.element)
                && entry.equals(other.entry)
                && (part.isEmpty() || other.part.isEmpty() || part.equals(other.part));
    }

    /** The entry that this is, or is a part of. */
    public Optional<Entry> entryIn(Entry content) {
        return entry.isEmpty()
                ? Optional.empty()
                : content.entries(element).stream()
                        .filter(it -> it.id().equals(entry))
                        .findFirst();
    }

    /** What stands here. */
    public List<Value> in(Entry content) {
        return entry.isEmpty()
                ? content.all(element)
                : entryIn(content)
                        .map(it -> part.isEmpty() ? List.<Value>of(it) : it.all(part))
                        .orElse(List.of());
    }

    /** The content with other values here. An entry that it lacks is added only as a whole. */
    public Entry set(Entry content, List<Value> values) {
        if (entry.isEmpty()) {
            return content.with(element, values);
        } else if (!part.isEmpty()) {
            return content.mapEntries(element, it -> it.id().equals(entry) ? it.with(part, values) : it);
        }
        List<Value> all = new ArrayList<>();
        content.entries(element).forEach(it -> all.addAll(it.id().equals(entry) ? values : List.of(it)));
        if (entryIn(content).isEmpty()) {
            all.addAll(values);
        }
        return content.with(element, all);
    }

    @Override
    public String toString() {
        return element + "/" + entry + "/" + part;
    }
}
