package org.accessio.sparql;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIterConvert;
import org.jspecify.annotations.Nullable;

/** The part of a query's memory that one step keeps, given back when the step ends. Sizes are generous estimates. */
final class Holding {
    /** An entry in a hash table or a list. */
    static final int ENTRY = 64;

    private static final int TERM = 96;

    private final Budget budget;
    private long bytes;
    private long rows;

    Holding(Budget budget) {
        this.budget = budget;
    }

    static long sizeOf(@Nullable Node node) {
        if (node == null || node.isBlank()) {
            return TERM;
        }
        if (node.isLiteral()) {
            long text = node.getLiteralLexicalForm().length()
                    + (long) node.getLiteralLanguage().length();
            return TERM + 2 * text + node.getLiteralDatatypeURI().length();
        }
        return TERM + (node.isURI() ? 2L * node.getURI().length() : 0);
    }

    static long sizeOf(Binding row) {
        long size = ENTRY;
        for (Iterator<Var> variables = row.vars(); variables.hasNext(); ) {
            size += sizeOf(row.get(variables.next()));
        }
        return size;
    }

    void add(long more) {
        bytes += more;
        budget.hold(more);
    }

    void remove(long fewer) {
        bytes -= fewer;
        budget.release(fewer);
    }

    void release() {
        remove(bytes);
    }

    /** The same rows, each counted as kept from the moment it passes. */
    QueryIterator keeping(QueryIterator input, ExecutionContext context) {
        return watching(input, context, row -> {
            rows++;
            add(sizeOf(row));
        });
    }

    /** The rows that are looked up among the kept ones. Jena builds one more index for each new set of variables. */
    QueryIterator lookingUp(QueryIterator input, ExecutionContext context) {
        Set<Set<Var>> seen = new HashSet<>();
        return watching(input, context, row -> {
            if (seen.add(Iter.toSet(row.vars()))) {
                add((rows * 2 + row.size()) * ENTRY);
            }
        });
    }

    /** The same rows; when they end, so does this holding. */
    QueryIterator until(QueryIterator output, ExecutionContext context) {
        return new QueryIterConvert(output, row -> row, context) {
            @Override
            protected void closeSubIterator() {
                release();
            }
        };
    }

    private static QueryIterator watching(QueryIterator input, ExecutionContext context, Consumer<Binding> watcher) {
        return new QueryIterConvert(
                input,
                row -> {
                    watcher.accept(row);
                    return row;
                },
                context);
    }
}
