package org.accessio.exchange.layout;

/** A way of reading a column that depends on all of its values. */
sealed interface ColumnReading permits DateColumn, QuantityColumn, NumberColumn, TermColumn {
    /** Called with every value, before any is read. */
    void see(String text);

    String read(Piece piece, Remarks remarks);
}
