package org.accessio.exchange.layout;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.accessio.schema.Keys;

/** Finds the unit in headings such as "Linear feet", "Size (GB)" and "No. of boxes". */
final class HeadingUnits {
    private static final Layout UNITS = Layout.named("sheet-units");
    private static final Set<String> OF_EXTENT = words(
            "extent size quantity qty amount volume length total number no num nb nbre nombre etendue quantite taille importance materielle volumetrie");
    private static final Set<String> FILLER =
            words("of in en de d approx estimated est received recu recue accession physical");
    /** These say what was measured, and count only beside a unit of measure. */
    private static final Set<String> MATERIAL = words(
            "textual text records material materials paper papier documents textuels digital born electronic electronique numerique data file shelf space graphic photos photographs maps");

    private static final Set<String> REMOVED =
            words("removed deaccessioned destroyed discarded retire retiree elimine");
    private static final Set<String> RETAINED = words("retained remaining processed kept current conserve conservee");
    private static final Pattern BRACKETED = Pattern.compile(
            "(?i)(?:extent|quantity|étendue|quantité)\\s*[(\\[](?:in |en )?(\\p{L}[\\p{L} .]{0,30})[)\\]]");

    private HeadingUnits() {}

    static Optional<Rule> in(String heading) {
        List<String> all = HeadingKey.words(heading);
        String kind = !Collections.disjoint(all, REMOVED)
                ? "Extent removed"
                : !Collections.disjoint(all, RETAINED) ? "Extent retained" : "";
        List<String> rest = all.stream()
                .filter(word -> !OF_EXTENT.contains(word)
                        && !FILLER.contains(word)
                        && !REMOVED.contains(word)
                        && !RETAINED.contains(word))
                .toList();
        return unit(rest)
                .or(() -> unit(
                        rest.stream().filter(word -> !MATERIAL.contains(word)).toList()))
                .or(() -> Optional.of(BRACKETED.matcher(heading))
                        .filter(Matcher::matches)
                        .map(match -> Rule.of(
                                Target.of(Keys.EXTENT).withUnit(match.group(1).strip()))))
                .map(rule -> rule.to(rule.target().withKind(kind)));
    }

    /** The unit that a heading ends with, whatever comes before it. */
    static Optional<String> ending(String heading) {
        List<String> words = HeadingKey.words(heading);
        return IntStream.range(0, words.size())
                .mapToObj(from -> unit(words.subList(from, words.size())))
                .flatMap(Optional::stream)
                .map(rule -> rule.target().unit())
                .findFirst();
    }

    static List<Target> all() {
        return UNITS.lines().stream()
                .map(line -> line.rule().target())
                .distinct()
                .toList();
    }

    private static Optional<Rule> unit(List<String> words) {
        String joined = String.join("", words);
        // "To" ends a range of dates far more often than it means terabytes.
        return joined.equals("to") ? Optional.empty() : UNITS.rule(joined).map(rule -> Rule.of(rule.target()));
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }
}
