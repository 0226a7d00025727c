package org.accessio.exchange.layout;

import java.util.regex.Pattern;
import org.accessio.text.Messages;

/** Takes ".0" off a column of numbers that a statistics tool has treated as decimals. A lone 2004.0 is left alone. Warns of numbers that a spreadsheet has made into dates or rounded. */
final class NumberColumn implements ColumnReading {
    private static final Pattern WHOLE = Pattern.compile("\\d+\\.0");

    private static final Pattern REWRITTEN = Pattern.compile(
            "(?iu)(?:\\d\\d?-)?" + CellText.MONTH + "(?:-\\d\\d)?|\\d[.,]\\d+E\\+\\d+|[\\d-]{10}[ T]00:00(?::00)?");
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-01|0?1/\\d\\d?/\\d{4}|\\d\\d?/0?1/\\d{4}");

    private boolean allWhole = true;
    private boolean allDays = true;

    @Override
    public void see(String text) {
        allDays = allDays && (CellText.clean(text).isEmpty() || text.matches("\\d+[-/]\\d+[-/]\\d+"));
        allWhole = allWhole
                && (CellText.clean(text).isEmpty() || WHOLE.matcher(text).matches());
    }

    @Override
    public String read(Piece piece, Remarks remarks) {
        String text = piece.text();
        if ((text.matches(".*[-E].*") && REWRITTEN.matcher(text).matches())
                || (!allDays && DAY.matcher(text).matches())) {
            remarks.warn(piece, Messages.get("layout.rewrittenNumber"));
        }
        return allWhole && WHOLE.matcher(text).matches() ? text.substring(0, text.length() - 2) : text;
    }
}
