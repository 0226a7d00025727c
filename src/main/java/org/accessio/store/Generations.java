package org.accessio.store;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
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
    private final ThreadLocal<@Nullable Rehearsal> rehearsal = new ThreadLocal<>();
    private final Runnable beforeChange;
    private volatile @Nullable Replay replay;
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

    /** The caller must then leave the old one. */
    void switchTo(Generation next) {
        current = next;
    }

    @Override
    protected DatasetGraph get() {
        Rehearsal pretended = rehearsal.get();
        if (pretended != null) {
            return pretended;
        }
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
        note(graph, subject, property, object, true);
        super.add(graph, subject, property, object);
    }

    @Override
    public void delete(Quad quad) {
        delete(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject());
    }

    @Override
    public void delete(Node graph, Node subject, Node property, Node object) {
        note(graph, subject, property, object, false);
        super.delete(graph, subject, property, object);
    }

    /** One by one, so that a compaction hears of each. */
    @Override
    public void deleteAny(Node graph, Node subject, Node property, Node object) {
        Iter.toList(find(graph, subject, property, object)).forEach(this::delete);
    }

    private void note(Node graph, Node subject, Node property, Node object, boolean adds) {
        if (!isRehearsing()) {
            beforeChange.run();
            Replay listening = replay;
            if (listening != null) {
                listening.note(Quad.create(graph, subject, property, object), adds);
            }
        }
    }

    /** Has each later change noted, or with null no longer. Start it only while holding the writer's turn. */
    void replayInto(@Nullable Replay listener) {
        replay = listener;
    }

    /** Ends a write transaction for the compaction that is listening, if one is. */
    void written(boolean committed) {
        Optional.ofNullable(replay).ifPresent(it -> it.end(committed));
    }

    /** Lets this thread, which is in a read transaction, see and change a rehearsal in place of the store. */
    <T> T within(Rehearsal pretended, Supplier<T> work) {
        rehearsal.set(pretended);
        try {
            return work.get();
        } finally {
            rehearsal.remove();
        }
    }

    boolean isRehearsing() {
        return rehearsal.get() != null;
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
