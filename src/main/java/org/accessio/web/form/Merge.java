package org.accessio.web.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Text;
import org.accessio.schema.Value;

/** Puts one person's unsaved changes on top of what another saved meanwhile, so that neither's work is lost. */
final class Merge {
    private Merge() {}

    /** Where both changed the very same value, mine is offered; the page shows theirs beside the form. */
    static Entry of(Entry base, Entry mine, Entry theirs, List<Element> elements) {
        Entry merged = theirs;
        for (Element element : elements) {
            List<Value> before = base.all(element.key());
            List<Value> typed = mine.all(element.key()).stream()
                    .filter(it -> !it.equals(Entry.EMPTY) && !it.equals(new Text("")))
                    .toList();
            if (!typed.equals(before) && !element.is(Element.Trait.MANAGED)) {
                merged = merged.with(
                        element.key(), element.repeatable() ? values(before, typed, theirs.all(element.key())) : typed);
            }
        }
        return merged;
    }

    /** An entry that both edited stays one entry: two would double an extent, or unmask a confidential source. */
    private static List<Value> values(List<Value> base, List<Value> mine, List<Value> theirs) {
        List<Value> merged = new ArrayList<>(mine);
        List<Value> myNew = without(mine, base);
        List<Value> theirNew = without(without(theirs, base), myNew);
        for (Value replaced : without(base, theirs)) {
            if (!merged.remove(replaced) && replaced instanceof Entry old) {
                Optional<Entry> myEdit = mostLike(old, without(myNew, theirs));
                Optional<Entry> theirEdit = mostLike(old, theirNew);
                if (myEdit.isPresent() && theirEdit.isPresent()) {
                    merged.set(merged.indexOf(myEdit.get()), parts(old, myEdit.get(), theirEdit.get()));
                    myNew.remove(myEdit.get());
                    theirNew.remove(theirEdit.get());
                }
            }
        }
        merged.addAll(theirNew);
        return merged;
    }

    private static Optional<Entry> mostLike(Entry old, List<Value> candidates) {
        return candidates.stream()
                .filter(Entry.class::isInstance)
                .map(Entry.class::cast)
                .max(Comparator.comparingLong(it -> old.keys().stream()
                        .filter(key -> old.all(key).equals(it.all(key)))
                        .count()));
    }

    private static Entry parts(Entry old, Entry mine, Entry theirs) {
        Set<String> keys = new LinkedHashSet<>(old.keys());
        keys.addAll(mine.keys());
        Entry merged = theirs;
        for (String key : keys) {
            if (!mine.all(key).equals(old.all(key))) {
                merged = merged.with(key, mine.all(key));
            }
        }
        return merged;
    }

    private static List<Value> without(List<Value> values, List<Value> others) {
        List<Value> rest = new ArrayList<>(values);
        others.forEach(rest::remove);
        return rest;
    }
}
