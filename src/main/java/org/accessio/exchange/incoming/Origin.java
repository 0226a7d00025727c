package org.accessio.exchange.incoming;

/**
 * Where in a file something stands.
 *
 * @param part the sheet, or the name of a record in a file without rows; may be empty
 * @param row the row, or the record's position counted from 1; 0 for the file as a whole
 */
public record Origin(String part, long row) {
    public static final Origin FILE = new Origin("", 0);
}
