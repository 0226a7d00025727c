package org.accessio.exchange.layout;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.accessio.schema.Keys;

/** Second guesses at a heading that is no synonym as it stands. */
final class LooseHeadings {
    private static final int MOST_WORDS = 5;

    private static final Set<String> OF_CONTACT =
            Set.of("address", "phone", "telephone", "tel", "mobile", "fax", "email", "postcode", "adresse", "courriel");

    private static final Set<String> NOT_OF_CONTACT =
            Set.of("web", "url", "ip", "storage", "topographique", "civique", "site");

    /** Words that add nothing, as in "Contents date range" and "Accession notes". */
    private static final Set<String> IDLE = Set.of(
            "accession",
            "approx",
            "approximate",
            "assigned",
            "attribuee",
            "brief",
            "collection",
            "content",
            "current",
            "document",
            "estimated",
            "fond",
            "full",
            "general",
            "initial",
            "item",
            "main",
            "material",
            "preliminary",
            "primary",
            "record",
            "short",
            "sommaire");

    private LooseHeadings() {}

    static List<Rule> meanings(String heading, Function<String, List<Rule>> exactly) {
        List<Rule> halves = ofHalves(heading, exactly);
        List<String> words = List.of(HeadingKey.of(heading).split(" ", -1));
        if (!halves.isEmpty() || words.size() > MOST_WORDS) {
            return halves;
        }
        List<Rule> apart = exactly.apply(String.join(" ", Clues.words(heading)));
        if (!apart.isEmpty()) {
            return apart;
        }
        if (!Collections.disjoint(words, OF_CONTACT) && Collections.disjoint(words, NOT_OF_CONTACT)) {
            return exactly.apply("phone");
        }
        return IntStream.range(0, words.size())
                .filter(i -> words.size() > 1 && IDLE.contains(words.get(i)))
                .mapToObj(i ->
                        words.stream().filter(it -> !it.equals(words.get(i))).toList())
                .flatMap(rest -> exactly.apply(String.join(" ", rest)).stream())
                // A vague word with another taken away is too little to go by.
                .filter(rule -> !rule.is(Rule.Option.WEAK))
                .map(rule -> rule.with(Rule.Option.WEAK))
                .toList();
    }

    /** "Title / Titre" is one heading twice. "Description/Notes" is two, and only one of them is for the public. */
    private static List<Rule> ofHalves(String heading, Function<String, List<Rule>> exactly) {
        String[] halves = heading.split("[/|]| - ", -1);
        if (halves.length != 2) {
            return List.of();
        }
        List<Rule> first = exactly.apply(halves[0]);
        List<Rule> second = exactly.apply(halves[1]);
        if (first.isEmpty() || second.isEmpty()) {
            return List.of();
        }
        if (first.getFirst().target().equals(second.getFirst().target())) {
            return first;
        }
        boolean withNotes = second.getFirst().target().is(Keys.GENERAL_NOTE)
                && first.getFirst().target().is(Keys.PRELIMINARY_SCOPE_AND_CONTENT);
        return withNotes ? List.of(first.getFirst().with(Rule.Option.WEAK).with(Rule.Option.CONFIDENTIAL)) : List.of();
    }
}
