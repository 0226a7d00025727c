package org.accessio.measure;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.accessio.text.Bundled;
import org.accessio.text.Folding;
import org.accessio.text.Words;

/** The things that archivists count, from {@code measure/counted-things.txt}, and the rule for things not listed there. */
final class CountedThings {
    private static final int LONGEST_NAME = 3;
    private static final Pattern NOT_A_WORD = Pattern.compile("[^a-z\\d]+");
    private static final Pattern UNLISTED = Pattern.compile("(?:[a-z]{3,20} )?[a-z]{3,20}");
    private static final Pattern SIBILANT = Pattern.compile(".*(?:x|ch|sh|ss)");
    private static final Pattern CONSONANT_Y = Pattern.compile(".*[^aeiou]y");

    /** Words that end a name: in "3 reels of microfilm" the thing counted comes before "of". */
    private static final Set<String> LINKS = Set.of(
            "of", "on", "in", "with", "for", "from", "by", "to", "at", "per", "each", "de", "d", "du", "des", "sur",
            "en", "avec", "par", "pour", "a");

    /** Units and number words that must not be taken for things. */
    private static final Set<String> NOT_THINGS = Set.of(
            "linear",
            "lineal",
            "lineaire",
            "cubic",
            "square",
            "carre",
            "feet",
            "foot",
            "meter",
            "metre",
            "inch",
            "mm",
            "yard",
            "mile",
            "dozen",
            "hundred",
            "thousand",
            "million",
            "douzaine",
            "centaine",
            "millier",
            "year",
            "month",
            "week",
            "day",
            "ans",
            "annee",
            "moi",
            "jour",
            "third",
            "quarter",
            "unknown",
            "approx",
            "total");

    private static final Map<String, Unit> BY_NAME = new HashMap<>();
    private static final Map<Unit, DisplayUnit> NAMES = new HashMap<>();

    static {
        Bundled.text("measure/counted-things.txt")
                .lines()
                .filter(it -> !it.isBlank() && !it.startsWith("#"))
                .forEach(CountedThings::learn);
    }

    private CountedThings() {}

    private static void learn(String line) {
        List<String> names = List.of(line.split(" *[|,] *", -1));
        Unit unit = new Unit(names.getFirst());
        NAMES.put(
                unit,
                new DisplayUnit(
                        BigDecimal.ONE, new Words(names.get(0), names.get(2)), new Words(names.get(1), names.get(3))));
        for (String name : names) {
            String key = String.join(" ", words(Folding.plain(name)));
            BY_NAME.putIfAbsent(key, unit);
            BY_NAME.putIfAbsent(plural(key), unit);
        }
    }

    static DisplayUnit names(Unit unit) {
        DisplayUnit listed = NAMES.get(unit);
        return listed != null
                ? listed
                : new DisplayUnit(BigDecimal.ONE, Words.same(unit.symbol()), Words.same(plural(unit.symbol())));
    }

    /** The thing that the words after a number name: "large folio boxes" gives box. */
    static Optional<Unit> named(String text, boolean many) {
        List<String> words = words(text.replace("(s)", "s"));
        int end = 0;
        while (end < words.size() && !LINKS.contains(words.get(end))) {
            end++;
        }
        if (text.startsWith("\"") || words.subList(0, end).stream().anyMatch(it -> NOT_THINGS.contains(singular(it)))) {
            return Optional.empty();
        }
        return listed(words, end, many).or(unlistedFrom(words.subList(0, end), many));
    }

    /** English puts the thing last ("map folders") and French first ("cartes postales"): a plural tells which it is. */
    private static Optional<Unit> listed(List<String> words, int end, boolean many) {
        Unit found = null;
        for (int at = 0; at < end; at++) {
            for (int to = Math.min(words.size(), at + LONGEST_NAME); to > at; to--) {
                List<String> name = words.subList(at, to);
                Unit unit = BY_NAME.get(String.join(" ", name));
                if (unit != null) {
                    if (many && name.stream().anyMatch(it -> it.endsWith("s")) && !name.contains("archives")) {
                        return Optional.of(unit);
                    }
                    found = unit;
                    at = to - 1;
                    break;
                }
            }
        }
        return Optional.ofNullable(found);
    }

    private static Supplier<Optional<Unit>> unlistedFrom(List<String> words, boolean many) {
        String name = String.join(" ", words);
        boolean agrees = many != singular(name).equals(name);
        return () ->
                agrees && UNLISTED.matcher(name).matches() ? Optional.of(new Unit(singular(name))) : Optional.empty();
    }

    private static List<String> words(String text) {
        return NOT_A_WORD.splitAsStream(text).filter(it -> !it.isEmpty()).toList();
    }

    private static String plural(String name) {
        if (CONSONANT_Y.matcher(name).matches()) {
            return name.substring(0, name.length() - 1) + "ies";
        }
        return name + (SIBILANT.matcher(name).matches() ? "es" : "s");
    }

    private static String singular(String name) {
        if (name.endsWith("ies") && name.length() > 4) {
            return name.substring(0, name.length() - 3) + "y";
        }
        if (name.endsWith("es")
                && SIBILANT.matcher(name.substring(0, name.length() - 2)).matches()) {
            return name.substring(0, name.length() - 2);
        }
        if (name.endsWith("lves")) {
            return name.substring(0, name.length() - 3) + "f";
        }
        return name.endsWith("s") && !name.endsWith("ss") ? name.substring(0, name.length() - 1) : name;
    }
}
