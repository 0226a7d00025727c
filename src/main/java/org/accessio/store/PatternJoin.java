package org.accessio.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.apache.jena.sparql.util.Symbol;
import org.apache.jena.tdb2.store.GraphTDB;
import org.apache.jena.tdb2.store.GraphViewSwitchable;
import org.jspecify.annotations.Nullable;

/** Matches a query's triple patterns in their order, on {@link TermNumbers} and through {@link Lookups}. */
public final class PatternJoin extends QueryIter1 {
    /** Set this in the context of a query that is known to ask about every record. */
    public static final Symbol WHOLE_REGISTER = Symbol.create("urn:accessio:whole-register");

    private final Lookups lookups;
    private final Runnable look;
    /** Each term of the patterns once. A pattern is three places in this list. */
    private final List<Node> terms = new ArrayList<>();

    private final Step[] steps;
    private final long[] values;

    private Binding input = BindingFactory.empty();
    private Var[] fresh = {};
    private int[] freshPlaces = {};
    private int depth = -1;
    private @Nullable Binding next;

    /** One pattern, and the places of it that were open when its search began. */
    private final class Step {
        private final int[] places;
        private final boolean[] open = new boolean[3];
        private final Lookups.Cursor cursor = lookups.new Cursor();
        private Iterator<long[]> found = Collections.emptyIterator();

        Step(Triple pattern) {
            places = new int[] {place(pattern.getSubject()), place(pattern.getPredicate()), place(pattern.getObject())};
        }

        void begin() {
            for (int at = 0; at < 3; at++) {
                open[at] = values[places[at]] == TermNumbers.ANY;
            }
            found = cursor.find(values[places[0]], values[places[1]], values[places[2]]);
        }

        /** Takes the values of the next match. After the last, its places are open again. */
        boolean advance() {
            for (release(); found.hasNext(); release()) {
                look.run();
                long[] statement = found.next();
                if (fits(0, statement[0]) && fits(1, statement[1]) && fits(2, statement[2])) {
                    return true;
                }
            }
            return false;
        }

        private boolean fits(int at, long id) {
            if (values[places[at]] == TermNumbers.ANY) {
                values[places[at]] = id;
            }
            return id == values[places[at]];
        }

        private void release() {
            for (int at = 0; at < 3; at++) {
                if (open[at]) {
                    values[places[at]] = TermNumbers.ANY;
                }
            }
        }
    }

    private PatternJoin(
            GraphTDB graph, BasicPattern patterns, QueryIterator rows, Runnable look, ExecutionContext context) {
        super(rows, context);
        this.lookups = new Lookups(graph, context.getContext().isTrue(WHOLE_REGISTER));
        this.look = look;
        steps = new Step[patterns.size()];
        Arrays.setAll(steps, at -> new Step(patterns.get(at)));
        values = new long[terms.size()];
        Arrays.setAll(
                values,
                at -> terms.get(at).isVariable()
                        ? TermNumbers.ANY
                        : lookups.numbers().of(terms.get(at)));
    }

    /**
     * The rows, each joined with its matches; empty if the active graph is not the store's own.
     *
     * @param look runs for each statement that is read, and throws to end the query
     */
    public static Optional<QueryIterator> of(
            BasicPattern patterns, QueryIterator rows, Runnable look, ExecutionContext context) {
        Graph active = context.getActiveGraph();
        if (!((active instanceof GraphViewSwitchable view ? view.getBaseGraph() : active) instanceof GraphTDB graph)
                || patterns.isEmpty()) {
            return Optional.empty();
        }
        for (Triple pattern : patterns) {
            if (pattern.getSubject().isTripleTerm() || pattern.getObject().isTripleTerm()) {
                return Optional.empty();
            }
        }
        return Optional.of(new PatternJoin(graph, patterns, rows, look, context));
    }

    private int place(Node term) {
        if (!terms.contains(term)) {
            terms.add(term);
        }
        return terms.indexOf(term);
    }

    @Override
    protected boolean hasNextBinding() {
        while (next == null && (depth >= 0 || getInput().hasNext())) {
            if (depth < 0) {
                start(getInput().next());
            } else if (!steps[depth].advance()) {
                depth--;
            } else if (depth < steps.length - 1) {
                depth++;
                steps[depth].begin();
            } else {
                long[] ids = new long[fresh.length];
                for (int at = 0; at < ids.length; at++) {
                    ids[at] = values[freshPlaces[at]];
                }
                next = new NumberedRow(input, fresh, ids, lookups.numbers());
            }
        }
        return next != null;
    }

    private void start(Binding row) {
        input = row;
        int[] open = new int[values.length];
        int count = 0;
        for (int at = 0; at < values.length; at++) {
            if (terms.get(at).isVariable()) {
                values[at] = NumberedRow.idOf(Var.alloc(terms.get(at)), row, lookups.numbers());
            }
            if (values[at] == TermNumbers.ANY) {
                open[count++] = at;
            } else if (values[at] == TermNumbers.ABSENT) {
                return;
            }
        }
        if (!Arrays.equals(open, 0, count, freshPlaces, 0, freshPlaces.length)) {
            freshPlaces = Arrays.copyOf(open, count);
            fresh = new Var[count];
            Arrays.setAll(fresh, at -> Var.alloc(terms.get(open[at])));
        }
        depth = 0;
        steps[0].begin();
    }

    @Override
    protected Binding moveToNextBinding() {
        Binding row = Objects.requireNonNull(next);
        next = null;
        return row;
    }

    @Override
    protected void requestSubCancel() {}

    @Override
    protected void closeSubIterator() {}
}
