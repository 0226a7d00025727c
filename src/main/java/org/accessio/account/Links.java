package org.accessio.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Secrets that are handed to someone as part of an address. They last three days at most, and not past a restart. */
public final class Links {
    static final Duration LIFETIME = Duration.ofDays(3);

    private final Map<String, Link> byDigest = new ConcurrentHashMap<>();
    private final Clock clock;

    /** What the holder of a link may do. */
    public enum Purpose {
        FIRST_ADMINISTRATOR,
        SET_PASSWORD,
        DEMO_SIGN_IN
    }

    private record Link(Purpose purpose, String user, Instant expires) {}

    Links(Clock clock) {
        this.clock = clock;
    }

    /** Makes a secret, replacing any earlier one for the same purpose and user. The first administrator has no name. */
    public String create(Purpose purpose, String user) {
        byDigest.values()
                .removeIf(link -> link.purpose() == purpose && link.user().equals(user));
        String secret = Secrets.create();
        byDigest.put(
                Secrets.digest(secret), new Link(purpose, user, clock.instant().plus(LIFETIME)));
        return secret;
    }

    /**
     * The user that a live link was made for. Looking does not use the link up, since mail programs open links to
     * preview them; it dies when its password is set or the first administrator exists.
     */
    public Optional<String> userOf(Purpose purpose, String secret) {
        return Optional.ofNullable(byDigest.get(Secrets.digest(secret)))
                .filter(link -> link.purpose() == purpose && clock.instant().isBefore(link.expires()))
                .map(Link::user);
    }

    void cancel(String user) {
        byDigest.values().removeIf(link -> link.user().equals(user));
    }
}
