package org.accessio.sparql;

import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.TableWriter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** Rows for opening in a spreadsheet. The standard CSV of SPARQL must not be altered, so it cannot guard formulas. */
final class Spreadsheet {
    private Spreadsheet() {}

    static void write(List<Var> columns, Iterator<Binding> rows, OutputStream out) {
        try (TableWriter table = TableWriter.csv(out)) {
            table.header(columns.stream().map(Var::getVarName).toList());
            rows.forEachRemaining(row -> table.row(
                    columns.stream().map(column -> cell(row.get(column))).toList()));
        }
    }

    private static Cell cell(@Nullable Node term) {
        if (term == null) {
            return Cell.EMPTY;
        }
        NodeValue value = NodeValue.makeNode(term);
        return value.isDecimal() ? Cell.number(value.getDecimal()) : Cell.text(value.asString());
    }
}
