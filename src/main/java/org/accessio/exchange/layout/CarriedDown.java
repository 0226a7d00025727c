package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.Table;
import org.accessio.schema.Keys;

/** Gives each row the values that a person would read into it: those of a ditto mark, and of a cell that is merged down. */
final class CarriedDown {
    /** A row, and the cells of those under its merged number. */
    record Block(Row row, List<Row> further) {}

    private final List<Column> columns;
    private final List<Column> names;
    private final Map<Integer, NavigableMap<Long, Long>> merged = new HashMap<>();
    private final Map<Integer, Cell> above = new HashMap<>();

    private CarriedDown(Table table, Row header, List<Column> columns) {
        this.columns = columns;
        this.names = columns.stream()
                .filter(it -> it.target().is(Keys.SOURCE) && Matching.isMain(it.target()))
                .toList();
        table.merged().stream()
                .filter(it -> it.firstRow() > header.number())
                .forEach(it -> merged.computeIfAbsent(it.column(), unused -> new TreeMap<>())
                        .put(it.firstRow(), it.lastRow()));
    }

    static void each(Table table, Row header, List<Column> columns, Consumer<Block> blocks) {
        CarriedDown carried = new CarriedDown(table, header, columns);
        Block block = null;
        try (Stream<Row> rows = table.rowsBelow(header)) {
            for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
                Row row = next.next();
                if (block != null && carried.continues(row)) {
                    block.further().add(carried.filled(row, false));
                } else {
                    Optional.ofNullable(block).ifPresent(blocks);
                    block = new Block(carried.filled(row, true), new ArrayList<>());
                }
            }
        }
        Optional.ofNullable(block).ifPresent(blocks);
    }

    private boolean continues(Row row) {
        return !merged.isEmpty()
                && columns.stream().anyMatch(it -> RepeatedRows.isNumber(it) && isUnderAMerge(row, it.index()))
                && columns.stream()
                        .noneMatch(it -> RepeatedRows.isNumber(it)
                                && !row.cell(it.index()).isBlank());
    }

    private boolean isUnderAMerge(Row row, int column) {
        return Optional.ofNullable(merged.get(column))
                .map(it -> it.lowerEntry(row.number()))
                .filter(it -> it.getValue() >= row.number())
                .isPresent();
    }

    private boolean repeats(Row row, int column) {
        return CellText.isDitto(row.cell(column).text()) || (!merged.isEmpty() && isUnderAMerge(row, column));
    }

    /** Whoever asked not to be named in the row above is not named by a ditto mark. */
    private static boolean isWish(Column column) {
        return column.target().is(Keys.SOURCE)
                && Set.of("anonymous", Keys.SOURCE_CONFIDENTIALITY)
                        .contains(column.target().part());
    }

    /** A quantity or a sum that is merged over several records is there once, and must be counted once. */
    private Row filled(Row row, boolean isRecord) {
        List<Cell> cells = new ArrayList<>(row.cells());
        boolean sameSource = isRecord && names.stream().anyMatch(it -> repeats(row, it.index()));
        boolean isCaption = columns.size() > 2 && row.filled() == 1 && merged.isEmpty();
        for (Column column : columns) {
            int at = column.index();
            boolean under = !merged.isEmpty() && isUnderAMerge(row, at);
            if (CellText.isDitto(row.cell(at).text())
                    || (sameSource && isWish(column) && row.cell(at).isBlank())
                    || (under
                            && isRecord
                            && !column.target().is(Keys.EXTENT)
                            && !column.target().is(Keys.APPRAISAL))) {
                cells.addAll(Collections.nCopies(Math.max(0, at + 1 - cells.size()), Cell.EMPTY));
                cells.set(at, above.getOrDefault(at, Cell.EMPTY));
            } else if (!under && !(isCaption && row.cell(at).isBlank())) {
                above.put(at, row.cell(at));
            }
        }
        return new Row(row.number(), cells);
    }
}
