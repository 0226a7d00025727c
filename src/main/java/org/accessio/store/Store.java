package org.accessio.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphOne;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sys.JenaSystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The TDB2 dataset: the register in the default graph, and the public view and the history in a named graph each.
 * Never interrupt a thread that is in a transaction: Java would close the dataset's files.
 */
public final class Store implements AutoCloseable {
    static {
        JenaSystem.init();
    }

    public static final String FOLDER = "tdb";
    public static final Node PUBLIC_GRAPH = NodeFactory.createURI("urn:accessio:public");
    public static final Node HISTORY_GRAPH = NodeFactory.createURI("urn:accessio:history");

    private static final Logger LOG = LoggerFactory.getLogger(Store.class);
    // Less than the minute after which proxies give up, so that the person gets the form back.
    private static final Duration PATIENCE = Duration.ofSeconds(50);
    private static final ThreadLocal<BooleanSupplier> ABANDONED = ThreadLocal.withInitial(() -> () -> false);

    private final Disk disk;
    private final Seal seal;
    private final WriteGuard guard;
    private final WriterLock writer;
    private final Generations dataset;
    private final Compactor compactor;
    private final Graph registerGraph;
    private final Graph publicGraph;
    private final Graph historyGraph;
    // Each holds its preview in memory.
    private final Semaphore rehearsals = new Semaphore(2, true);
    private final AtomicLong commits = new AtomicLong();

    Store(Path container, Disk disk, Duration patience) throws IOException {
        this.disk = disk;
        seal = new Seal(container);
        guard = new WriteGuard(disk);
        writer = new WriterLock(patience);
        dataset = new Generations(Generation.openNewest(container), guard::beforeChange);
        compactor = new Compactor(dataset, writer, disk, seal);
        registerGraph = new StoredGraph(dataset, Quad.defaultGraphNodeGenerated);
        publicGraph = new StoredGraph(dataset, PUBLIC_GRAPH);
        historyGraph = new StoredGraph(dataset, HISTORY_GRAPH);
    }

    public static Store open(DataFolder folder) {
        try {
            return new Store(folder.tdb(), Disk.of(folder.tdb()), PATIENCE);
        } catch (IOException e) {
            throw new Refusal(Messages.get("store.unusable", folder.path()), e);
        }
    }

    /** Runs work whose write transactions are undone, with {@link CannotSaveNow}, once nobody waits for them. */
    public static <T> T unless(BooleanSupplier abandoned, Supplier<T> work) {
        ABANDONED.set(abandoned);
        try {
            return work.get();
        } finally {
            ABANDONED.remove();
        }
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
     * Runs in a read transaction whose first part keeps saves waiting, to read files that must agree with the dataset.
     *
     * @param whileStill runs while no save is under way, and gives the work that runs once saves go on again
     */
    public <T> T snapshot(Supplier<Supplier<T>> whileStill) {
        try {
            return writer.holding(() -> {
                        dataset.begin(TxnType.READ);
                        return whileStill.get();
                    })
                    .get();
        } finally {
            dataset.end();
        }
    }

    /**
     * Runs in a write transaction, which is on disk when this returns and is undone if the work throws.
     *
     * @param committed runs once the changes are visible, before the next writer starts
     * @throws CannotSaveNow when the disk is nearly full, or a person would have to wait long
     */
    public <T> T write(Supplier<T> work, Runnable committed) {
        if (dataset.isInTransaction()) {
            throw new IllegalStateException("A write transaction cannot start inside another transaction");
        }
        return writer.forSaving(() -> disk.blamed(() -> {
            if (disk.isFull()) {
                compactor.makeRoom();
            }
            guard.start(ABANDONED.get());
            dataset.begin(TxnType.WRITE);
            try {
                T result = work.get();
                guard.beforeFinish();
                writer.decisively(dataset::commit);
                dataset.written(true);
                commits.incrementAndGet();
                committed.run();
                seal.note(dataset.current().files());
                return result;
            } finally {
                dataset.written(false);
                if (dataset.isInTransaction()) {
                    undo();
                }
            }
        }));
    }

    /** Says what the open write transaction is doing, for those who would have to wait behind it. */
    public void announce(Words work) {
        if (!dataset.isRehearsing()) {
            writer.announce(work);
        }
    }

    /** Runs a person's request, whose saves are refused with {@link CannotSaveNow} rather than wait for announced work. */
    public static <T> T impatiently(Callable<T> work) throws Exception {
        return WriterLock.impatiently(work);
    }

    /** Runs work that may change the graphs as it sees them, and stores nothing. Saves go on meanwhile, unseen by it. */
    public <T> T rehearse(Supplier<T> work) {
        if (dataset.isInTransaction()) {
            throw new IllegalStateException("A dry run cannot start inside a transaction");
        }
        WriteGuard own = new WriteGuard(disk);
        own.start(ABANDONED.get());
        rehearsals.acquireUninterruptibly();
        try {
            return read(() -> disk.blamed(() -> {
                Generation generation = dataset.entered();
                try (Rehearsal rehearsal =
                        new Rehearsal(generation.dataset(), generation.files().container(), own)) {
                    T result = dataset.within(rehearsal, work);
                    rehearsal.finish();
                    return result;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
        } finally {
            rehearsals.release();
        }
    }

    /** Whether this thread is in a write transaction or a dry run. */
    public boolean isWriting() {
        return dataset.isRehearsing() || (dataset.isInTransaction() && dataset.transactionMode() == ReadWrite.WRITE);
    }

    public boolean isRehearsing() {
        return dataset.isRehearsing();
    }

    /** Counts the commits since the store was opened. It rises after a commit is visible and before its save returns. */
    public long commitNumber() {
        return commits.get();
    }

    public Graph registerGraph() {
        return registerGraph;
    }

    public Graph publicGraph() {
        return publicGraph;
    }

    public Graph historyGraph() {
        return historyGraph;
    }

    /** The register as a dataset of its own, from which no query reaches the other graphs. */
    public DatasetGraph registerView() {
        return DatasetGraphOne.create(registerGraph);
    }

    /** The public graph as a dataset of its own, from which no query reaches the other graphs. */
    public DatasetGraph publicView() {
        return DatasetGraphOne.create(publicGraph);
    }

    /** Everything in every graph, for a backup. Use it inside a transaction. */
    public Iterator<Quad> quads() {
        return dataset.find();
    }

    /** Adds to any graph, for a restore. Use it inside a write transaction. */
    public void add(Quad quad) {
        dataset.add(quad);
    }

    /** Holds every index against the others, and gives the number of statements or throws {@link Damaged}. */
    public long verify() {
        return read(() -> IndexComparison.of(dataset.entered()));
    }

    public Disk disk() {
        return disk;
    }

    public Compactor compactor() {
        return compactor;
    }

    @Override
    public void close() {
        compactor.whileIdle(() -> writer.holding(() -> {
            dataset.current().close();
            return this;
        }));
    }

    private void undo() {
        writer.decisively(dataset::abort);
        if (guard.ranOutOfSpace()) {
            try {
                dataset.current().files().releaseUnusedBlocks();
            } catch (IOException e) {
                LOG.warn("The space of a refused save is given back only by the next compaction", e);
            }
        }
    }
}
