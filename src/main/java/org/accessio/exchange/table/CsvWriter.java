package org.accessio.exchange.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

final class CsvWriter implements TableWriter {
    /** Semicolons and tabs too, since Excel splits on them in some countries. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|\\A | \\z");

    private final Writer out;

    CsvWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        write("\ufeff");
    }

    @Override
    public void header(List<String> headings) {
        textRow(headings);
    }

    @Override
    public void row(List<Cell> cells) {
        write(cells.stream().map(CsvWriter::field).collect(Collectors.joining(",", "", "\r\n")));
    }

    @Override
    public void nextSheet(String name) {
        write("\r\n");
    }

    @Override
    public void close() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String field(Cell cell) {
        String text = cell.numeric() ? cell.text() : FormulaGuard.add(cell.text());
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
