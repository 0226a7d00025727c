package org.accessio.web.form;

import java.util.ArrayList;
import java.util.List;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Text;
import org.accessio.schema.Value;

/** Puts one person's unsaved changes on top of what another saved meanwhile, so that neither's work is lost. */
final class Merge {
    private Merge() {}

    /**
     * Where both changed a single value, mine is offered. Where both changed one entry, both versions of it are, for the
     * user to remove one.
     */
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

    private static List<Value> values(List<Value> base, List<Value> mine, List<Value> theirs) {
        List<Value> merged = new ArrayList<>(mine);
        without(base, theirs).forEach(merged::remove);
        merged.addAll(without(without(theirs, base), without(mine, base)));
        return merged;
    }

    private static List<Value> without(List<Value> values, List<Value> others) {
        List<Value> rest = new ArrayList<>(values);
        others.forEach(rest::remove);
        return rest;
    }
}
