package org.accessio.store;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;

/** What is committed while a compaction copies, to be done to the copy too. Only the writer's thread adds to it. */
final class Replay {
    /** An import's changes would fill the memory, so the compaction starts again after one. */
    private static final int MOST_CHANGES = 500_000;

    private final List<Change> open = new ArrayList<>();
    private List<Change> committed = new ArrayList<>();
    private volatile boolean overrun;

    private record Change(Quad quad, boolean adds) {}

    void note(Quad quad, boolean adds) {
        if (open.size() < MOST_CHANGES) {
            open.add(new Change(quad, adds));
        }
    }

    synchronized void end(boolean isCommitted) {
        if (isCommitted) {
            overrun |= committed.size() + open.size() >= MOST_CHANGES;
            committed.addAll(overrun ? List.of() : open);
        }
        open.clear();
    }

    /** Whether changes were missed, so that the copy is of no use. */
    boolean isOverrun() {
        return overrun;
    }

    /** Commits to the copy what has been committed to the store so far, and gives the number of changes. */
    int onto(DatasetGraph copy) {
        List<Change> changes = take();
        if (!changes.isEmpty()) {
            Txn.executeWrite(
                    copy,
                    () -> changes.forEach(it -> {
                        if (it.adds()) {
                            copy.add(it.quad());
                        } else {
                            copy.delete(it.quad());
                        }
                    }));
        }
        return changes.size();
    }

    private synchronized List<Change> take() {
        List<Change> taken = committed;
        committed = new ArrayList<>();
        return taken;
    }
}
