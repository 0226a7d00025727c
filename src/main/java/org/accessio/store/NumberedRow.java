package org.accessio.store;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;

/** A row of a query that has TDB2's numbers for its terms, and fetches a term only when it is asked for. */
final class NumberedRow extends BindingBase {
    private final Var[] variables;
    private final long[] ids;
    private final TermNumbers numbers;
    private final @Nullable Node[] nodes;

    NumberedRow(Binding parent, Var[] variables, long[] ids, TermNumbers numbers) {
        super(parent);
        this.variables = variables;
        this.ids = ids;
        this.numbers = numbers;
        this.nodes = new Node[variables.length];
    }

    /** The number of a variable's term in any row; {@link TermNumbers#ANY} if it has none. */
    static long idOf(Var variable, Binding row, TermNumbers numbers) {
        Binding rest = row;
        while (rest instanceof NumberedRow numbered) {
            int at = numbered.indexOf(variable);
            if (at >= 0) {
                return numbered.ids[at];
            }
            rest = numbered.parent;
        }
        Node node = rest == null ? null : rest.get(variable);
        return node == null ? TermNumbers.ANY : numbers.of(node);
    }

    private int indexOf(Var variable) {
        for (int at = 0; at < variables.length; at++) {
            if (variables[at].getName().equals(variable.getName())) {
                return at;
            }
        }
        return -1;
    }

    @Override
    protected Iterator<Var> vars1() {
        return Arrays.asList(variables).iterator();
    }

    @Override
    protected int size1() {
        return variables.length;
    }

    @Override
    protected boolean isEmpty1() {
        return variables.length == 0;
    }

    @Override
    protected boolean contains1(Var variable) {
        return indexOf(variable) >= 0;
    }

    @Override
    protected @Nullable Node get1(Var variable) {
        int at = indexOf(variable);
        if (at >= 0 && nodes[at] == null) {
            nodes[at] = numbers.term(ids[at]);
        }
        return at < 0 ? null : nodes[at];
    }

    @Override
    public Binding detach() {
        return Binding.builder().addAll(this).build();
    }

    @Override
    protected Binding detachWithNewParent(Binding other) {
        BindingBuilder copy = Binding.builder(other);
        Stream.of(variables).forEach(it -> copy.add(it, get1(it)));
        return copy.build();
    }
}
