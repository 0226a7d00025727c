package org.accessio.store;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;

/**
 * Gives back the space that saves leave behind, by copying the dataset into a new generation. TDB2 never reuses a
 * block, so each commit adds a megabyte or two whatever it changes. Reads and saves go on while it copies, and what was
 * saved meanwhile is then done to the copy. Saves wait only for the last of that, unless the disk is short of room.
 */
public final class Compactor {
    private static final Duration IDLE = Duration.ofSeconds(30);
    // When no save runs meanwhile, the copy may use most of their reserve.
    private static final long LEAST_FREE = 10 * Disk.MEGABYTE;
    private static final int QUADS_BETWEEN_LOOKS = 1000;
    private static final int FEW_CHANGES = 2000;
    private static final int MOST_ROUNDS = 20;

    private final Generations generations;
    private final WriterLock writer;
    private final Disk disk;
    private final Seal seal;
    // Taken before the writer's turn, and never waited for by one who holds that.
    private final ReentrantLock running = new ReentrantLock();
    private final AtomicLong completed = new AtomicLong();
    private volatile Waste lastJudged = new Waste(0, 0);

    Compactor(Generations generations, WriterLock writer, Disk disk, Seal seal) {
        this.generations = generations;
        this.writer = writer;
        this.disk = disk;
        this.seal = seal;
    }

    /** The bytes that the dataset takes. */
    public long size() {
        return generations.inspect(it -> it.files().size());
    }

    public boolean isRunning() {
        return running.isLocked();
    }

    /** The number of compactions since the store was opened. */
    public long completed() {
        return completed.get();
    }

    /** Compacts now, outside any transaction. Afterwards no text that was deleted before is left in the dataset's files. */
    public void compact() {
        whileIdle(() -> {
            boolean done = false;
            while (!done) {
                done = compact(() -> false);
            }
            return true;
        });
    }

    /**
     * Compacts if that is worth its cost. In a lull a little waste is enough.
     *
     * @param quiet how long it has been since the last save
     * @param stopping whether to give up, which leaves the store as it was
     * @return whether the store was compacted
     */
    public boolean compactIfDue(Duration quiet, BooleanSupplier stopping) {
        if (isRunning()) {
            return false;
        }
        Waste waste = waste();
        boolean due = waste.isWorthItWhileSaving()
                || waste.threatens(disk.free())
                || (waste.isWorthALull() && quiet.compareTo(IDLE) >= 0 && !writer.isHeld());
        return due && whileIdle(() -> compact(stopping));
    }

    /** The last resort before a save is refused. */
    void makeRoom() {
        Waste waste = waste();
        if (waste.threatens(disk.free()) && disk.free() > waste.kept() + LEAST_FREE && running.tryLock()) {
            try {
                compact();
            } finally {
                running.unlock();
            }
        }
    }

    <T> T whileIdle(Supplier<T> work) {
        running.lock();
        try {
            return work.get();
        } finally {
            running.unlock();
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
        long needed = Math.min(size(), generations.current().compactedSize());
        Supplier<Boolean> work = () -> {
            disk.keepFree(LEAST_FREE + needed);
            return disk.blamed(() -> Uncheck.get(() -> replace(generations.current(), givingUp)));
        };
        return disk.free() < 3 * (Disk.RESERVE + needed) ? writer.forCompacting(work) : work.get();
    }

    private boolean replace(Generation old, BooleanSupplier givingUp) throws IOException {
        Generation next = Generation.begin(old.files().container());
        Replay replay = new Replay();
        AtomicBoolean decided = new AtomicBoolean();
        try {
            if (!copy(old, next, replay, () -> replay.isOverrun() || givingUp.getAsBoolean())) {
                return false;
            }
            next.files().sync();
            for (int round = 0, behind = Integer.MAX_VALUE; behind > FEW_CHANGES && round < MOST_ROUNDS; round++) {
                behind = replay.onto(next.dataset());
            }
            writer.holding(() -> {
                writer.refuseAfterFailure();
                if (!replay.isOverrun()) {
                    replay.onto(next.dataset());
                    decided.set(true);
                    // If the mark may or may not be gone, a save into either generation could be lost at the next
                    // start.
                    writer.decisively(() -> Uncheck.run(next.files()::finish));
                    seal.note(next.files());
                    generations.switchTo(next);
                }
                return true;
            });
        } finally {
            generations.replayInto(null);
            if (!decided.get()) {
                next.leave();
            }
        }
        if (decided.get()) {
            old.leave();
            long size = next.files().size();
            lastJudged = new Waste(size, size);
            completed.incrementAndGet();
        }
        return decided.get();
    }

    private boolean copy(Generation from, Generation to, Replay replay, BooleanSupplier givingUp) {
        writer.holding(() -> {
            from.dataset().begin(TxnType.READ);
            generations.replayInto(replay);
            return true;
        });
        try {
            // The copy is made from two of the indexes, and would make a damaged store look sound.
            IndexComparison.ofIndexes(from);
            boolean whole = Txn.calculateWrite(to.dataset(), () -> {
                Iterator<Quad> quads = from.dataset().find();
                for (long count = 1; quads.hasNext(); count++) {
                    if (count % QUADS_BETWEEN_LOOKS == 1) {
                        if (givingUp.getAsBoolean()) {
                            to.dataset().abort();
                            return false;
                        }
                        disk.keepFree(LEAST_FREE);
                    }
                    to.dataset().add(quads.next());
                }
                return true;
            });
            if (whole && to.count() != from.count()) {
                throw new IllegalStateException("The compacted copy differs from the store, and was not used");
            }
            return whole;
        } finally {
            from.dataset().end();
        }
    }
}
