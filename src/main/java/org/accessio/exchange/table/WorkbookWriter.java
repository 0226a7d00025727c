package org.accessio.exchange.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

final class WorkbookWriter implements TableWriter {
    private static final int ROWS_HELD = 500;

    private final Workbook workbook;
    private Worksheet sheet;
    private int row;

    WorkbookWriter(OutputStream out, String sheetName) {
        workbook = new Workbook(out, "Accessio", "1.0");
        sheet = workbook.newWorksheet(sheetName);
    }

    @Override
    public void header(List<String> headings) {
        if (row == 0) {
            sheet.freezePane(0, 1);
        }
        for (int column = 0; column < headings.size(); column++) {
            sheet.style(row, column).bold().set();
            if (row < ROWS_HELD) {
                sheet.width(column, Math.clamp(headings.get(column).length() + 3L, 18, 40));
            }
        }
        textRow(headings);
    }

    @Override
    public void row(List<Cell> cells) {
        if (row == Worksheet.MAX_ROWS) {
            throw new Refusal(Messages.get("table.sheetFull"));
        }
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            if (cell.numeric()) {
                sheet.value(row, column, new BigDecimal(cell.text()));
            } else if (cell.text().length() > LONGEST_WORKBOOK_CELL) {
                throw new Refusal(Messages.get("table.cellTooLong", Row.letters(column) + (row + 1)));
            } else if (!cell.text().isEmpty()) {
                // Shared strings would all stay in memory until the end.
                sheet.inlineString(row, column, SheetText.escape(cell.text()));
            }
        }
        try {
            if (++row % ROWS_HELD == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void nextSheet(String name) {
        try {
            sheet.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sheet = workbook.newWorksheet(name);
        row = 0;
    }

    @Override
    public void close() {
        try {
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
