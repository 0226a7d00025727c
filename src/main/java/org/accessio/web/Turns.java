package org.accessio.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.accessio.text.Messages;

/** Lets each client have only so many requests at work and so many waiting, so that one cannot take every thread. */
public final class Turns {
    private static final int PATIENCE_SECONDS = 30;

    private final int atOnce;
    private final int waiting;
    // A client's places last for as long as one of its requests holds them.
    private final LoadingCache<String, Semaphore> places;

    public Turns(int atOnce, int waiting) {
        this.atOnce = atOnce;
        this.waiting = waiting;
        places = Caffeine.newBuilder().weakValues().build(unused -> new Semaphore(atOnce, true));
    }

    /** Runs the action in the visitor's turn, or answers 429. */
    public void take(Visit visit, Action action) throws Exception {
        Semaphore own = places.get(visit.asker());
        if (!own.tryAcquire(own.getQueueLength() < waiting ? PATIENCE_SECONDS : 0, TimeUnit.SECONDS)) {
            visit.context().header("Retry-After", "5");
            throw new HttpRefusal(429, Messages.get("web.tooMany", atOnce));
        }
        try {
            action.handle(visit);
        } finally {
            own.release();
        }
    }
}
