package org.accessio.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;

/** Prints short rows so that their cells line up. */
final class Columns {
    private static final int GAP = 2;

    private Columns() {}

    static void print(List<List<String>> rows, PrintStream out) {
        int[] widths = IntStream.range(0, rows.isEmpty() ? 0 : rows.getFirst().size())
                .map(it -> width(rows, it))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).repeat(' ', widths[column] - cell.length() + GAP);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
