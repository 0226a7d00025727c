package org.accessio.report;

import java.util.List;
import java.util.Locale;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * One table of a report.
 *
 * @param key its name in JSON
 * @param total its last row; empty when the rows are not added up
 */
public record Listing(
        String key, Words caption, Words note, List<Column> columns, List<List<Figure>> rows, List<Figure> total) {
    /** What a column holds. */
    public enum Style {
        /** A number or a date, which reads best on one line. */
        SHORT,
        TEXT,
        /** A title or a sentence. */
        LONG,
        COUNT,
        AMOUNT;

        public String cssClass() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A column, with its name in JSON. */
    public record Column(String key, Style style) {
        public Words label() {
            return Messages.get("report.column." + key);
        }
    }

    Listing under(Words otherCaption, Words otherNote) {
        return new Listing(key, otherCaption, otherNote, columns, rows, total);
    }
}
