package org.accessio.report;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.accessio.holding.Span;
import org.accessio.measure.Measure;
import org.accessio.register.StoredFacts;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/** One row of a query's answer, read by the names of its variables. */
record Solution(Binding row) {
    boolean has(String name) {
        return row.contains(name);
    }

    /** A literal's text or an IRI; empty when the variable has no value. */
    String text(String name) {
        Node node = row.get(name);
        if (node == null) {
            return "";
        }
        return node.isURI() ? node.getURI() : node.getLiteralLexicalForm();
    }

    int number(String name) {
        return Integer.parseInt(text(name));
    }

    LocalDate day(String name) {
        // A report reads two for each record, and the general parser is slow.
        String day = text(name);
        return day.length() == "2000-01-01".length()
                ? LocalDate.of(
                        Integer.parseInt(day, 0, 4, 10),
                        Integer.parseInt(day, 5, 7, 10),
                        Integer.parseInt(day, 8, 10, 10))
                : LocalDate.parse(day);
    }

    Span span() {
        return new Span(day("first"), day("last"));
    }

    /** A quantity in the row's unit. */
    Measure measure(String quantity) {
        return new Measure(
                has(quantity) ? new BigDecimal(text(quantity)) : BigDecimal.ZERO,
                StoredFacts.unit(row.get("unit")),
                has("approximate") || has("doubt"));
    }
}
