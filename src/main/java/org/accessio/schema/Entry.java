package org.accessio.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The content of a record, or of one entry in it: values by element key. It is immutable, and the keys are those of
 * the JSON form. On the way in, a term is a label or an IRI and an entry without sub-elements may be a plain text. In a
 * stored record, terms and links are IRIs and such an entry has its text under {@link Keys#VALUE}.
 *
 * <p>A stored entry has a permanent {@link #id}. Copies keep it, and equality looks at the values alone.
 */
public final class Entry implements Value {
    public static final Entry EMPTY = new Entry(Map.of(), "");

    private final Map<String, List<Value>> values;

    private final String id;

    private Entry(Map<String, List<Value>> values, String id) {
        this.values = values;
        this.id = id;
    }

    /** An entry from alternating keys and texts. */
    public static Entry of(String... keysAndTexts) {
        Builder builder = builder();
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            builder.add(keysAndTexts[i], keysAndTexts[i + 1]);
        }
        return builder.build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** What tells this entry from the others of its element, in every version. Empty until it is given one. */
    public String id() {
        return id;
    }

    public Entry withId(String other) {
        return new Entry(values, other);
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public List<Value> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    /** The first of {@link #texts}. */
    public Optional<String> text(String key) {
        List<String> texts = texts(key);
        return texts.isEmpty() ? Optional.empty() : Optional.of(texts.getFirst());
    }

    /** The element's texts, those of entries without sub-elements included. */
    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Value value : all(key)) {
            switch (value) {
                case Text text -> texts.add(text.text());
                case Entry entry -> texts.addAll(entry.texts(Keys.VALUE));
            }
        }
        return texts;
    }

    /** The element's entries; a plain text counts as an entry that holds it under {@link Keys#VALUE}. */
    public List<Entry> entries(String key) {
        // An import calls this hundreds of times for each record, mostly for nothing, so it makes no stream.
        List<Value> all = all(key);
        List<Entry> entries = new ArrayList<>(all.size());
        for (Value value : all) {
            entries.add(
                    switch (value) {
                        case Text text -> of(Keys.VALUE, text.text());
                        case Entry entry -> entry;
                    });
        }
        return Collections.unmodifiableList(entries);
    }

    public boolean is(String key, String text) {
        return all(key).contains(new Text(text));
    }

    /** Whether any element, at any depth, has exactly this text. */
    public boolean holds(String text) {
        return values.values().stream().flatMap(List::stream).anyMatch(value -> switch (value) {
            case Text own -> own.text().equals(text);
            case Entry entry -> entry.holds(text);
        });
    }

    public boolean flag(String key) {
        return is(key, "true");
    }

    public Entry with(String key, String text) {
        return with(key, List.of(new Text(text)));
    }

    /** A copy in which the element has these values instead of its own. */
    public Entry with(String key, List<? extends Value> replacement) {
        Map<String, List<Value>> copy = new LinkedHashMap<>(values);
        if (replacement.isEmpty()) {
            copy.remove(key);
        } else {
            copy.put(key, List.copyOf(replacement));
        }
        return new Entry(copy, id);
    }

    public Entry without(String key) {
        return with(key, List.of());
    }

    /** A copy in which the element has one more value at its end. */
    public Entry plus(String key, Value value) {
        List<Value> more = new ArrayList<>(all(key));
        more.add(value);
        return with(key, more);
    }

    public Entry mapEntries(String key, UnaryOperator<Entry> change) {
        return with(key, entries(key).stream().map(change).toList());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Entry entry && values.equals(entry.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }

    /** Gathers values in order. */
    public static final class Builder {
        private final Map<String, List<Value>> values = new LinkedHashMap<>();

        private Builder() {}

        public Builder add(String key, String text) {
            return add(key, new Text(text));
        }

        public Builder add(String key, Value value) {
            values.computeIfAbsent(key, unused -> new ArrayList<>(2)).add(value);
            return this;
        }

        public Entry build() {
            Map<String, List<Value>> copy = new LinkedHashMap<>();
            values.forEach((key, list) -> copy.put(key, List.copyOf(list)));
            return new Entry(copy, "");
        }
    }
}
