package org.accessio.exchange.incoming;

import org.accessio.text.Words;

/**
 * Something the user should know about a file or one of its records.
 *
 * @param blocking whether the record cannot be imported as it is
 * @param column the heading or field in the file; may be empty
 * @param message the cause and the remedy
 */
public record Finding(boolean blocking, String column, String value, Words message) {
    public static Finding error(String column, String value, Words message) {
        return new Finding(true, column, value, message);
    }

    public static Finding warning(String column, String value, Words message) {
        return new Finding(false, column, value, message);
    }
}
