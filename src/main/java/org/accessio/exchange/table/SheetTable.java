package org.accessio.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an Excel workbook. Formulas give the result that was saved with them. */
final class SheetTable extends Table {
    private final Path file;
    private final int index;
    private final String name;
    private final boolean hidden;
    private final WorkbookTags tags;
    private final byte[] rewritten;

    private SheetTable(Path file, int index, String name, boolean hidden, String id) {
        this.tags = reading(() -> new WorkbookTags(file, id));
        this.rewritten = tags.hasIsoDates() ? reading(() -> WorkbookTags.withDatesAsText(file)) : new byte[0];
        this.file = file;
        this.index = index;
        this.name = name;
        this.hidden = hidden;
    }

    static List<Table> sheetsOf(Path file) {
        WorkbookGuard.check(file);
        return reading(() -> {
            try (ReadableWorkbook workbook = open(file)) {
                return workbook.getSheets()
                        .<Table>map(sheet -> new SheetTable(
                                file,
                                sheet.getIndex(),
                                sheet.getName(),
                                sheet.getVisibility() != SheetVisibility.VISIBLE,
                                sheet.getId()))
                        .toList();
            }
        });
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean hidden() {
        return hidden;
    }

    @Override
    public Words description() {
        return Messages.get("table.sheet", name);
    }

    @Override
    public List<Merged> merged() {
        return tags.merged();
    }

    @Override
    Stream<Row> everyRow() {
        ReadableWorkbook workbook = reading(() -> tags.hasIsoDates()
                ? new ReadableWorkbook(new ByteArrayInputStream(rewritten), options(file))
                : open(file));
        Runnable close = () -> reading(() -> {
            workbook.close();
            return workbook;
        });
        try {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = reading(
                    () -> workbook.getSheet(index).orElseThrow().openStream().iterator());
            return Stream.generate(() -> reading(() -> rows.hasNext()
                            ? Optional.of(row(rows.next(), workbook.isDate1904()))
                            : Optional.<Row>empty()))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .onClose(close);
        } catch (Refusal e) {
            close.run();
            throw e;
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), options(file));
    }

    /** Some programs write a workbook without styles, and the library fails if it is asked for them. */
    private static ReadingOptions options(Path file) throws IOException {
        boolean styled;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            styled = zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles?\\d*\\.xml"));
        }
        return new ReadingOptions(styled, true);
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row, boolean from1904) {
        List<Cell> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? Cell.EMPTY : cell(cell, from1904)));
        return new Row(row.getRowNum(), cells);
    }

    private static Cell cell(org.dhatim.fastexcel.reader.Cell cell, boolean from1904) {
        return switch (cell.getValue()) {
            case null -> Cell.text(Objects.requireNonNullElse(cell.getRawValue(), ""));
            case BigDecimal number ->
                SheetNumber.shown(
                        number,
                        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                        from1904);
            case Object other -> Cell.text(SheetText.unescape(other.toString()));
        };
    }

    /** The library reports damage through many kinds of exception. */
    private static <T> T reading(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw new Refusal(Messages.get("table.damaged"), e);
        }
    }
}
