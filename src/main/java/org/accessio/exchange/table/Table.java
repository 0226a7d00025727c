package org.accessio.exchange.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** A CSV or tab-separated file, a list in XML or JSON, or one sheet of a workbook. It holds nothing open and can be read again and again. */
public abstract sealed class Table permits DelimitedTable, NestedTable, SheetTable {
    private static final int ROWS_ABOVE_HEADER = 30;
    private static final int HEADINGS_LOOKED_AT = 300;

    Table() {}

    /** The tables in a file, recognised from its content: one for text, and one for each sheet of a workbook. */
    public static List<Table> in(Path file) {
        return in(file, null);
    }

    /** The same, for text whose encoding the user has stated. */
    public static List<Table> in(Path file, @Nullable Charset encoding) {
        Limits.check(file);
        String start = TextFile.glimpse(file).stripLeading();
        if (FileKind.isRecords(start)) {
            return NestedTable.in(
                    start.startsWith("<")
                            ? new Nesting.Source(TextFile.ofXml(file, start, encoding), "XML")
                            : new Nesting.Source(TextFile.of(file, encoding), "JSON"));
        }
        return FileKind.isWorkbook(file)
                ? SheetTable.sheetsOf(file)
                : List.of(new DelimitedTable(TextFile.of(file, encoding)));
    }

    /** The name of the sheet; empty for a text file. */
    public abstract String name();

    /** Whether this is a sheet that the workbook hides. */
    public abstract boolean hidden();

    /** How the file is being read, such as "CSV, semicolons, windows-1252". */
    public abstract Words description();

    abstract Stream<Row> everyRow();

    boolean startsWithHeader() {
        return false;
    }

    /** Cells that are merged down a column. */
    public record Merged(int column, long firstRow, long lastRow) {}

    public List<Merged> merged() {
        return List.of();
    }

    /** Where each row is a group of things that each have this column, such as a year of accessions, the table of those. */
    public Optional<Table> within(int column) {
        return Optional.empty();
    }

    /** Where the rows may be the parts of one record, such as its boxes, the table of that record. */
    public Optional<Table> around() {
        return Optional.empty();
    }

    /** The names of what the file holds outside every table. */
    public List<String> outside() {
        return List.of();
    }

    /** The rows that hold something. Close the stream. */
    public final Stream<Row> rows() {
        AtomicLong count = new AtomicLong();
        return everyRow().filter(row -> row.filled() > 0).peek(row -> {
            if (count.incrementAndGet() > Limits.ROWS + ROWS_ABOVE_HEADER) {
                throw Limits.tooManyRows();
            }
        });
    }

    /** The rows under a header. Close the stream. */
    public final Stream<Row> rowsBelow(Row header) {
        return rows().filter(row -> row.number() > header.number());
    }

    /**
     * The row of headings, which may lie under a title: the early row in which most headings are known, or else the
     * first that is about as wide as the table.
     */
    public final Optional<Row> header(Predicate<String> known) {
        List<Row> top;
        try (Stream<Row> rows = rows()) {
            top = rows.limit(ROWS_ABOVE_HEADER).toList();
        }
        if (startsWithHeader()) {
            return top.stream().findFirst();
        }
        long widest = top.stream().mapToLong(Row::filled).max().orElse(0);
        Row best = null;
        long most = 0;
        for (Row row : top) {
            long recognised = row.texts().stream()
                    .distinct()
                    .limit(HEADINGS_LOOKED_AT)
                    .filter(known)
                    .count();
            // One known word is as likely to be a title or a value, unless the row is full.
            if (recognised > most
                    && !isAmongRecords(row, top)
                    && (recognised > 1 || (row.filled() == widest && best == null && isFirstWide(row, top)))) {
                best = row;
                most = recognised;
            }
        }
        return best != null
                ? Optional.of(best)
                : top.stream().filter(row -> row.filled() * 2 > widest).findFirst();
    }

    /** Ordinary words in a record can be known headings. Titles above a table are narrow, and headings are not numbers. */
    private static boolean isAmongRecords(Row row, List<Row> top) {
        long above = top.stream()
                .filter(other -> other.number() < row.number() && other.filled() >= row.filled())
                .count();
        boolean hasNumber = row.texts().stream().anyMatch(it -> it.strip().matches("\\d{3,}|\\d+[-/]\\d[-/\\d]*"));
        return above > (hasNumber ? 0 : 2);
    }

    private static boolean isFirstWide(Row row, List<Row> top) {
        return top.stream().noneMatch(other -> other.number() < row.number() && other.filled() >= row.filled());
    }
}
