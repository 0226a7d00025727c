package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Keys;
import org.accessio.text.Bundled;

/** Guesses at a heading that is no synonym from its words and its column's values, by {@code layouts/clues.txt}. */
final class Clues {
    private static final int LONGEST_WORD = 40;
    private static final Pattern ASIDE = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Map<String, Set<String>> GROUPS = new HashMap<>();
    private static final List<Clue> CLUES = new ArrayList<>();
    private static final Set<String> WORDS = new HashSet<>();

    private record Clue(List<Set<String>> needed, String looks, Target target, boolean vague) {}

    static {
        Bundled.text("layouts/clues.txt")
                .lines()
                .filter(it -> !it.isBlank() && !it.startsWith("#"))
                .map(it -> it.split(" = ", 2))
                .forEach(Clues::add);
        GROUPS.values().forEach(WORDS::addAll);
    }

    private Clues() {}

    private static void add(String[] sides) {
        if (sides[0].startsWith("@")) {
            GROUPS.put(
                    sides[0].substring(1),
                    Stream.of(sides[1].split(" ", -1)).map(HeadingKey::of).collect(Collectors.toSet()));
            return;
        }
        String[] asked = sides[0].split(" \\? ", 2);
        CLUES.add(new Clue(
                Stream.of(asked[0].split(" ", -1)).map(Clues::group).toList(),
                asked[1],
                Target.parse(sides[1].replace(" +vague", "")).orElseThrow(),
                sides[1].endsWith(" +vague")));
    }

    private static Set<String> group(String name) {
        return Objects.requireNonNull(GROUPS.get(name), name);
    }

    /**
     * The likeliest first. A guess is doubtful if it leaves a word of the heading unexplained.
     *
     * @param areTerms whether the column's values are terms that a target takes
     */
    static List<Rule> about(Column column, Predicate<Target> areTerms) {
        String heading = ASIDE.matcher(column.heading()).replaceAll(" ");
        List<String> all = words(heading);
        String slot =
                all.stream().filter(it -> it.matches("\\d\\d?")).findFirst().orElse("");
        List<String> words = all.stream().filter(it -> !it.equals(slot)).toList();
        if (Synonyms.isGuarded(column.heading())) {
            return List.of();
        }
        List<Rule> rules = new ArrayList<>();
        for (Clue clue : CLUES) {
            List<String> rest = words.stream()
                    .filter(word -> !group("idle").contains(word)
                            && clue.needed().stream().noneMatch(it -> it.contains(word)))
                    .toList();
            if (clue.needed().stream().noneMatch(it -> Collections.disjoint(it, words))
                    && rest.size() <= 2
                    && Collections.disjoint(rest, group("other"))
                    && (clue.looks().equals("terms")
                            ? areTerms.test(clue.target())
                            : Looks.valueOf(clue.looks().toUpperCase(Locale.ROOT))
                                    .fit(column.samples()))) {
                Rule rule = new Rule(
                        clue.target().is(Keys.SOURCE) ? clue.target().inSlot(slot) : clue.target(),
                        Rule.LAST - 1,
                        Set.of(Rule.Option.CLUED),
                        "");
                rules.add(rest.isEmpty() && !clue.vague() ? rule : rule.with(Rule.Option.DOUBTFUL));
            }
        }
        return rules;
    }

    /** The words of a heading, with those that were run together taken apart. */
    static List<String> words(String heading) {
        return Stream.of(HeadingKey.of(heading).split(" ", -1))
                .flatMap(it -> split(it).stream())
                .toList();
    }

    /** ACCESSNUM is two words, if it can be cut wholly into known ones. */
    private static List<String> split(String word) {
        if (WORDS.contains(word) || word.length() > LONGEST_WORD) {
            return List.of(word);
        }
        for (int cut = word.length() - 2; cut >= 3; cut--) {
            String first = HeadingKey.of(word.substring(0, cut));
            List<String> rest = WORDS.contains(first) ? split(HeadingKey.of(word.substring(cut))) : List.of("?");
            if (WORDS.containsAll(rest)) {
                return Stream.concat(Stream.of(first), rest.stream()).toList();
            }
        }
        return List.of(word);
    }
}
