package org.accessio.exchange.layout;

/** One value from a cell. */
record Piece(Column column, String text, boolean numeric) {
    Piece(Column column, String text) {
        this(column, text, false);
    }

    Piece with(String other) {
        return new Piece(column, other);
    }

    String labelled() {
        return column.heading() + ": " + text;
    }

    /** The text with the label that its column's rule asks for, if any. */
    String shown() {
        String label = column.rule().label();
        return column.is(Rule.Option.LABELLED) ? labelled() : label.isEmpty() ? text : label + " " + text;
    }
}
