package org.accessio.register;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;

/** Changes that apply to a record's content at every depth. */
public final class Contents {
    private Contents() {}

    /** The content with each text replaced, or removed when the change gives nothing, and without empty entries. */
    public static Entry mapTexts(
            Entry content, List<Element> elements, BiFunction<Element, String, Optional<String>> change) {
        Entry.Builder changed = Entry.builder();
        for (String key : content.keys()) {
            Element element = Element.find(elements, key).orElse(null);
            if (element == null) {
                content.all(key).forEach(it -> changed.add(key, it));
            } else if (element.kind() == Kind.ENTRY) {
                content.entries(key).stream()
                        .map(it -> mapTexts(it, element.children(), change))
                        .filter(it -> !it.isEmpty())
                        .forEach(it -> changed.add(key, it));
            } else {
                content.texts(key).forEach(text -> change.apply(element, text).ifPresent(it -> changed.add(key, it)));
            }
        }
        return changed.build().withId(content.id());
    }

    /** The content with one term or link replaced by another. */
    public static Entry repoint(Entry content, List<Element> elements, String from, String to) {
        return mapTexts(
                content,
                elements,
                (element, text) -> Optional.of(isReference(element) && text.equals(from) ? to : text));
    }

    static boolean isReference(Element element) {
        return element.kind() == Kind.TERM || element.kind() == Kind.LINK;
    }

    static Entry withoutEmptyEntries(Entry content, List<Element> elements) {
        return mapTexts(content, elements, (element, text) -> Optional.of(text));
    }
}
