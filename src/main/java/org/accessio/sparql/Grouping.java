package org.accessio.sparql;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.store.ParsedVariable;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcat;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.nodevalue.NodeFunctions;
import org.jspecify.annotations.Nullable;

/** GROUP BY with Jena's aggregates, counting each group and whatever its aggregates keep. */
final class Grouping {
    private static final Var VALUE = Var.alloc("value");
    private static final int ACCUMULATOR = 200;

    private final VarExprList keys;
    private final List<Aggregate> aggregates;
    private final ValueLimits values;
    private final Holding holding;
    private final ExecutionContext context;

    /**
     * One aggregate of the query, split in two so that each value can be measured on its way in.
     *
     * @param argument what is aggregated; null for {@code COUNT(*)}
     * @param function the aggregate, applied to {@link #VALUE}
     * @param separator the length of GROUP_CONCAT's separator; -1 for other aggregates
     */
    private record Aggregate(
            Var result, @Nullable Expr argument, Aggregator function, boolean distinct, int separator) {
        static Aggregate of(ExprAggregator written) {
            Aggregator function = written.getAggregator();
            ExprList arguments = function.getExprList();
            boolean wholeRows = arguments == null || arguments.isEmpty();
            return new Aggregate(
                    written.getVar(),
                    wholeRows ? null : arguments.get(0),
                    wholeRows ? function : function.copy(new ExprList(new ParsedVariable(VALUE))),
                    // Jena has a class for each DISTINCT aggregate, and no common way to ask.
                    function.getClass().getSimpleName().endsWith("Distinct"),
                    switch (function) {
                        case AggGroupConcat concat -> lengthOf(concat.getSeparator());
                        case AggGroupConcatDistinct concat -> lengthOf(concat.getSeparator());
                        default -> -1;
                    });
        }

        private static int lengthOf(@Nullable String separator) {
            return separator == null ? 1 : separator.length();
        }
    }

    Grouping(OpGroup group, Budget budget, ExecutionContext context) {
        this.keys = group.getGroupVars();
        this.aggregates = group.getAggregators().stream().map(Aggregate::of).toList();
        this.values = new ValueLimits(budget);
        this.holding = new Holding(budget);
        this.context = context;
    }

    QueryIterator of(QueryIterator input) {
        return new DeferredRows(input, holding, context, rows -> {
            Map<Binding, List<Tally>> groups = new LinkedHashMap<>();
            rows.forEachRemaining(
                    row -> groups.computeIfAbsent(keyOf(row), this::newGroup).forEach(tally -> tally.add(row)));
            if (groups.isEmpty() && keys.isEmpty()) {
                return List.of(summaryOfNothing()).iterator();
            }
            return Iter.map(groups.entrySet().iterator(), group -> summary(group.getKey(), group.getValue()));
        });
    }

    private Binding keyOf(Binding row) {
        BindingBuilder key = Binding.builder();
        for (Var variable : keys.getVars()) {
            put(key, variable, keys.get(variable, row, context));
        }
        return key.build();
    }

    private List<Tally> newGroup(Binding key) {
        holding.add(Holding.sizeOf(key) + Holding.ENTRY + (long) ACCUMULATOR * aggregates.size());
        return aggregates.stream().map(Tally::new).toList();
    }

    private static Binding summary(Binding key, List<Tally> tallies) {
        BindingBuilder row = Binding.builder(key);
        tallies.forEach(tally -> put(row, tally.aggregate.result(), NodeValue.toNode(tally.accumulator.getValue())));
        return row.build();
    }

    private Binding summaryOfNothing() {
        BindingBuilder row = Binding.builder();
        aggregates.forEach(it -> put(row, it.result(), it.function().getValueEmpty()));
        return row.build();
    }

    private static void put(BindingBuilder row, Var variable, @Nullable Node value) {
        if (value != null) {
            row.add(variable, value);
        }
    }

    /** One aggregate of one group. */
    private final class Tally {
        private final Aggregate aggregate;
        private final Accumulator accumulator;
        private final Set<Binding> seen;
        private long largest;
        private long joinedLength;

        Tally(Aggregate aggregate) {
            this.aggregate = aggregate;
            this.accumulator = aggregate.function().createAccumulator();
            this.seen = aggregate.distinct() ? new HashSet<>() : Set.of();
        }

        void add(Binding row) {
            Expr argument = aggregate.argument();
            if (argument == null) {
                if (aggregate.distinct()) {
                    keepIfNew(row);
                }
                accumulator.accumulate(row, context);
                return;
            }
            Node value = argument.isVariable()
                    ? row.get(argument.asVar())
                    : NodeValue.toNode(ExprLib.evalOrNull(argument, row, context));
            Binding given = value == null ? BindingFactory.empty() : BindingFactory.binding(VALUE, value);
            if (!aggregate.distinct() || keepIfNew(given)) {
                measure(value);
                accumulator.accumulate(given, context);
            }
        }

        private boolean keepIfNew(Binding given) {
            boolean isNew = seen.add(given);
            if (isNew) {
                holding.add(Holding.sizeOf(given) + Holding.ENTRY);
            }
            return isNew;
        }

        private void measure(@Nullable Node value) {
            if (aggregate.separator() >= 0 && value != null) {
                long more =
                        aggregate.separator() + (long) NodeFunctions.str(value).length();
                joinedLength += more;
                values.checkText(joinedLength);
                // A growing text doubles its room.
                holding.add(4 * more);
                return;
            }
            long size = Holding.sizeOf(value);
            if (size > largest) {
                holding.add(size - largest);
                largest = size;
            }
        }
    }
}
