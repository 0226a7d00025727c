package org.accessio.exchange.table;

import java.math.BigDecimal;

/** One cell. The text of a numeric cell has a decimal point and no grouping, whatever language it was typed in. */
public record Cell(String text, boolean numeric) {
    /** Stands between the values of a repeating field, as it does in FileMaker's exports. */
    public static final String NEXT_VALUE = "\u001d";

    public static final Cell EMPTY = text("");

    public Cell {
        if (numeric && !text.matches("-?\\d+(\\.\\d+)?")) {
            throw new IllegalArgumentException("A numeric cell holds a plain decimal");
        }
    }

    public static Cell text(String text) {
        return new Cell(text, false);
    }

    public static Cell number(BigDecimal number) {
        return new Cell(number.toPlainString(), true);
    }

    public static Cell number(long number) {
        return new Cell(Long.toString(number), true);
    }

    public boolean isBlank() {
        return text.chars().allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
    }
}
