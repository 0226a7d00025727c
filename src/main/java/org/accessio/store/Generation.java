package org.accessio.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.accessio.text.Messages;
import org.accessio.text.Unquoted;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.params.StoreParamsCodec;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.StoreConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One open TDB2 database. Once a compaction has replaced it, it is deleted by the last of its readers to leave. */
final class Generation {
    private static final Logger LOG = LoggerFactory.getLogger(Generation.class);

    // A reader of an older snapshot can put a term that has since been committed into TDB2's cache of missing terms,
    // which then hides that term's triples from everyone.
    private static final StoreParams PARAMS = StoreParams.builder("Accessio", StoreParams.getDftStoreParams())
            .nodeMissCacheSize(0)
            // A named graph is only ever read by its name, so two of the usual six indexes would only slow each save.
            .quadIndexes(new String[] {"GSPO", "GPOS", "GOSP", "SPOG"})
            .build();

    // Three indexes of 24-byte entries and four of 32-byte entries, in blocks that are a little over half full.
    private static final long BYTES_PER_TRIPLE = 130;
    private static final long BYTES_PER_QUAD = 235;

    private final GenerationFiles files;
    private final DatasetGraphTDB dataset;
    // The store itself counts as one, for as long as this is its current generation.
    private final AtomicInteger users = new AtomicInteger(1);

    private Generation(GenerationFiles files) {
        this(files, PARAMS);
    }

    private Generation(GenerationFiles files, StoreParams params) {
        this.files = files;
        this.dataset =
                StoreConnection.connectCreate(files.location(), params, null).getDatasetGraphTDB();
    }

    /** Opens the register's generation, or a first one, and clears away what a crash left. */
    static Generation openNewest(Path container) throws IOException {
        List<GenerationFiles> all = GenerationFiles.in(Files.createDirectories(container));
        Optional<GenerationFiles> newest =
                all.reversed().stream().filter(GenerationFiles::isFinished).findFirst();
        Seal seal = new Seal(container);
        if (newest.isEmpty() && seal.exists()) {
            throw new Damaged(Messages.get("store.damaged.noStore", container));
        }
        Generation generation = newest.isPresent() ? reopen(newest.get(), seal) : first(container);
        GenerationFiles.sweep(container);
        seal.note(generation.files);
        all.stream().filter(it -> !it.equals(generation.files)).forEach(Generation::delete);
        return generation;
    }

    /** An empty generation, which a restart would delete until its files are finished. */
    static Generation begin(Path container) throws IOException {
        GenerationFiles files = GenerationFiles.begin(container);
        try {
            // Tells Jena's own tools which indexes there are.
            StoreParamsCodec.write(files.location(), PARAMS);
            return new Generation(files);
        } catch (RuntimeException e) {
            delete(files);
            throw e;
        }
    }

    /** A database for a dry run, which is never committed. A restart deletes what a crash leaves of it. */
    static Generation scratch(Path container) throws IOException {
        GenerationFiles files = GenerationFiles.scratch(container);
        try {
            return new Generation(
                    files,
                    StoreParams.builder("Dry run", PARAMS)
                            .nodeId2NodeCacheSize(100_000)
                            .node2NodeIdCacheSize(100_000)
                            .build());
        } catch (RuntimeException e) {
            delete(files);
            throw e;
        }
    }

    DatasetGraphTDB dataset() {
        return dataset;
    }

    GenerationFiles files() {
        return files;
    }

    /** Counts a user in, unless the generation is already gone. */
    boolean enter() {
        return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    void leave() {
        if (users.decrementAndGet() == 0) {
            close();
            delete(files);
        }
    }

    /** The number of triples in all graphs. It walks two indexes. */
    long count() {
        return Txn.calculateRead(dataset, () -> triples() + quads());
    }

    /** Roughly what a compaction would leave. It walks two indexes. */
    long compactedSize() {
        // The index of terms is about as large as the terms.
        return Txn.calculateRead(dataset, () -> triples() * BYTES_PER_TRIPLE + quads() * BYTES_PER_QUAD)
                + 2 * files.termBytes();
    }

    void close() {
        StoreConnection.internalExpel(files.location(), true);
    }

    private long triples() {
        return dataset.getTripleTable().getNodeTupleTable().size();
    }

    private long quads() {
        return dataset.getQuadTable().getNodeTupleTable().size();
    }

    private static Generation reopen(GenerationFiles files, Seal seal) throws IOException {
        files.refuseIfOpen();
        files.refuseIfCutShort();
        seal.refuseIfOlder(files);
        TornJournal.mend(files.path());
        try {
            return IndexComparison.sampled(new Generation(files));
        } catch (RuntimeException e) {
            if (Disk.of(files.path()).isFull()) {
                throw e;
            }
            LOG.debug("The store could not be opened", Unquoted.of(e));
            throw new Damaged(Messages.get("store.damaged.unreadable", files.path()));
        }
    }

    private static Generation first(Path container) throws IOException {
        Generation generation = begin(container);
        Txn.executeWrite(generation.dataset, () -> {});
        generation.files.finish();
        SyncedFiles.syncFolder(container.resolve(".."));
        return generation;
    }

    private static void delete(GenerationFiles files) {
        try {
            files.delete();
        } catch (IOException e) {
            // Windows deletes no file that is still mapped.
            LOG.warn("{} is no longer needed, and will be deleted at the next start", files.path());
        }
    }
}
