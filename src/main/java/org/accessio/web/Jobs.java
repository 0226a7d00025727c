package org.accessio.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.accessio.text.Refusal;
import org.accessio.text.Unquoted;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's background work. Stopping waits for a run in progress: an interrupt would close the store's files. */
final class Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    private final List<Thread> threads = new ArrayList<>();
    private final List<AutoCloseable> resources = new ArrayList<>();
    private final List<Runnable> signals = new ArrayList<>();
    private final CountDownLatch stopping = new CountDownLatch(1);

    void add(String name, Duration firstDelay, Duration pause, Runnable work) {
        threads.add(Thread.ofPlatform().name(name).daemon().unstarted(() -> {
            for (Duration wait = firstDelay; !stopsWithin(wait); wait = pause) {
                runOnce(name, work);
            }
        }));
    }

    void closeAtEnd(AutoCloseable resource) {
        resources.add(resource);
    }

    void whenStopping(Runnable signal) {
        signals.add(signal);
    }

    void start() {
        threads.forEach(Thread::start);
    }

    /** Tells the jobs to end, without waiting for them. */
    void signal() {
        if (stopping.getCount() > 0) {
            stopping.countDown();
            signals.forEach(signal -> runOnce("stopping", signal));
        }
    }

    void stop() {
        signal();
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        for (AutoCloseable resource : resources.reversed()) {
            try {
                resource.close();
            } catch (Exception e) {
                LOG.warn("A service did not close", Unquoted.of(e));
            }
        }
        resources.clear();
    }

    private boolean stopsWithin(Duration wait) {
        try {
            return stopping.await(wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    private static void runOnce(String name, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            LOG.warn("{}: {}", name, refusal.getMessage());
        } catch (RuntimeException | Error e) {
            // An error such as a full heap must not silently end the nightly backups.
            LOG.error("{} failed", name, Unquoted.of(e));
        }
    }
}
