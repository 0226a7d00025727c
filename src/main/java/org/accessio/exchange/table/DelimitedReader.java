package org.accessio.exchange.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text into rows. The CSV libraries either drop the quotes of {@code "Titanic" papers} or let one
 * unclosed quote swallow the rest of a file into memory; this keeps the first and refuses the second by row.
 */
final class DelimitedReader {
    private static final int END = -1;

    private final Reader in;
    private final char separator;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int length;
    private long number;
    private int rowLength;

    DelimitedReader(Reader in, char separator) {
        this.in = in;
        this.separator = separator;
    }

    @Nullable
    Row next() throws IOException {
        if (peek() == END) {
            return null;
        }
        number++;
        rowLength = 0;
        List<Cell> cells = new ArrayList<>();
        int after;
        do {
            String text = cell();
            cells.add(text.isEmpty() ? Cell.EMPTY : Cell.text(FormulaGuard.remove(text)));
            if (cells.size() > Limits.COLUMNS) {
                throw new Refusal(Messages.get("table.rowTooLong", number));
            }
            after = take();
        } while (after == separator);
        if (after == '\r' && peek() == '\n') {
            take();
        }
        return new Row(number, cells);
    }

    private String cell() throws IOException {
        StringBuilder text = new StringBuilder();
        while (peek() == ' ') {
            text.append((char) take());
        }
        if (peek() != '"') {
            return rest(text);
        }
        take();
        String quoted = quoted();
        String after = rest(new StringBuilder());
        if (after.isBlank()) {
            return quoted;
        }
        if (quoted.chars().anyMatch(this::endsCell)) {
            throw new Refusal(Messages.get("table.openQuote", number));
        }
        return text + "\"" + quoted + "\"" + after;
    }

    private String quoted() throws IOException {
        StringBuilder text = new StringBuilder();
        while (true) {
            int c = take();
            if (c == END) {
                throw new Refusal(Messages.get("table.openQuote", number));
            }
            if (c == '"') {
                if (peek() != '"') {
                    return text.toString();
                }
                take();
            }
            text.append((char) c);
        }
    }

    private String rest(StringBuilder text) throws IOException {
        while (!endsCell(peek())) {
            text.append((char) take());
        }
        return text.toString();
    }

    private boolean endsCell(int c) {
        return c == separator || c == '\n' || c == '\r' || c == END;
    }

    private int peek() throws IOException {
        if (position == length) {
            position = 0;
            length = Math.max(0, in.read(buffer));
        }
        return length == 0 ? END : buffer[position];
    }

    private int take() throws IOException {
        int c = peek();
        if (c != END) {
            position++;
        }
        if (++rowLength > Limits.ROW_CHARACTERS) {
            throw new Refusal(Messages.get("table.rowTooLong", number));
        }
        return c;
    }
}
