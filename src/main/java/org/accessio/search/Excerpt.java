package org.accessio.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Terms;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Words;

/** The words around a match, and the element that they stand in. */
public record Excerpt(Words field, List<Piece> pieces) {
    private static final int BEFORE = 6;
    private static final int SHOWN = 20;
    private static final Set<String> IN_THE_ROW = Set.of(Keys.ACCESSION_TITLE, Keys.TITLE, Keys.NAME);

    /** One word. */
    public record Piece(String text, boolean matches) {}

    /** From the value that has most of the words that the record's heading lacks. Pass what the asker may see. */
    static Optional<Excerpt> of(StoredRecord view, String typed, Register register) {
        List<String> all = Queries.telling(typed).stream()
                .map(Tokens::words)
                .filter(it -> !it.isEmpty())
                .flatMap(it -> Tokens.isCode(it)
                        ? Stream.of(Tokens.joined(it))
                        : it.size() > 1
                                ? Stream.concat(
                                        Stream.of(Tokens.glued(it)), it.stream().filter(word -> word.length() > 2))
                                : it.stream())
                .toList();
        List<String> wanted = all.stream()
                .filter(it -> count(view.heading().english(), List.of(it)) == 0)
                .toList();
        List<Map.Entry<Element, String>> values = new ArrayList<>();
        register.schema().elements(view.type()).stream()
                .filter(it -> !IN_THE_ROW.contains(it.key()) && !it.key().equals(Keys.CREATION_OR_REVISION))
                .forEach(it -> gather(view.content(), it, it, register.terms(), values));
        String phrase = " " + String.join(" ", Tokens.phrase(typed)) + " ";
        return values.stream()
                .filter(it -> count(it.getValue(), wanted) > 0)
                .max(Comparator.comparingLong(it -> count(it.getValue(), wanted)
                        + ((" " + String.join(" ", Tokens.phrase(it.getValue())) + " ").contains(phrase) ? 1 : 0)))
                .map(it -> around(it.getKey().label(), it.getValue(), all))
                .or(() -> view.content()
                        .text(Keys.DATE_OF_MATERIAL)
                        .filter(unused -> wanted.stream().anyMatch(it -> it.matches("\\d{4}")))
                        .map(it -> new Excerpt(
                                register.schema()
                                        .element(view.type(), Keys.DATE_OF_MATERIAL)
                                        .orElseThrow()
                                        .label(),
                                List.of(new Piece(it, true)))));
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
                .forEach(it -> pieces.add(new Piece(Tokens.cut(it), count(it, wanted) > 0)));
        if (words.size() > first + SHOWN) {
            pieces.add(new Piece("…", false));
        }
        return new Excerpt(field, pieces);
    }

    private static long count(String text, List<String> wanted) {
        Set<String> terms = new HashSet<>();
        Tokens.collect(text, terms);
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
