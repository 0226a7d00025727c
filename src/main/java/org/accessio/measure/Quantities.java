package org.accessio.measure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Reads the number at the start of a clause: digits with either decimal mark, fractions, and small numbers in words. */
final class Quantities {
    private static final Map<String, Integer> WORDS = words();
    private static final String DIGITS = "\\d{1,3}(?: \\d{3})+(?:[.,]\\d+)?(?![\\d/])|\\d*+(?:[.,]\\d++)++|\\d++";

    /** A number, or the start of one. Group 1 is a whole part, 2 and 3 a fraction, 4 digits and 5 a word. */
    static final Pattern NUMBER = Pattern.compile("(?:(\\d{1,6})[ -])?(\\d{1,2})/([1-9]\\d?)(?!\\d)|(" + DIGITS + ")|("
            + String.join("|", new TreeSet<>(WORDS.keySet())) + "|half an?|one-half)(?![a-z-])");

    private static final int MOST_DIGITS = 24;
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT = Pattern.compile("(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d*)(?:\\.\\d+)?");
    private static final Pattern COMMA = Pattern.compile("(?:[1-9]\\d{0,2}(?:\\.\\d{3})+|\\d*)(?:,\\d+)?");

    private Quantities() {}

    /**
     * The value of a match of {@link #NUMBER}, times the size of its unit.
     *
     * @param whole whether the unit is never split into thousandths, so that "4,000" can only be four thousand
     */
    static BigDecimal value(MatchResult number, BigDecimal size, boolean whole, DecimalMark mark) {
        if (number.group(5) != null) {
            Integer value = WORDS.get(number.group(5));
            return size.multiply(value == null ? new BigDecimal("0.5") : BigDecimal.valueOf(value));
        }
        if (number.group(4) != null) {
            return size.multiply(decimal(number.group(4), whole, mark));
        }
        BigDecimal above = new BigDecimal(number.group(2));
        BigDecimal below = new BigDecimal(number.group(3));
        if (above.compareTo(below) >= 0) {
            throw NotRead.unread();
        }
        BigDecimal parts = number.group(1) == null
                ? above
                : new BigDecimal(number.group(1)).multiply(below).add(above);
        return parts.multiply(size).divide(below, size.scale() + 6, RoundingMode.HALF_UP);
    }

    private static BigDecimal decimal(String written, boolean whole, DecimalMark mark) {
        String digits = written.replace(" ", "");
        if (digits.length() > MOST_DIGITS) {
            throw NotRead.unread();
        }
        if (EITHER.matcher(written).matches()) {
            return thousandsOrThousandths(written, whole, mark);
        }
        if (POINT.matcher(digits).matches() && !(written.contains(" ") && written.contains(","))) {
            return new BigDecimal(digits.replace(",", ""));
        }
        if (COMMA.matcher(digits).matches()) {
            return new BigDecimal(digits.replace(".", "").replace(',', '.'));
        }
        throw NotRead.unread();
    }

    private static BigDecimal thousandsOrThousandths(String written, boolean whole, DecimalMark mark) {
        BigDecimal small = new BigDecimal(written.replace(',', '.'));
        BigDecimal large = small.movePointRight(3);
        boolean comma = written.contains(",");
        if (comma ? whole || mark == DecimalMark.POINT : whole && mark == DecimalMark.COMMA) {
            return large;
        }
        if (comma ? mark == DecimalMark.COMMA : !whole || mark == DecimalMark.POINT) {
            return small;
        }
        // A fourth decimal is the one way to write the small number that no reader takes for thousands.
        BigDecimal stripped = small.stripTrailingZeros();
        String plainSmall = (stripped.scale() == 3 ? stripped.setScale(4) : stripped).toPlainString();
        Words remedy = new Words(whole ? plainSmall : stripped.toPlainString(), plainSmall.replace('.', ','));
        throw NotRead.ambiguous(Messages.get("measure.decimalMark", written, remedy, large.toPlainString()));
    }

    private static Map<String, Integer> words() {
        Map<String, Integer> words =
                new HashMap<>(Map.of("une", 1, "twenty", 20, "vingt", 20, "thirty", 30, "trente", 30));
        for (String series : List.of(
                "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
                "un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize")) {
            List<String> names = List.of(series.split(" ", -1));
            names.forEach(name -> words.put(name, names.indexOf(name) + 1));
        }
        return Map.copyOf(words);
    }
}
