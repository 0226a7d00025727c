package org.accessio.store;

import java.util.Objects;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * The dataset across compactions. A transaction stays with the generation in which it began, so a long reader neither
 * holds up the switch nor is cut off by it, as it would be under Jena's own switchable dataset.
 */
@SuppressWarnings("ThreadLocalUsage") // Like the transactions themselves, the state belongs to one dataset.
final class Generations extends DatasetGraphWrapper {
    private final ThreadLocal<@Nullable Generation> entered = new ThreadLocal<>();
    private final Runnable beforeChange;
    private volatile Generation current;

    Generations(Generation first, Runnable beforeChange) {
        super(null, first.dataset().getContext().copy());
        this.current = first;
        this.beforeChange = beforeChange;
    }

    /** The generation that is written to. Only the holder of the writer's lock can rely on it. */
    Generation current() {
        return current;
    }

    /** The generation of this thread's transaction. */
    Generation entered() {
        return Objects.requireNonNull(entered.get());
    }

    /** Looks at the current generation, which is kept from being deleted meanwhile. */
    <T> T inspect(Function<Generation, T> look) {
        Generation generation = enter();
        try {
            return look.apply(generation);
        } finally {
            generation.leave();
        }
    }

    void switchTo(Generation next) {
        Generation old = current;
        current = next;
        old.leave();
    }

    @Override
    protected DatasetGraph get() {
        Generation generation = entered.get();
        return (generation == null ? current : generation).dataset();
    }

    @Override
    public boolean isInTransaction() {
        return entered.get() != null;
    }

    @Override
    public void begin() {
        begin(TxnType.READ);
    }

    @Override
    public void begin(ReadWrite mode) {
        begin(TxnType.convert(mode));
    }

    @Override
    public void begin(TxnType type) {
        if (isInTransaction()) {
            throw new IllegalStateException("This thread is already in a transaction");
        }
        Generation generation = enter();
        try {
            generation.dataset().begin(type);
        } catch (RuntimeException | Error e) {
            generation.leave();
            throw e;
        }
        entered.set(generation);
    }

    @Override
    public void commit() {
        finish(super::commit);
    }

    @Override
    public void abort() {
        finish(super::abort);
    }

    @Override
    public void end() {
        if (isInTransaction()) {
            finish(super::end);
        }
    }

    @Override
    public void add(Quad quad) {
        add(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject());
    }

    @Override
    public void add(Node graph, Node subject, Node property, Node object) {
        beforeChange.run();
        super.add(graph, subject, property, object);
    }

    @Override
    public void delete(Quad quad) {
        delete(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject());
    }

    @Override
    public void delete(Node graph, Node subject, Node property, Node object) {
        beforeChange.run();
        super.delete(graph, subject, property, object);
    }

    private Generation enter() {
        Generation generation = current;
        while (!generation.enter()) {
            generation = current;
        }
        return generation;
    }

    private void finish(Runnable how) {
        Generation generation = entered.get();
        try {
            how.run();
        } finally {
            entered.remove();
            if (generation != null) {
                generation.leave();
            }
        }
    }
}
