package org.accessio.store;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.accessio.text.Messages;

/** The one turn to write, given in order of arrival. It is withdrawn for good once the files are in doubt. */
final class WriterLock {
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Duration patience;
    private volatile boolean compacting;
    private volatile boolean failed;

    WriterLock(Duration patience) {
        this.patience = patience;
    }

    /** Waits behind other saves for as long as they take, but only so long behind a compaction. */
    <T> T forSaving(Supplier<T> work) {
        if (!waitPatiently()) {
            if (compacting) {
                throw new CannotSaveNow(Messages.get("store.compacting"));
            }
            lock.lock();
        }
        try {
            refuseAfterFailure();
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    <T> T forCompacting(Supplier<T> work) {
        return holding(() -> {
            refuseAfterFailure();
            compacting = true;
            try {
                return work.get();
            } finally {
                compacting = false;
            }
        });
    }

    <T> T holding(Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    /** Runs a step after whose failure only a restart can tell what is on disk. */
    void decisively(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
        }
    }

    boolean isWanted() {
        return lock.hasQueuedThreads();
    }

    boolean isHeld() {
        return lock.isLocked();
    }

    boolean isCompacting() {
        return compacting;
    }

    private void refuseAfterFailure() {
        if (failed) {
            throw new CannotSaveNow(Messages.get("store.failed"));
        }
    }

    private boolean waitPatiently() {
        try {
            return lock.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotSaveNow(Messages.get("store.abandoned"));
        }
    }
}
