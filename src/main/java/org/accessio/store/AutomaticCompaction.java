package org.accessio.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** A server's watch over the store's size. One thread runs it, often enough to notice each lull and each burst. */
public final class AutomaticCompaction implements Runnable {
    public static final Duration PAUSE = Duration.ofSeconds(1);

    private static final Duration AFTER_A_FAILURE = Duration.ofMinutes(5);

    private final Store store;
    private final Clock clock;
    private long commits;
    private Instant lastSave;
    private Instant restingUntil = Instant.MIN;
    private volatile boolean stopping;

    public AutomaticCompaction(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
        this.commits = store.commitNumber();
        this.lastSave = clock.instant();
    }

    @Override
    public void run() {
        Instant now = clock.instant();
        if (store.commitNumber() != commits) {
            commits = store.commitNumber();
            lastSave = now;
        }
        if (now.isAfter(restingUntil)) {
            try {
                store.compactor().compactIfDue(Duration.between(lastSave, now), () -> stopping);
            } catch (RuntimeException | Error e) {
                restingUntil = clock.instant().plus(AFTER_A_FAILURE);
                throw e;
            }
        }
    }

    /** Makes a compaction in progress give up. */
    public void stop() {
        stopping = true;
    }
}
