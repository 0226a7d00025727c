package org.accessio.exchange.table;

import java.util.List;

/** One row, with the number that a spreadsheet shows beside it. Cells are untrimmed. */
public record Row(long number, List<Cell> cells) {
    /** The cell in a column counted from 0, which is empty where the row stops short. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    /** How many cells hold something. */
    public long filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    /** The letters that a spreadsheet shows above a column counted from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
