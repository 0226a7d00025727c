package org.accessio.exchange.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.schema.Value;

/** Looks into the content of an incoming record. */
final class ContentPaths {
    private static final Pattern STEP = Pattern.compile("(\\w+)(?:\\[(\\d+)])?");

    private ContentPaths() {}

    /** Replaces each text of one kind, at any depth. An empty replacement takes the text out. */
    static Entry replace(Entry content, List<Element> elements, Kind kind, BiFunction<Element, String, String> change) {
        Entry changed = content;
        for (Element element : elements) {
            String key = element.key();
            if (!content.has(key)) {
                continue;
            }
            if (element.kind() == kind || element.kind() == Kind.ENTRY) {
                List<Value> values = content.all(key).stream()
                        .<Value>map(value -> switch (value) {
                            case Text text ->
                                element.kind() == kind ? new Text(change.apply(element, text.text())) : text;
                            case Entry entry -> replace(entry, element.children(), kind, change);
                        })
                        .filter(value -> !value.equals(new Text("")))
                        .toList();
                changed = changed.with(key, values);
            }
        }
        return changed;
    }

    /** The text at a path such as {@code source[0].sourceName}, or empty. */
    static String at(Entry content, String path) {
        Entry here = content;
        Matcher step = STEP.matcher(path);
        while (step.find()) {
            if (step.group(2) == null) {
                return here.text(step.group(1)).orElse("");
            }
            List<Entry> entries = here.entries(step.group(1));
            int index = Integer.parseInt(step.group(2));
            here = index < entries.size() ? entries.get(index) : Entry.EMPTY;
        }
        return here.text(Keys.VALUE).orElse("");
    }

    /** The path of the record's accession number or reference code, if it has one that must be unique. */
    static Optional<String> numberPath(RecordType type, Entry content) {
        if (type == RecordType.RESOURCE) {
            return Optional.of(Keys.REFERENCE_CODE)
                    .filter(key -> !at(content, key).isBlank());
        }
        return numberIndex(content)
                .map(index -> Problem.path(Problem.path(Keys.IDENTIFIER, index), Keys.IDENTIFIER_VALUE));
    }

    static Optional<Integer> numberIndex(Entry content) {
        List<Entry> identifiers = content.entries(Keys.IDENTIFIER);
        return IntStream.range(0, identifiers.size())
                .filter(i -> !at(identifiers.get(i), Keys.IDENTIFIER_VALUE).isBlank())
                .filter(i -> !identifiers.get(i).has(Keys.IDENTIFIER_TYPE)
                        || identifiers.get(i).is(Keys.IDENTIFIER_TYPE, KnownTerms.ACCESSION_NUMBER))
                .boxed()
                .min(Comparator.comparing(i -> !identifiers.get(i).has(Keys.IDENTIFIER_TYPE)));
    }

    /** The content as one text that the order of its columns does not change. */
    static String canonical(Value value) {
        return switch (value) {
            case Text text -> text.text().length() + ":" + text.text().toLowerCase(Locale.ROOT);
            case Entry entry ->
                entry.keys().stream()
                        .flatMap(key -> entry.all(key).stream().map(it -> key + canonical(it)))
                        .sorted()
                        .collect(Collectors.joining(",", "{", "}"));
        };
    }
}
