package org.accessio.exchange.table;

import java.io.OutputStream;
import java.util.List;

/** Writes a table row by row. No text is ever run as a formula, and {@link Table} reads every text back unchanged. */
public sealed interface TableWriter extends AutoCloseable permits CsvWriter, WorkbookWriter {
    /** The most characters that Excel allows in a cell. A workbook refuses longer text. */
    int LONGEST_WORKBOOK_CELL = 32_767;

    /** CSV in UTF-8, with the byte-order mark that Excel needs to show accents. */
    static TableWriter csv(OutputStream out) {
        return new CsvWriter(out);
    }

    static TableWriter xlsx(OutputStream out, String sheetName) {
        return new WorkbookWriter(out, sheetName);
    }

    /** A row of headings. In a workbook they are bold, and stay in view when they are the sheet's first row. */
    void header(List<String> headings);

    void row(List<Cell> cells);

    default void textRow(List<String> texts) {
        row(texts.stream().map(Cell::text).toList());
    }

    /** Starts another sheet. CSV has no sheets, and leaves a blank line. */
    void nextSheet(String name);

    /** Finishes the file, and leaves the stream open. */
    @Override
    void close();
}
