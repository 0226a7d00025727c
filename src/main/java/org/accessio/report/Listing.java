package org.accessio.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.accessio.measure.UnitSystem;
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
    private static final int MOST_ACROSS = 8;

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

    /**
     * A column, with its name in JSON.
     *
     * @param extra whether a page leaves it out while it is blank, and a spreadsheet has it after the others
     */
    public record Column(String key, Style style, boolean extra) {
        public Column(String key, Style style) {
            this(key, style, false);
        }

        public Words label() {
            return Messages.get("report.column." + key);
        }
    }

    /** The places of the columns that fit across a sheet of paper. */
    public List<Integer> across() {
        return IntStream.range(0, columns.size()).filter(this::fits).boxed().toList();
    }

    /** What a row has in the other columns, with their labels, for a line beneath it. */
    public Words beneath(List<Figure> row, UnitSystem units) {
        return Words.join(
                " · ",
                IntStream.range(0, columns.size())
                        .filter(at -> !fits(at) && !row.get(at).equals(Figure.Phrase.BLANK))
                        .mapToObj(at -> Messages.get(
                                "search.chosen",
                                columns.get(at).label(),
                                row.get(at).describe(units)))
                        .toList());
    }

    private boolean fits(int at) {
        return columns.size() <= MOST_ACROSS || !columns.get(at).extra();
    }

    /** As people read it. */
    Listing shown() {
        if (key.equals(MovementListings.FIGURES)) {
            return MovementListings.byUnit(this);
        }
        int[] kept = IntStream.range(0, columns.size())
                .filter(at -> !columns.get(at).extra()
                        || rows.stream().anyMatch(it -> !it.get(at).equals(Figure.Phrase.BLANK)))
                .toArray();
        return kept.length == columns.size()
                ? this
                : new Listing(
                        key,
                        caption,
                        note,
                        pick(columns, kept),
                        rows.stream().map(it -> pick(it, kept)).toList(),
                        total.isEmpty() ? total : pick(total, kept));
    }

    private static <T> List<T> pick(List<T> all, int[] places) {
        return IntStream.of(places).mapToObj(all::get).toList();
    }

    Listing under(Words otherCaption, Words otherNote) {
        return new Listing(key, otherCaption, otherNote, columns, rows, total);
    }
}
