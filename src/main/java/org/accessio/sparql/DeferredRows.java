package org.accessio.sparql;

import java.util.Collections;
import java.util.Iterator;
import java.util.function.Function;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.jspecify.annotations.Nullable;

/** Rows that are all worked out at once, when the first is asked for, and whose memory is given back at the end. */
final class DeferredRows extends QueryIter1 {
    private final Holding holding;
    private final Function<QueryIterator, Iterator<Binding>> work;
    private @Nullable Iterator<Binding> rows;

    DeferredRows(
            QueryIterator input,
            Holding holding,
            ExecutionContext context,
            Function<QueryIterator, Iterator<Binding>> work) {
        super(input, context);
        this.holding = holding;
        this.work = work;
    }

    private Iterator<Binding> rows() {
        if (rows == null) {
            rows = work.apply(getInput());
        }
        return rows;
    }

    @Override
    protected boolean hasNextBinding() {
        return rows().hasNext();
    }

    @Override
    protected Binding moveToNextBinding() {
        return rows().next();
    }

    @Override
    protected void requestSubCancel() {}

    @Override
    protected void closeSubIterator() {
        rows = Collections.emptyIterator();
        holding.release();
    }
}
