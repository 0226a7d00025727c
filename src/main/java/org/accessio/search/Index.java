package org.accessio.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;
import org.accessio.register.Audience;
import org.accessio.register.Journal.Position;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.text.Unquoted;
import org.apache.lucene.document.Document;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One audience's index, kept in step with the journal. A save never waits for it: each search first indexes whatever
 * was saved since the last one. The store's transaction is always begun before the lock is taken, because a caller may
 * already have one, and compaction makes new transactions wait for old ones.
 */
final class Index {
    private static final Logger LOG = LoggerFactory.getLogger(Index.class);
    private static final int SLICE = 500;

    private final Register register;
    private final Documents documents;
    private final Path folder;
    private final ReentrantLock lock = new ReentrantLock(true);
    // Every record that is not pending is indexed as it was at the position.
    private final Set<RecordId> pending = new LinkedHashSet<>();
    private @Nullable Position position;
    private @Nullable IndexFiles files;
    private String basis = "";
    private LocalDate day = LocalDate.MIN;
    private boolean inMemory;
    private boolean closed;

    /** Something to learn from the index as it is at one moment. */
    @FunctionalInterface
    interface Reading<T> {
        T from(IndexSearcher searcher) throws IOException;
    }

    Index(Register register, Audience audience, Path folder) {
        this.register = register;
        this.documents = new Documents(register, audience);
        this.folder = folder;
    }

    /** Reads an index that holds every save made before the call. */
    <T> T read(Reading<T> reading) {
        if (register.store().isWriting()) {
            throw new IllegalStateException("Search before the batch: the index must not see what may yet be undone");
        }
        try {
            return readOnce(reading);
        } catch (UncheckedIOException | AlreadyClosedException e) {
            moveToMemory(e);
            return readOnce(reading);
        }
    }

    /** Reads while nothing else can use the index, and while the store is seen as it was indexed. */
    <T> T readStill(Reading<T> reading) {
        return locked(open -> readOnce(reading));
    }

    boolean workAhead() {
        return workAhead(false);
    }

    /**
     * Indexes some of what is pending and tells whether more is. Now and then it writes the index to disk.
     *
     * @param awaited whether a person waits for the end, so that it is worth both cores
     */
    boolean workAhead(boolean awaited) {
        try {
            return locked(open -> {
                follow(open, SLICE, awaited);
                if (pending.isEmpty() && position != null) {
                    open.refresh();
                    if (open.isDueForCommit()) {
                        open.commit(position, basis);
                    }
                }
                return !pending.isEmpty();
            });
        } catch (UncheckedIOException | AlreadyClosedException e) {
            moveToMemory(e);
            return false;
        }
    }

    Documents documents() {
        return documents;
    }

    int pending() {
        return locked(unused -> pending.size());
    }

    List<RecordId> faults() {
        return Verification.faults(this, documents);
    }

    void discard() {
        lock.lock();
        try {
            abandon();
            inMemory = false;
            IndexFiles.delete(folder);
        } finally {
            lock.unlock();
        }
    }

    /** A full or failing disk must not keep staff from finding what is safely stored. */
    private void moveToMemory(RuntimeException cause) {
        lock.lock();
        try {
            if (inMemory && files != null && files.isOpen()) {
                // Another thread met the same failure first.
                return;
            }
            abandon();
            inMemory = true;
            LOG.warn(
                    "The search index in {} failed, and is kept in memory until the next start: {}",
                    folder,
                    cause.toString());
            IndexFiles.deleteIfPossible(folder);
        } finally {
            lock.unlock();
        }
    }

    void close() {
        lock.lock();
        try {
            if (files != null && position != null && pending.isEmpty()) {
                files.commit(position, basis);
            }
        } catch (IOException | AlreadyClosedException e) {
            LOG.warn(
                    "The search index in {} was not saved and will catch up at the next start", folder, Unquoted.of(e));
        } finally {
            closed = true;
            abandon();
            lock.unlock();
        }
    }

    private <T> T readOnce(Reading<T> reading) {
        IndexSearcher searcher = locked(open -> {
            follow(open, Integer.MAX_VALUE, false);
            return open.acquire();
        });
        try {
            try {
                return reading.from(searcher);
            } finally {
                searcher.getIndexReader().decRef();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @FunctionalInterface
    private interface Work<T> {
        T on(IndexFiles open) throws IOException;
    }

    private <T> T locked(Work<T> work) {
        return register.read(() -> {
            lock.lock();
            try {
                return work.on(open());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                lock.unlock();
            }
        });
    }

    private IndexFiles open() throws IOException {
        if (closed) {
            throw new IllegalStateException("The archive is closed");
        }
        if (files == null) {
            files = inMemory ? IndexFiles.inMemory() : IndexFiles.open(folder);
            basis = files.committedBasis();
            // An index that is ahead of the store belongs to a register that has been replaced by an older copy.
            long commit = register.journal().position().commit();
            position = files.committedPosition()
                    .filter(it -> it.commit() <= commit)
                    .orElse(null);
        }
        return files;
    }

    private void abandon() {
        if (files != null) {
            files.abandon();
        }
        files = null;
        position = null;
        day = LocalDate.MIN;
        pending.clear();
    }

    private void follow(IndexFiles open, int most, boolean onBothCores) throws IOException {
        Position now = register.journal().position();
        String wanted = documents.basis();
        if (position == null || !wanted.equals(basis)) {
            startAfresh(open);
            basis = wanted;
            position = now;
        } else if (now.commit() > position.commit() || isOtherRegister(now, position)) {
            Optional<Set<RecordId>> changes = register.journal().changesSince(position);
            if (changes.isPresent()) {
                pending.addAll(documents.affectedBy(changes.get(), open));
            } else {
                startAfresh(open);
            }
            position = now;
        }
        LocalDate today = register.today();
        if (!today.equals(day)) {
            pending.addAll(documents.overtakenBy(today, open));
            day = today;
        }
        // A thread whose transaction began before the position indexes for its own search, and leaves the work pending.
        boolean current = now.commit() == position.commit();
        List<RecordId> slice = pending.stream().limit(most).toList();
        Queue<RecordId> left = new ConcurrentLinkedQueue<>(slice);
        CompletableFuture<Map<RecordId, Optional<Document>>> helped = onBothCores && slice.size() == SLICE
                ? CompletableFuture.supplyAsync(
                        () -> describe(left, now),
                        work -> Thread.ofPlatform().name("indexing").start(work))
                : CompletableFuture.completedFuture(Map.of());
        try {
            for (RecordId id = left.poll(); id != null; id = left.poll()) {
                open.replace(id, documents.of(id));
            }
        } finally {
            left.clear();
            helped.join();
        }
        for (Map.Entry<RecordId, Optional<Document>> described : helped.join().entrySet()) {
            open.replace(described.getKey(), described.getValue());
        }
        if (current) {
            slice.forEach(pending::remove);
        }
    }

    /** Takes its share of the records, unless a save has come between the two threads' views of the store. */
    private Map<RecordId, Optional<Document>> describe(Queue<RecordId> left, Position seen) {
        Map<RecordId, Optional<Document>> described = new LinkedHashMap<>();
        register.reading(() -> {
            if (register.journal().position().equals(seen)) {
                for (RecordId id = left.poll(); id != null; id = left.poll()) {
                    described.put(id, documents.of(id));
                }
            }
        });
        return described;
    }

    private static boolean isOtherRegister(Position now, Position indexed) {
        return now.commit() == indexed.commit() && !now.epoch().equals(indexed.epoch());
    }

    private void startAfresh(IndexFiles open) throws IOException {
        open.clear();
        pending.clear();
        pending.addAll(documents.ids());
    }
}
