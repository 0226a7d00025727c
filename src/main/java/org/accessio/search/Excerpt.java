package org.accessio.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Terms;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Words;
import org.apache.commons.lang3.StringUtils;

/** The words around a match, and the element that they stand in. */
public record Excerpt(Words field, List<Piece> pieces) {
    // No stored text has a control character.
    private static final String BETWEEN = "\u001f";
    private static final int BEFORE = 6;
    private static final int SHOWN = 20;
    private static final Set<String> IN_THE_ROW = Set.of(Keys.ACCESSION_TITLE, Keys.TITLE, Keys.NAME);

    /** One word. */
    public record Piece(String text, boolean matches) {}

    /** What the index keeps for the excerpts of a record: its heading, then each value after its element's key. */
    static String source(StoredRecord view, Register register) {
        List<Map.Entry<Element, String>> values = new ArrayList<>();
        register.schema().elements(view.type()).stream()
                .filter(it -> !IN_THE_ROW.contains(it.key()) && !it.key().equals(Keys.CREATION_OR_REVISION))
                .forEach(it -> gather(view.content(), it, it, register.terms(), values));
        return view.heading().english()
                + values.stream()
                        .distinct()
                        .map(it -> BETWEEN + it.getKey().key() + BETWEEN + it.getValue())
                        .collect(Collectors.joining());
    }

    /** From the value that has most of the words that the record's heading lacks. */
    static Optional<Excerpt> of(String source, List<Element> elements, String typed) {
        String[] parts = source.split(BETWEEN, -1);
        List<String> all = Queries.telling(typed).stream()
                .map(IndexTerms::words)
                .filter(it -> !it.isEmpty())
                .flatMap(it -> IndexTerms.isCode(it)
                        ? Stream.of(IndexTerms.joined(it))
                        : it.size() > 1
                                ? Stream.concat(
                                        Stream.of(IndexTerms.glued(it)),
                                        it.stream().filter(word -> word.length() > 2))
                                : it.stream())
                .toList();
        List<String> wanted =
                all.stream().filter(it -> count(parts[0], List.of(it)) == 0).toList();
        String phrase = " " + String.join(" ", IndexTerms.phrase(typed)) + " ";
        Supplier<Stream<Integer>> keys =
                () -> Stream.iterate(1, at -> !wanted.isEmpty() && at + 1 < parts.length, at -> at + 2);
        return keys.get()
                .filter(at -> count(parts[at + 1], wanted) > 0)
                .max(Comparator.comparingLong(at -> count(parts[at + 1], wanted)
                        + ((" " + String.join(" ", IndexTerms.phrase(parts[at + 1])) + " ").contains(phrase) ? 1 : 0)))
                .or(() -> keys.get()
                        .filter(at -> parts[at].equals(Keys.DATE_OF_MATERIAL)
                                && wanted.stream().anyMatch(it -> it.matches("\\d{4}")))
                        .findFirst())
                .flatMap(at -> Element.find(elements, parts[at]).map(it -> around(it.label(), parts[at + 1], all)));
    }

    private static void gather(
            Entry content, Element element, Element top, Terms terms, List<Map.Entry<Element, String>> values) {
        switch (element.kind()) {
            case ENTRY ->
                content.entries(element.key())
                        .forEach(entry -> element.children().forEach(it -> gather(entry, it, top, terms, values)));
            case TERM ->
                content.texts(element.key()).stream()
                        .map(terms::label)
                        .flatMap(it -> Stream.of(it.english(), it.french()))
                        .forEach(it -> values.add(Map.entry(top, it)));
            case LINK, FLAG -> {}
            default -> content.texts(element.key()).forEach(it -> values.add(Map.entry(top, it)));
        }
    }

    private static Excerpt around(Words field, String text, List<String> wanted) {
        List<String> words = List.of(text.split("\\s+", -1));
        int first = Math.max(
                0,
                IntStream.range(0, words.size())
                                .filter(it -> count(words.get(it), wanted) > 0)
                                .findFirst()
                                .orElse(0)
                        - BEFORE);
        List<Piece> pieces = new ArrayList<>(first > 0 ? List.of(new Piece("…", false)) : List.of());
        words.stream()
                .skip(first)
                .limit(SHOWN)
                .forEach(it -> pieces.add(new Piece(IndexTerms.cut(it), count(it, wanted) > 0)));
        if (words.size() > first + SHOWN) {
            pieces.add(new Piece("…", false));
        }
        return new Excerpt(field, pieces);
    }

    private static long count(String text, List<String> wanted) {
        // Most values match nothing, and this is much quicker to see than cutting them into terms.
        String letters = IndexTerms.letters(text);
        if (wanted.stream()
                .noneMatch(it ->
                        letters.contains(IndexTerms.letters(StringUtils.truncate(it, Math.max(1, it.length() - 3)))))) {
            return 0;
        }
        Set<String> terms = new HashSet<>();
        IndexTerms.collect(text, terms);
        return wanted.stream()
                .filter(word -> {
                    String singular = Plurals.singular(word).orElse(word);
                    return terms.stream()
                            .anyMatch(it -> it.startsWith(singular)
                                    || it.startsWith(word)
                                    || Plurals.singular(it).filter(word::equals).isPresent());
                })
                .count();
    }
}
