package org.accessio.sparql;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** ORDER BY in Jena's order. Unlike Jena's own, it works out each row's keys once, counts them, and can be stopped. */
final class Sorting {
    private final List<SortCondition> conditions;
    private final Budget budget;
    private final Holding holding;
    private final ExecutionContext context;

    /** Works out each key when it is first needed. Most rows lose on their first, and the others are never fetched. */
    private final class Keyed {
        private final Binding row;
        private final List<@Nullable NodeValue> keys = new ArrayList<>(conditions.size());

        Keyed(Binding row) {
            this.row = row;
        }

        Binding row() {
            return row;
        }

        @Nullable
        NodeValue key(int at) {
            while (keys.size() <= at) {
                keys.add(ExprLib.evalOrNull(conditions.get(keys.size()).getExpression(), row, context));
            }
            return keys.get(at);
        }

        long size() {
            long size = Holding.sizeOf(row);
            for (int at = 0; at < conditions.size(); at++) {
                size += Holding.sizeOf(NodeValue.toNode(key(at)));
            }
            return size;
        }
    }

    Sorting(List<SortCondition> conditions, Budget budget, ExecutionContext context) {
        this.conditions = conditions;
        this.budget = budget;
        this.holding = new Holding(budget);
        this.context = context;
    }

    QueryIterator all(QueryIterator input) {
        return new DeferredRows(input, holding, context, rows -> {
            List<Keyed> kept = new ArrayList<>();
            rows.forEachRemaining(row -> {
                kept.add(new Keyed(row));
                holding.add(kept.getLast().size());
            });
            return inOrder(kept);
        });
    }

    /** Only the first rows of the order, so that the others never have to be kept. */
    QueryIterator first(int count, boolean distinct, QueryIterator input) {
        return new DeferredRows(input, holding, context, rows -> {
            PriorityQueue<Keyed> best = new PriorityQueue<>((a, b) -> compare(b, a));
            Set<Binding> present = new HashSet<>();
            while (count > 0 && rows.hasNext()) {
                Keyed next = new Keyed(rows.next());
                if ((best.size() < count || compare(next, best.element()) < 0)
                        && (!distinct || present.add(next.row()))) {
                    best.add(next);
                    holding.add(next.size());
                }
                if (best.size() > count) {
                    Keyed dropped = best.remove();
                    present.remove(dropped.row());
                    holding.remove(dropped.size());
                }
            }
            return inOrder(new ArrayList<>(best));
        });
    }

    private Iterator<Binding> inOrder(List<Keyed> rows) {
        List<Keyed> sorted = new ArrayList<>(rows);
        try {
            sorted.sort(this::compare);
        } catch (IllegalArgumentException inconsistent) {
            // Dates with and without a time zone have no one order. Java's sort may object; a heap does not.
            PriorityQueue<Keyed> heap = new PriorityQueue<>(this::compare);
            heap.addAll(rows);
            sorted.replaceAll(unused -> heap.remove());
        }
        return Iter.map(sorted.iterator(), Keyed::row);
    }

    private int compare(Keyed a, Keyed b) {
        budget.check();
        for (int i = 0; i < conditions.size(); i++) {
            int order = BindingComparator.compareNodesRaw(a.key(i), b.key(i));
            if (order != 0) {
                return conditions.get(i).getDirection() == Query.ORDER_DESCENDING ? -order : order;
            }
        }
        return BindingComparator.compareBindingsSyntactic(a.row(), b.row());
    }
}
