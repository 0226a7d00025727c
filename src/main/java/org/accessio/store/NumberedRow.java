package org.accessio.store;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.jspecify.annotations.Nullable;

/** A row of a query that has TDB2's numbers for its terms, and fetches a term only when it is asked for. */
final class NumberedRow extends BindingBase {
    private final Var[] variables;
    private final NodeId[] ids;
    private final NodeTable table;
    private final @Nullable Node[] nodes;

    NumberedRow(Binding parent, Var[] variables, NodeId[] ids, NodeTable table) {
        super(parent);
        this.variables = variables;
        this.ids = ids;
        this.table = table;
        this.nodes = new Node[variables.length];
    }

    /** The number of a variable's term in any row; null if it has none. */
    static @Nullable NodeId idOf(Var variable, Binding row, NodeTable table) {
        Binding rest = row;
        while (rest instanceof NumberedRow numbered) {
            int at = numbered.indexOf(variable);
            if (at >= 0) {
                return numbered.ids[at];
            }
            rest = numbered.parent;
        }
        Node node = rest == null ? null : rest.get(variable);
        return node == null ? null : table.getNodeIdForNode(node);
    }

    private int indexOf(Var variable) {
        for (int at = 0; at < variables.length; at++) {
            if (variables[at].equals(variable)) {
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
            nodes[at] = table.getNodeForNodeId(ids[at]);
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
