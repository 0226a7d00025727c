package org.accessio.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * Slows the guessing of passwords. The tight limit is on one name from one address, so that a stranger cannot cheaply
 * lock a colleague out; looser ones stop one address trying many names, and many addresses trying one name.
 */
final class Throttle {
    static final Duration WINDOW = Duration.ofMinutes(10);
    static final int PER_NAME_AND_CLIENT = 5;
    static final int PER_CLIENT = 30;
    static final int PER_NAME = 50;

    private final Deque<Attempt> failures = new ArrayDeque<>();
    private final Clock clock;

    /** The name is kept as a digest: it can be of any length, and people type passwords into that field. */
    record Attempt(String nameDigest, String client, Instant at) {
        boolean isLike(Attempt other) {
            return nameDigest.equals(other.nameDigest) && client.equals(other.client);
        }
    }

    Throttle(Clock clock) {
        this.clock = clock;
    }

    /** Counts the attempt as failed until told otherwise, so that guesses sent together gain nothing. */
    synchronized Attempt begin(String name, String client) {
        Attempt attempt = new Attempt(Secrets.digest(name), client, clock.instant());
        failures.removeIf(old -> !old.at().plus(WINDOW).isAfter(attempt.at()));
        limit(attempt::isLike, PER_NAME_AND_CLIENT, attempt.at());
        limit(old -> old.client().equals(client), PER_CLIENT, attempt.at());
        limit(old -> old.nameDigest().equals(attempt.nameDigest()), PER_NAME, attempt.at());
        failures.add(attempt);
        return attempt;
    }

    synchronized void succeeded(Attempt attempt) {
        failures.removeIf(attempt::isLike);
    }

    synchronized void forgive(String name) {
        String digest = Secrets.digest(name);
        failures.removeIf(old -> old.nameDigest().equals(digest));
    }

    private void limit(Predicate<Attempt> alike, int most, Instant now) {
        List<Attempt> recent = failures.stream().filter(alike).toList();
        if (recent.size() >= most) {
            throw new TooManyAttempts(
                    Duration.between(now, recent.getFirst().at().plus(WINDOW)));
        }
    }
}
