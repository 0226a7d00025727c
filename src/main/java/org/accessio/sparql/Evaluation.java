package org.accessio.sparql;

import org.apache.jena.graph.Graph;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.optimize.OptimizerStd;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterRoot;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.util.Context;

/** The rows of one checked query, over one graph and nothing else. */
final class Evaluation {
    private Evaluation() {}

    static QueryIterator rows(Op query, Inspection inspection, Graph graph, Budget budget) {
        Context context = context(inspection, budget);
        Op plan = ExpressionGuards.guard(new OptimizerStd(context).rewrite(query), budget);
        // A dataset of this graph alone: no name in a GRAPH clause leads anywhere else.
        ExecutionContext execution = ExecutionContext.create(DatasetGraphFactory.wrap(graph), context);
        return QC.execute(plan, QueryIterRoot.create(execution), execution);
    }

    private static Context context(Inspection inspection, Budget budget) {
        Context context = ARQ.getContext().copy();
        Context.setCurrentDateTime(context);
        context.set(ARQConstants.symCancelQuery, budget.signal());
        QC.setFactory(context, execution -> new MeteredExecutor(execution, budget));
        context.set(ARQ.httpServiceAllowed, false);
        context.set(ARQ.propertyFunctions, false);
        context.set(ARQ.enablePropertyFunctions, false);
        // Folding would run functions before their guards are in place.
        context.set(ARQ.optExprConstantFolding, false);
        if (inspection.couldSwellWhenOptimized()) {
            context.set(ARQ.optFilterExpandOneOf, false);
            context.set(ARQ.optFilterDisjunction, false);
            context.set(ARQ.optFilterImplicitJoin, false);
            context.set(ARQ.optImplicitLeftJoin, false);
            context.set(ARQ.optFilterPlacement, false);
        }
        return context;
    }
}
