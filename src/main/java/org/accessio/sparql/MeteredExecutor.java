package org.accessio.sparql;

import java.util.Set;
import org.accessio.sparql.QueryRefusal.Reason;
import org.accessio.store.PatternJoin;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpTopN;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIterMinus;
import org.apache.jena.sparql.engine.iterator.QueryIterPath;
import org.apache.jena.sparql.engine.iterator.QueryIterPeek;
import org.apache.jena.sparql.engine.join.Join;
import org.apache.jena.sparql.engine.join.QueryIterHashLeftJoin_Right;
import org.apache.jena.sparql.engine.main.OpExecutor;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderLib;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderTransformation;

/** Jena's evaluation of a query, with every step that keeps rows in memory charged to the budget. */
final class MeteredExecutor extends OpExecutor {
    private static final ReorderTransformation MOST_SELECTIVE_FIRST = ReorderLib.fixed();

    private final Budget budget;

    MeteredExecutor(ExecutionContext context, Budget budget) {
        super(context);
        this.budget = budget;
    }

    @Override
    protected QueryIterator execute(OpBGP triples, QueryIterator input) {
        QueryIterPeek rows = QueryIterPeek.create(input, execCxt);
        BasicPattern pattern = triples.getPattern();
        if (pattern.size() > 1 && rows.hasNext()) {
            pattern = MOST_SELECTIVE_FIRST
                    .reorderIndexes(Substitute.substitute(pattern, rows.peek()))
                    .reorder(pattern);
        }
        return PatternJoin.of(pattern, rows, budget::check, execCxt).orElseGet(() -> super.execute(triples, rows));
    }

    @Override
    protected QueryIterator execute(OpPath path, QueryIterator input) {
        var holding = new Holding(budget);
        var context = ExecutionContext.copyChangeActiveGraph(
                execCxt, new WalkedGraph(execCxt.getActiveGraph(), holding, budget));
        QueryIterator rows = new QueryIterPath(path.getTriplePath(), input, context) {
            @Override
            protected QueryIterator nextStage(Binding row) {
                holding.release();
                return super.nextStage(row);
            }
        };
        return holding.until(rows, execCxt);
    }

    @Override
    protected QueryIterator execute(OpJoin join, QueryIterator input) {
        return join(exec(join.getLeft(), input), exec(join.getRight(), root()));
    }

    @Override
    protected QueryIterator execute(OpTable table, QueryIterator input) {
        return table.isJoinIdentity() || input.isJoinIdentity()
                ? super.execute(table, input)
                : join(table.getTable().iterator(execCxt), input);
    }

    private QueryIterator join(QueryIterator kept, QueryIterator streamed) {
        var holding = new Holding(budget);
        return holding.until(
                Join.hashJoin(holding.keeping(kept, execCxt), holding.lookingUp(streamed, execCxt), execCxt), execCxt);
    }

    @Override
    protected QueryIterator execute(OpLeftJoin optional, QueryIterator input) {
        var holding = new Holding(budget);
        QueryIterator left = holding.lookingUp(exec(optional.getLeft(), input), execCxt);
        QueryIterator right = holding.keeping(exec(optional.getRight(), root()), execCxt);
        return holding.until(QueryIterHashLeftJoin_Right.create(left, right, optional.getExprs(), execCxt), execCxt);
    }

    @Override
    protected QueryIterator execute(OpMinus minus, QueryIterator input) {
        var holding = new Holding(budget);
        QueryIterator left = exec(minus.getLeft(), input);
        QueryIterator right = holding.keeping(exec(minus.getRight(), root()), execCxt);
        Set<Var> shared = OpVars.visibleVars(minus.getLeft());
        shared.retainAll(OpVars.visibleVars(minus.getRight()));
        return holding.until(QueryIterMinus.create(left, right, shared, execCxt), execCxt);
    }

    @Override
    protected QueryIterator execute(OpDistinct distinct, QueryIterator input) {
        var holding = new Holding(budget);
        return holding.until(holding.keeping(super.execute(distinct, input), execCxt), execCxt);
    }

    @Override
    protected QueryIterator execute(OpOrder order, QueryIterator input) {
        return new Sorting(order.getConditions(), budget, execCxt).all(exec(order.getSubOp(), input));
    }

    @Override
    protected QueryIterator execute(OpTopN top, QueryIterator input) {
        var sorting = new Sorting(top.getConditions(), budget, execCxt);
        return top.getSubOp() instanceof OpDistinct distinct
                ? sorting.first(top.getLimit(), true, exec(distinct.getSubOp(), input))
                : sorting.first(top.getLimit(), false, exec(top.getSubOp(), input));
    }

    @Override
    protected QueryIterator execute(OpGroup group, QueryIterator input) {
        return new Grouping(group, budget, execCxt).of(exec(group.getSubOp(), input));
    }

    @Override
    protected QueryIterator execute(OpService service, QueryIterator input) {
        throw budget.stop(new QueryRefusal(Reason.NOT_ALLOWED, "sparql.service"));
    }
}
