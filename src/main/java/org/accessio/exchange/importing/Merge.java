package org.accessio.exchange.importing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Value;

/**
 * Brings a stored record up to date from a file that holds only some of its elements. What the file does not mention
 * stays, and so does every mark of confidentiality.
 */
final class Merge {
    private Merge() {}

    static Entry of(Entry stored, Entry given, List<Element> elements) {
        Entry merged = stored;
        for (String key : given.keys()) {
            Element element = Element.find(elements, key).orElse(null);
            List<? extends Value> values = given.all(key);
            if (key.equals(Keys.REFERENCE_CODE) && stored.has(key)) {
                continue;
            } else if (key.equals(Keys.GENERAL_NOTE)) {
                values = notes(stored.entries(key), given.entries(key));
            } else if (element != null && element.kind() == Kind.ENTRY) {
                values = EntryMerge.of(key, stored.entries(key), given.entries(key));
            } else if (element != null && element.repeatable()) {
                values = Stream.concat(stored.all(key).stream(), given.all(key).stream())
                        .distinct()
                        .toList();
            }
            merged = merged.with(key, values);
        }
        return merged;
    }

    /** Staff's own notes stay. A note that an import made from a column gives way to that column's new value. */
    private static List<Entry> notes(List<Entry> stored, List<Entry> given) {
        Set<String> texts = given.stream().map(Merge::text).collect(Collectors.toSet());
        Set<String> labels =
                given.stream().map(Merge::label).filter(it -> !it.isEmpty()).collect(Collectors.toSet());
        List<Entry> kept = stored.stream()
                .filter(note -> texts.contains(text(note)) || !labels.contains(label(note)))
                .toList();
        return Stream.concat(
                        kept.stream(),
                        given.stream().filter(note -> kept.stream().noneMatch(it -> text(it).equals(text(note)))))
                .toList();
    }

    private static String text(Entry note) {
        return Contents.at(note, Keys.VALUE);
    }

    private static String label(Entry note) {
        return note.flag(Keys.CONFIDENTIAL) ? text(note).substring(0, text(note).indexOf(": ") + 1) : "";
    }
}
