package org.accessio.sparql;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.accessio.sparql.QueryRefusal.Reason;

/** Gives each client a minute's worth of requests, which comes back evenly as time passes. */
final class RateLimit {
    private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

    private final Clock clock;

    /** When each client's allowance will be whole again. */
    private final Cache<String, Instant> wholeAgain = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofMinutes(2))
            .build();

    RateLimit(Clock clock) {
        this.clock = clock;
    }

    void count(String client, int perMinute) {
        if (perMinute == 0) {
            return;
        }
        Instant now = clock.instant();
        wholeAgain.asMap().compute(client, (key, before) -> {
            Instant after = (before == null || before.isBefore(now) ? now : before).plusNanos(MINUTE / perMinute);
            if (after.isAfter(now.plusNanos(MINUTE))) {
                throw new QueryRefusal(Reason.RATE, "sparql.rate", perMinute);
            }
            return after;
        });
    }
}
