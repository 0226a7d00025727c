package org.accessio.exchange.layout;

import java.util.regex.Pattern;

/** Takes ".0" off a column of numbers that a statistics tool has treated as decimals. A lone 2004.0 is left alone. */
final class NumberColumn implements ColumnReading {
    private static final Pattern WHOLE = Pattern.compile("\\d+\\.0");

    private boolean allWhole = true;

    @Override
    public void see(String text) {
        allWhole = allWhole
                && (CellText.clean(text).isEmpty() || WHOLE.matcher(text).matches());
    }

    @Override
    public String read(Piece piece, Remarks remarks) {
        String text = piece.text();
        return allWhole && WHOLE.matcher(text).matches() ? text.substring(0, text.length() - 2) : text;
    }
}
