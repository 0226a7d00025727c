package org.accessio.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;

/**
 * Gives back the space that saves leave behind, by copying the dataset into a new generation. TDB2 never reuses a
 * block, so each commit adds a megabyte or two whatever it changes. Reads go on throughout, and saves wait.
 */
public final class Compactor {
    private static final Duration IDLE = Duration.ofSeconds(30);
    // No save runs meanwhile, so the copy may use most of their reserve.
    private static final long LEAST_FREE = 10 * Disk.MEGABYTE;
    private static final int QUADS_BETWEEN_LOOKS = 1000;

    private final Generations generations;
    private final WriterLock writer;
    private final Disk disk;
    private final Seal seal;
    private final AtomicLong completed = new AtomicLong();
    private volatile Waste lastJudged = new Waste(0, 0);

    Compactor(Generations generations, WriterLock writer, Disk disk, Seal seal) {
        this.seal = seal;
        this.generations = generations;
        this.writer = writer;
        this.disk = disk;
    }

    /** The bytes that the dataset takes. */
    public long size() {
        return generations.inspect(it -> it.files().size());
    }

    public boolean isRunning() {
        return writer.isCompacting();
    }

    /** The number of compactions since the store was opened. */
    public long completed() {
        return completed.get();
    }

    /** Compacts now, outside any transaction. Afterwards no deleted text is left in the dataset's files. */
    public void compact() {
        compact(() -> false);
    }

    /**
     * Compacts if that is worth its cost. In a lull a little waste is enough, and the work gives way to the next save.
     * Much waste, or a filling disk, makes saves wait.
     *
     * @param quiet how long it has been since the last save
     * @param stopping whether to give up, which leaves the store as it was
     * @return whether the store was compacted
     */
    public boolean compactIfDue(Duration quiet, BooleanSupplier stopping) {
        Waste waste = waste();
        if (waste.isWorthAWait() || waste.threatens(disk.free())) {
            return compact(stopping);
        }
        return waste.isWorthALull()
                && quiet.compareTo(IDLE) >= 0
                && !writer.isHeld()
                && compact(() -> stopping.getAsBoolean() || writer.isWanted());
    }

    /** The last resort before a save is refused. */
    void makeRoom() {
        Waste waste = waste();
        if (waste.threatens(disk.free()) && disk.free() > waste.kept() + LEAST_FREE) {
            compact();
        }
    }

    /** Counting the triples takes a moment, so the last count serves until the store has grown a good deal. */
    private Waste waste() {
        long size = size();
        Waste last = lastJudged;
        if (Math.abs(size - last.size()) > Math.max(Waste.LEAST, last.kept() / 8)) {
            last = new Waste(size, Math.min(size, generations.inspect(Generation::compactedSize)));
            lastJudged = last;
        }
        return new Waste(size, last.kept());
    }

    private boolean compact(BooleanSupplier givingUp) {
        if (generations.isInTransaction()) {
            throw new IllegalStateException("A compaction cannot run inside a transaction");
        }
        return writer.forCompacting(() -> {
            try {
                return replace(generations.current(), givingUp);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private boolean replace(Generation old, BooleanSupplier givingUp) throws IOException {
        disk.keepFree(LEAST_FREE + Math.min(old.files().size(), old.compactedSize()));
        Generation next = Generation.begin(old.files().container());
        boolean copied = false;
        try {
            copied = disk.blamed(() -> copy(old, next, givingUp));
        } finally {
            if (!copied) {
                next.leave();
            }
        }
        if (copied) {
            // If the mark may or may not be gone, a save into either generation could be lost at the next start.
            writer.decisively(() -> finish(next));
            seal.note(next.files());
            generations.switchTo(next);
            long size = next.files().size();
            lastJudged = new Waste(size, size);
            completed.incrementAndGet();
        }
        return copied;
    }

    private boolean copy(Generation from, Generation to, BooleanSupplier givingUp) {
        boolean whole = Txn.calculateRead(
                from.dataset(),
                () -> Txn.calculateWrite(to.dataset(), () -> {
                    Iterator<Quad> quads = from.dataset().find();
                    for (long count = 0; quads.hasNext(); count++) {
                        if (count % QUADS_BETWEEN_LOOKS == 0) {
                            if (givingUp.getAsBoolean()) {
                                to.dataset().abort();
                                return false;
                            }
                            disk.keepFree(LEAST_FREE);
                        }
                        to.dataset().add(quads.next());
                    }
                    return true;
                }));
        if (whole && to.count() != from.count()) {
            throw new IllegalStateException("The compacted copy differs from the store, and was not used");
        }
        return whole;
    }

    private static void finish(Generation generation) {
        try {
            generation.files().finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
