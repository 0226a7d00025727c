package org.accessio.store;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The one turn to write, given in order of arrival. It is withdrawn for good once the files are in doubt. */
final class WriterLock {
    private static final ThreadLocal<Boolean> IMPATIENT = ThreadLocal.withInitial(() -> false);
    private static final Duration A_MOMENT = Duration.ofMillis(500);

    private final ReentrantLock lock = new ReentrantLock(true);
    private final Duration patience;
    private volatile Words announced = Words.NONE;
    private volatile boolean compacting;
    private volatile boolean failed;

    WriterLock(Duration patience) {
        this.patience = patience;
    }

    static <T> T impatiently(Callable<T> work) throws Exception {
        IMPATIENT.set(true);
        try {
            return work.call();
        } finally {
            IMPATIENT.remove();
        }
    }

    /** A program waits behind other saves for as long as they take, but only so long behind a compaction. */
    <T> T forSaving(Supplier<T> work) {
        while (!waitFor(IMPATIENT.get() ? A_MOMENT : patience)) {
            Words under = announced;
            if (compacting) {
                throw new CannotSaveNow(Messages.get("store.compacting"));
            } else if (IMPATIENT.get() && !under.isEmpty()) {
                throw new CannotSaveNow(Messages.get("store.busy", under));
            }
        }
        try {
            refuseAfterFailure();
            return work.get();
        } finally {
            announced = Words.NONE;
            lock.unlock();
        }
    }

    void announce(Words work) {
        announced = work;
    }

    /** For a compaction that keeps saves out from start to end. */
    <T> T forCompacting(Supplier<T> work) {
        return holding(() -> {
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

    boolean isHeld() {
        return lock.isLocked();
    }

    void refuseAfterFailure() {
        if (failed) {
            throw new CannotSaveNow(Messages.get("store.failed"));
        }
    }

    private boolean waitFor(Duration time) {
        try {
            return lock.tryLock(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotSaveNow(Messages.get("store.abandoned"));
        }
    }
}
