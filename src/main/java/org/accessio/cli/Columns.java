package org.accessio.cli;

import java.io.PrintStream;
import java.util.List;

/** Prints short rows so that their cells line up. */
final class Columns {
    private static final int GAP = 2;

    private Columns() {}

    static void print(List<List<String>> rows, PrintStream out) {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).repeat(' ', width(rows, column) - cell.length() + GAP);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
