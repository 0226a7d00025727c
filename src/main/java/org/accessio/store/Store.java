package org.accessio.store;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphOne;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/**
 * The TDB2 dataset: the register in the default graph, and the public view and the history in a named graph each.
 * Never interrupt a thread that is in a transaction: Java would close the dataset's files.
 */
public final class Store implements AutoCloseable {
    static {
        JenaSystem.init();
    }

    public static final Node PUBLIC_GRAPH = NodeFactory.createURI("urn:accessio:public");
    public static final Node HISTORY_GRAPH = NodeFactory.createURI("urn:accessio:history");

    private final DatasetGraph dataset;
    private final ReentrantLock writer = new ReentrantLock(true);
    private final AtomicLong commits = new AtomicLong();

    private Store(DatasetGraph dataset) {
        this.dataset = dataset;
    }

    public static Store open(DataFolder folder) {
        Path location = folder.path().resolve("tdb");
        return new Store(DatabaseMgr.connectDatasetGraph(location.toString()));
    }

    /** Runs in a read transaction, or in the transaction that this thread already has. */
    public <T> T read(Supplier<T> work) {
        if (dataset.isInTransaction()) {
            return work.get();
        }
        dataset.begin(TxnType.READ);
        try {
            return work.get();
        } finally {
            dataset.end();
        }
    }

    /**
     * Runs in a write transaction, which is on disk when this returns and is undone if the work throws.
     *
     * @param committed runs once the changes are visible, before the next writer starts
     */
    public <T> T write(Supplier<T> work, Runnable committed) {
        return transact(work, () -> {
            dataset.commit();
            commits.incrementAndGet();
            committed.run();
        });
    }

    /** Runs in a write transaction that is always undone. */
    public <T> T rehearse(Supplier<T> work) {
        return transact(work, dataset::abort);
    }

    private <T> T transact(Supplier<T> work, Runnable finish) {
        writer.lock();
        try {
            dataset.begin(TxnType.WRITE);
            try {
                T result = work.get();
                finish.run();
                return result;
            } finally {
                if (dataset.isInTransaction()) {
                    dataset.abort();
                }
                dataset.end();
            }
        } finally {
            writer.unlock();
        }
    }

    /** Whether this thread is in a write transaction. */
    public boolean isWriting() {
        return dataset.isInTransaction() && dataset.transactionMode() == ReadWrite.WRITE;
    }

    /** Counts the commits since the store was opened. It rises after a commit is visible and before its save returns. */
    public long commitNumber() {
        return commits.get();
    }

    public Graph registerGraph() {
        return dataset.getDefaultGraph();
    }

    public Graph publicGraph() {
        return dataset.getGraph(PUBLIC_GRAPH);
    }

    public Graph historyGraph() {
        return dataset.getGraph(HISTORY_GRAPH);
    }

    /** The register as a dataset of its own, from which no query reaches the other graphs. */
    public DatasetGraph registerView() {
        return DatasetGraphOne.create(registerGraph());
    }

    /** The public graph as a dataset of its own, from which no query reaches the other graphs. */
    public DatasetGraph publicView() {
        return DatasetGraphOne.create(publicGraph());
    }

    @Override
    public void close() {
        writer.lock();
        try {
            TDBInternal.expel(dataset, true);
        } finally {
            writer.unlock();
        }
    }
}
