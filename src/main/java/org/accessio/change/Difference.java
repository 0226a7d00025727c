package org.accessio.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Value;

/**
 * One place where two versions of a record differ. A difference at an element with entries, as a whole, is one of
 * order.
 */
public record Difference(Spot spot, List<Value> before, List<Value> after) {
    /** In the order of the elements. The 7.2 entries tell of changes, and are none themselves. */
    public static List<Difference> between(Entry older, Entry newer, List<Element> elements) {
        List<Difference> found = new ArrayList<>();
        for (Element element : elements) {
            String key = element.key();
            if (element.kind() != Kind.ENTRY) {
                compare(Spot.of(key), older.all(key), newer.all(key), found);
            } else if (!key.equals(Keys.CREATION_OR_REVISION)) {
                entries(element, older, newer, found);
            }
        }
        return found;
    }

    private static void entries(Element element, Entry older, Entry newer, List<Difference> found) {
        String key = element.key();
        Map<String, Entry> before = EntryIds.byId(older.entries(key));
        Map<String, Entry> after = EntryIds.byId(newer.entries(key));
        before.forEach((id, old) -> {
            if (!after.containsKey(id)) {
                found.add(new Difference(new Spot(key, id, ""), List.of(old), List.of()));
            }
        });
        after.forEach((id, now) -> {
            Entry old = before.get(id);
            if (old == null) {
                found.add(new Difference(new Spot(key, id, ""), List.of(), List.of(now)));
            } else {
                element.children()
                        .forEach(it ->
                                compare(new Spot(key, id, it.key()), old.all(it.key()), now.all(it.key()), found));
            }
        });
        if (isReordered(before, after)) {
            found.add(new Difference(Spot.of(key), older.all(key), newer.all(key)));
        }
    }

    static boolean isReordered(Map<String, Entry> before, Map<String, Entry> after) {
        return !before.keySet().stream()
                .filter(after::containsKey)
                .toList()
                .equals(after.keySet().stream().filter(before::containsKey).toList());
    }

    private static void compare(Spot spot, List<Value> before, List<Value> after, List<Difference> found) {
        if (!before.equals(after)) {
            found.add(new Difference(spot, before, after));
        }
    }
}
