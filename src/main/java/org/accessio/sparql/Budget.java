package org.accessio.sparql;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.query.QueryCancelledException;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory left to one running query. Jena swallows most exceptions thrown inside a filter, and would then
 * give a wrong answer that looks right; so a breach is remembered here and travels as the one exception it lets through.
 */
final class Budget implements AutoCloseable {
    private static final ScheduledThreadPoolExecutor ALARMS = alarms();
    private static final int MEGABYTE = 1 << 20;

    private final QueryLimits limits;
    private final AtomicBoolean stopped = new AtomicBoolean();
    private final ScheduledFuture<?> alarm;
    private @Nullable QueryRefusal breach;
    private long held;

    Budget(QueryLimits limits) {
        this.limits = limits;
        this.alarm = ALARMS.schedule(() -> stopped.set(true), limits.time().toMillis(), TimeUnit.MILLISECONDS);
    }

    private static ScheduledThreadPoolExecutor alarms() {
        var alarms = new ScheduledThreadPoolExecutor(
                1, Thread.ofPlatform().name("query-alarms").daemon().factory());
        alarms.setRemoveOnCancelPolicy(true);
        return alarms;
    }

    /** The flag that Jena's iterators watch. */
    AtomicBoolean signal() {
        return stopped;
    }

    void check() {
        if (stopped.get()) {
            throw new QueryCancelledException();
        }
    }

    void hold(long bytes) {
        held += bytes;
        if (held > limits.memoryBytes()) {
            throw stop(new QueryRefusal(Reason.MEMORY, "sparql.memory", limits.memoryBytes() / MEGABYTE));
        }
    }

    void release(long bytes) {
        held -= bytes;
    }

    void checkResultSize(long bytes) {
        if (bytes > limits.resultBytes()) {
            throw stop(new QueryRefusal(Reason.RESULT_SIZE, "sparql.result-size", limits.resultBytes() / MEGABYTE));
        }
    }

    /** Ends the query. The caller throws what is returned. */
    QueryCancelledException stop(QueryRefusal reason) {
        if (!stopped.getAndSet(true)) {
            breach = reason;
        }
        return new QueryCancelledException();
    }

    boolean isStopped() {
        return stopped.get();
    }

    /** Why the query was stopped. */
    QueryRefusal refusal() {
        return breach != null
                ? breach
                : new QueryRefusal(Reason.TIME, "sparql.time", limits.time().toSeconds());
    }

    @Override
    public void close() {
        alarm.cancel(false);
    }
}
