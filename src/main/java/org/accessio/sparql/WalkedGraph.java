package org.accessio.sparql;

import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;

/** The graph as a property path sees it. Jena follows a path by recursion, keeps all it finds and never looks up. */
final class WalkedGraph extends GraphBase {
    private static final int STEPS_BETWEEN_DEPTH_CHECKS = 256;
    private static final int MOST_STACK_FRAMES = 3000;

    private final Graph graph;
    private final Holding holding;
    private final Budget budget;
    private int steps;

    WalkedGraph(Graph graph, Holding holding, Budget budget) {
        this.graph = graph;
        this.holding = holding;
        this.budget = budget;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        budget.check();
        holding.add(Holding.ENTRY);
        // Running out of stack inside the store's own code could leave it in any state.
        if (++steps % STEPS_BETWEEN_DEPTH_CHECKS == 0 && isDeep()) {
            throw budget.stop(new QueryRefusal(Reason.MEMORY, "sparql.depth"));
        }
        return graph.find(pattern).mapWith(triple -> {
            budget.check();
            holding.add(Holding.sizeOf(triple.getObject()));
            return triple;
        });
    }

    private static boolean isDeep() {
        return StackWalker.getInstance()
                .walk(frames -> frames.skip(MOST_STACK_FRAMES).findAny().isPresent());
    }
}
