package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.exchange.layout.EntryShape;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Value;

/**
 * Brings a stored record up to date from a file that holds only some of its elements. What the file does not mention
 * stays, and so does every mark of confidentiality.
 */
final class Merge {
    private static final List<String> MARKS = List.of(Keys.CONFIDENTIAL, Keys.SOURCE_CONFIDENTIALITY);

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
                values = entries(key, stored.entries(key), given.entries(key));
            } else if (element != null && element.repeatable()) {
                values = Stream.concat(stored.all(key).stream(), given.all(key).stream())
                        .distinct()
                        .toList();
            }
            merged = merged.with(key, values);
        }
        return merged;
    }

    /** The file's entries replace the stored ones of the same type or role, in their place. */
    private static List<Entry> entries(String key, List<Entry> stored, List<Entry> given) {
        Function<Entry, String> kind =
                entry -> Contents.at(entry, EntryShape.kindKey(key).isEmpty() ? "none" : EntryShape.kindKey(key));
        List<Entry> merged = new ArrayList<>(stored);
        given.stream()
                .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, fresh) -> {
                    List<Integer> places = IntStream.range(0, merged.size())
                            .filter(i -> kind.apply(merged.get(i)).equals(name))
                            .boxed()
                            .toList();
                    List<Entry> old = places.stream().map(merged::get).toList();
                    // The number is how the record was found, or staff have corrected it since.
                    if (name.equals(KnownTerms.ACCESSION_NUMBER) && !old.isEmpty()) {
                        return;
                    }
                    for (int i = 0; i < fresh.size(); i++) {
                        Entry entry = over(old, fresh.get(i), key);
                        if (i < places.size()) {
                            merged.set(places.get(i), entry);
                        } else {
                            merged.add(entry);
                        }
                    }
                    places.stream()
                            .skip(fresh.size())
                            .sorted(Comparator.reverseOrder())
                            .forEach(i -> merged.remove(i.intValue()));
                });
        return merged;
    }

    private static Entry over(List<Entry> old, Entry fresh, String key) {
        String mainKey = EntryShape.mainKey(key).isEmpty() ? Keys.VALUE : EntryShape.mainKey(key);
        Optional<Entry> same = old.stream()
                .filter(it -> it.all(mainKey).equals(fresh.all(mainKey)))
                .findFirst();
        // A corrected date is the same event, but another name is another person.
        Entry base = same.orElse(old.size() == 1 && !key.equals(Keys.SOURCE) ? old.getFirst() : Entry.EMPTY);
        for (Entry replaced : same.isPresent() ? List.<Entry>of() : old) {
            for (String mark : MARKS) {
                base = replaced.has(mark) ? base.with(mark, replaced.all(mark)) : base;
            }
        }
        for (String part : fresh.keys()) {
            base = base.with(part, fresh.all(part));
        }
        return base;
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
