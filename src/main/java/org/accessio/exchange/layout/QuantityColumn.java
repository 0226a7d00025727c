package org.accessio.exchange.layout;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.accessio.measure.DecimalMark;

/** Works out a column's decimal mark, and rewrites the few numbers, such as 1,250, that cannot be read without it. */
final class QuantityColumn implements ColumnReading {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\d.,])\\d*+(?:[.,]\\d++)++");
    private static final int LONGEST_NUMBER = 30;
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?[eE][-+]\\d{1,2}");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = Pattern.compile("(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d*)(?:\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(?:[1-9]\\d{0,2}(?:\\.\\d{3})+|\\d*)(?:,\\d+)?");

    private final Votes<DecimalMark> votes = new Votes<>(DecimalMark.POINT, DecimalMark.COMMA);
    private final DecimalMark stated;

    private final boolean counted;

    /** In a column of things that are {@code counted}, such as boxes, 1.200 is not one and a fifth. */
    QuantityColumn(DecimalMark stated, boolean counted) {
        this.counted = counted;
        this.stated = stated;
    }

    @Override
    public void see(String text) {
        NUMBER.matcher(text)
                .results()
                .map(it -> it.group())
                .filter(it -> it.length() < LONGEST_NUMBER)
                .forEach(number -> {
                    boolean point = WITH_POINT.matcher(number).matches();
                    if (point != WITH_COMMA.matcher(number).matches()) {
                        votes.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
                    }
                });
    }

    /** The result is right when read with a decimal point. */
    @Override
    public String read(Piece piece, Remarks remarks) {
        String text =
                piece.text().length() < LONGEST_NUMBER ? Normalizer.normalize(piece.text(), Normalizer.Form.NFKC) : "";
        if (SCIENTIFIC.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        text = text.matches("[\\d.,]+") ? text : piece.text();
        if (counted
                && stated == DecimalMark.UNDECIDED
                && votes.winner().isEmpty()
                && EITHER.matcher(text).matches()) {
            return text.replace(",", "").replace(".", "");
        }
        DecimalMark mark = votes.winner().orElse(stated);
        if (mark == DecimalMark.UNDECIDED) {
            return text;
        }
        String decimal = mark == DecimalMark.COMMA ? "," : ".";
        return NUMBER.matcher(text).replaceAll(match -> {
            String number = match.group();
            if (!EITHER.matcher(number).matches()) {
                return number;
            }
            return number.contains(decimal)
                    ? number.replace(',', '.')
                    : number.replace(",", "").replace(".", "");
        });
    }
}
