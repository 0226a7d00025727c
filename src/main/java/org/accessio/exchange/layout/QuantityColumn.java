package org.accessio.exchange.layout;

import java.util.regex.Pattern;
import org.accessio.measure.DecimalMark;

/** Works out a column's decimal mark, and rewrites the few numbers, such as 1,250, that cannot be read without it. */
final class QuantityColumn implements ColumnReading {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\d.,])\\d*+(?:[.,]\\d++)++");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = Pattern.compile("(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d*)(?:\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(?:[1-9]\\d{0,2}(?:\\.\\d{3})+|\\d*)(?:,\\d+)?");

    private final Votes<DecimalMark> votes = new Votes<>(DecimalMark.POINT, DecimalMark.COMMA);
    private final DecimalMark stated;

    QuantityColumn(DecimalMark stated) {
        this.stated = stated;
    }

    @Override
    public void see(String text) {
        NUMBER.matcher(text)
                .results()
                .map(it -> it.group())
                .filter(it -> it.length() < 30)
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
        DecimalMark mark = votes.winner().orElse(stated);
        if (mark == DecimalMark.UNDECIDED) {
            return piece.text();
        }
        String decimal = mark == DecimalMark.COMMA ? "," : ".";
        return NUMBER.matcher(piece.text()).replaceAll(match -> {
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
