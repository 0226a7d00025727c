package org.accessio.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * The unit in which a measure is shown, such as feet or gigabytes.
 *
 * @param size how many base units make one
 */
public record DisplayUnit(BigDecimal size, Words singular, Words plural) {
    private static final int DECIMALS = 3;
    private static final List<String> BYTE_MULTIPLES = List.of("PB", "TB", "GB", "MB", "kB");

    /** The unit that suits a measure of this kind and size. */
    public static DisplayUnit of(Measure measure, UnitSystem system) {
        Unit unit = measure.unit();
        if (Amounts.isCode(unit.symbol())) {
            return new DisplayUnit(BigDecimal.ONE, Words.same(unit.symbol()), Words.same(unit.symbol()));
        }
        if (unit.isCounted()) {
            return CountedThings.names(unit);
        }
        if (unit.equals(Unit.BYTE)) {
            for (int i = 0; i < BYTE_MULTIPLES.size(); i++) {
                BigDecimal size = BigDecimal.valueOf(1000).pow(BYTE_MULTIPLES.size() - i);
                if (measure.quantity().abs().compareTo(size) >= 0) {
                    return symbol(size, BYTE_MULTIPLES.get(i));
                }
            }
            return symbol(BigDecimal.ONE, "B");
        }
        if (system == UnitSystem.METRIC) {
            return symbol(BigDecimal.ONE, unit.symbol());
        }
        return unit.equals(Unit.METRE) ? symbol(MeasuredUnits.FOOT, "ft") : symbol(MeasuredUnits.FOOT.pow(3), "ft3");
    }

    private static DisplayUnit symbol(BigDecimal size, String name) {
        Words symbol = Messages.get("measure.unit." + name);
        return new DisplayUnit(size, symbol, symbol);
    }

    /** A quantity of base units in this unit, to three decimals, or to two significant digits when it is tiny. */
    public BigDecimal convert(BigDecimal quantity) {
        BigDecimal exact = quantity.divide(size, MathContext.DECIMAL128);
        int decimals = Math.max(DECIMALS, exact.scale() - exact.precision() + 2);
        return exact.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    /** A quantity of base units in words, such as "10 linear ft". */
    public Words describe(BigDecimal quantity) {
        BigDecimal shown = convert(quantity);
        // French keeps the singular up to two.
        Words english = shown.abs().compareTo(BigDecimal.ONE) == 0 ? singular : plural;
        Words french = shown.abs().compareTo(BigDecimal.TWO) < 0 ? singular : plural;
        Words number = number(shown.scale() == 1 && Amounts.isCode(singular.english()) ? shown.setScale(2) : shown);
        return new Words(number.english() + " " + english.english(), number.french() + " " + french.french());
    }

    /** A number with each language's separators. */
    public static Words number(BigDecimal number) {
        String format = "%,." + Math.max(0, number.scale()) + "f";
        return new Words(
                String.format(Language.ENGLISH.locale(), format, number),
                String.format(Language.FRENCH.locale(), format, number));
    }
}
