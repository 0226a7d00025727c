package org.accessio.report;

import java.time.LocalDate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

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

    boolean flag(String name) {
        return text(name).equals("true");
    }

    int number(String name) {
        return Integer.parseInt(text(name));
    }

    @Nullable
    LocalDate day(String name) {
        return has(name) ? LocalDate.parse(text(name)) : null;
    }
}
