package org.accessio.exchange.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An element by its local name, or, with an empty name, a run of text. */
record Xml(String name, Map<String, String> attributes, List<Xml> content, String characters) {
    static final Xml NONE = run("");

    static Xml run(String characters) {
        return new Xml("", Map.of(), List.of(), characters);
    }

    /** The first of these attributes that is there, or empty. */
    String attribute(String... names) {
        return Stream.of(names)
                .map(it -> attributes.getOrDefault(it, "").strip())
                .filter(it -> !it.isEmpty())
                .findFirst()
                .orElse("");
    }

    List<Xml> children() {
        return content.stream().filter(it -> !it.name.isEmpty()).toList();
    }

    Xml child(String wanted) {
        return content.stream().filter(it -> it.name.equals(wanted)).findFirst().orElse(NONE);
    }

    /** This element and all within it, in document order. */
    Stream<Xml> all() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(Xml::all));
    }

    List<Xml> all(String... names) {
        Set<String> wanted = Set.of(names);
        return all().filter(it -> wanted.contains(it.name)).toList();
    }

    Optional<Xml> first(String wanted) {
        return all(wanted).stream().findFirst();
    }

    /** A copy without some elements, at any depth. */
    Xml without(Predicate<Xml> unwanted) {
        List<Xml> kept = content.stream()
                .filter(unwanted.negate())
                .map(it -> it.without(unwanted))
                .toList();
        return new Xml(name, attributes, kept, characters);
    }

    /** The text as it was typed, line breaks included. */
    String text() {
        StringBuilder text = new StringBuilder(characters);
        content.forEach(it -> text.append(it.text()));
        return text.toString();
    }
}
