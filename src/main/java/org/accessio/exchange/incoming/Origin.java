package org.accessio.exchange.incoming;

/**
 * Where in a file something stands.
 *
 * @param part the sheet, or the name of a record in a file without rows; may be empty
 * @param row the row, or the record's position counted from 1; 0 for the file as a whole
 * @param hasRows whether the user would call it a row, and not a record
 */
public record Origin(String part, long row, boolean hasRows) {
    public static final Origin FILE = new Origin("", 0);

    public Origin(String part, long row) {
        this(part, row, true);
    }

    public static Origin record(long position) {
        return new Origin("", position, false);
    }

    /** Something nested in this record. */
    public Origin within(String name) {
        return new Origin(part.isEmpty() ? name : part + ", " + name, row, hasRows);
    }
}
