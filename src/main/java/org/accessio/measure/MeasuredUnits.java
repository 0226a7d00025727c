package org.accessio.measure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of units of length, volume and data, and their exact size in the base unit. */
final class MeasuredUnits {
    static final BigDecimal FOOT = new BigDecimal("0.3048");

    /**
     * A unit as it was found in a text.
     *
     * @param ofShelf whether the words rule out the size of one item, as "linear" and "of records" do
     */
    record Found(Unit unit, BigDecimal size, boolean ofShelf) {}

    private record Spelling(Pattern pattern, Unit unit, BigDecimal size) {}

    private static final String METRE = "met(?:er|re)s?";
    private static final String FEET = "(?:feet|foot|ft|pieds?|pi)";
    private static final String LINEAR = "(?:linear|liner|lineal|lineaires?|lin|shelf|running)";
    /** Before a noun these units give a format, as in a quarter-inch reel. */
    private static final String ALONE = "(?=\\.?$|\\.? (?:of|de|d'|lin|textual))";

    private static final Pattern OF_SHELF = Pattern.compile(
            "\\b(?:" + LINEAR + "|m\\.? ?l|l\\.? ?[mf]|of|textual|d'|de(?! (?:long|haut|large|diam)))\\b");
    private static final List<Spelling> SPELLINGS = spellings();

    private MeasuredUnits() {}

    /** The unit with which the words start. */
    static Optional<Found> startOf(String words) {
        for (Spelling spelling : SPELLINGS) {
            Matcher matcher = spelling.pattern().matcher(words);
            if (matcher.lookingAt()) {
                boolean ofShelf = !spelling.unit().equals(Unit.METRE)
                        || OF_SHELF.matcher(words).find();
                return Optional.of(new Found(spelling.unit(), spelling.size(), ofShelf));
            }
        }
        return Optional.empty();
    }

    private static List<Spelling> spellings() {
        List<Spelling> all = new ArrayList<>();
        all.add(spelling(
                "m\\^?3|(?:cubic|cu)\\.? ?(?:" + METRE + "|m)|" + METRE + " cubes?", Unit.CUBIC_METRE, BigDecimal.ONE));
        all.add(spelling(
                "(?:cubic|cub|cu|c)\\.? ?" + FEET + "|c\\.?f|(?:ft|pi)\\^?3|" + FEET + " cubes?",
                Unit.CUBIC_METRE,
                FOOT.pow(3)));
        all.add(length("m\\.? ?l|l\\.? ?m|" + METRE + "|m", "1"));
        all.add(length("kml?|kilo" + METRE, "1000"));
        all.add(length("cm\\.? ?l|cms?|centi" + METRE, "0.01"));
        all.add(length("(?:mm|milli" + METRE + ")" + ALONE, "0.001"));
        all.add(length("l\\.? ?ft?|" + FEET + "|'", FOOT.toPlainString()));
        all.add(length("inches|pouces?|(?:inch|ins?|po|\")" + ALONE, "0.0254"));
        all.add(spelling("bytes?|octets?|b(?=\\.?$)", Unit.BYTE, BigDecimal.ONE));
        List<String> prefixes = List.of("kilo", "mega", "giga", "tera", "peta");
        for (int i = 0; i < prefixes.size(); i++) {
            String prefix = prefixes.get(i);
            String decimal = prefix.charAt(0) + "(?:bs?|o|bytes?)|" + prefix + "[ -]?(?:byte|octet)s?";
            String binary = prefix.charAt(0) + "i[bo]|" + prefix.substring(0, 2) + "bi(?:byte|octet)s?";
            all.add(spelling(decimal, Unit.BYTE, BigDecimal.valueOf(1000).pow(i + 1)));
            all.add(spelling(binary, Unit.BYTE, BigDecimal.valueOf(1024).pow(i + 1)));
        }
        return List.copyOf(all);
    }

    private static Spelling length(String pattern, String metres) {
        return spelling(
                "(?:" + LINEAR + "\\.? ?)?(?:" + pattern + ")(?:\\.? " + LINEAR + ")?",
                Unit.METRE,
                new BigDecimal(metres));
    }

    private static Spelling spelling(String pattern, Unit unit, BigDecimal size) {
        return new Spelling(Pattern.compile("(?:" + pattern + ")(?![a-z\\d])"), unit, size);
    }
}
