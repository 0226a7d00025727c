package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.RecordSource;

/** Reads a table's rows on another thread, while this one saves those before. */
final class ReadAhead {
    private static final int AT_A_TIME = 50;
    private static final int AHEAD = 8;

    private final BlockingQueue<List<Row>> ready = new ArrayBlockingQueue<>(AHEAD);
    private final List<Row> gathered = new ArrayList<>();
    private volatile boolean unwanted;

    private record Row(Incoming incoming, Basis basis) {}

    private ReadAhead() {}

    /** As {@link RecordSource#readWithBasis}, for a source that does not ask the register anything. */
    static void of(RecordSource source, BiConsumer<Incoming, Basis> records) {
        ReadAhead ahead = new ReadAhead();
        CompletableFuture<Void> reading = CompletableFuture.runAsync(
                () -> ahead.fill(source),
                task -> Thread.ofPlatform().name("rows").daemon().start(task));
        List<Row> rows = ahead.take();
        try {
            for (; !rows.isEmpty(); rows = ahead.take()) {
                rows.forEach(it -> records.accept(it.incoming(), it.basis()));
            }
        } finally {
            // The reader ends, and closes its file, at its next row.
            ahead.unwanted = true;
            while (!rows.isEmpty()) {
                rows = ahead.take();
            }
        }
        try {
            reading.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** An empty list is the end, whether or not the reading failed. */
    private void fill(RecordSource source) {
        try {
            source.readWithBasis((incoming, basis) -> {
                if (unwanted) {
                    throw new CancellationException();
                }
                gathered.add(new Row(incoming, basis));
                if (gathered.size() == AT_A_TIME) {
                    hand();
                }
            });
            if (!gathered.isEmpty()) {
                hand();
            }
        } finally {
            gathered.clear();
            hand();
        }
    }

    private void hand() {
        try {
            ready.put(List.copyOf(gathered));
            gathered.clear();
        } catch (InterruptedException e) {
            throw new IllegalStateException("Nothing interrupts this thread", e);
        }
    }

    private List<Row> take() {
        try {
            return ready.take();
        } catch (InterruptedException e) {
            throw new IllegalStateException("A thread in a transaction must not be interrupted", e);
        }
    }
}
