package org.accessio.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Who is signed in. A session ends after two idle hours, after twelve hours in all, or when the server stops. */
public final class Sessions {
    static final Duration IDLE = Duration.ofHours(2);
    static final Duration LONGEST = Duration.ofHours(12);

    private final Map<String, Session> byDigest = new ConcurrentHashMap<>();
    private final Directory directory;
    private final Clock clock;

    private record Session(String user, Instant started, Instant lastSeen) {
        boolean isOver(Instant now) {
            return now.isAfter(lastSeen.plus(IDLE)) || now.isAfter(started.plus(LONGEST));
        }
    }

    Sessions(Directory directory, Clock clock) {
        this.directory = directory;
        this.clock = clock;
    }

    /** Starts a session for a user who has proved who they are, and returns its secret. */
    public String start(String user) {
        Instant now = clock.instant();
        byDigest.values().removeIf(session -> session.isOver(now));
        String secret = Secrets.create();
        byDigest.put(Secrets.digest(secret), new Session(directory.get(user).name(), now, now));
        return secret;
    }

    /** The user of a live session, with their present role. Asking counts as activity. */
    public Optional<User> userOf(String secret) {
        Instant now = clock.instant();
        Session live = byDigest.computeIfPresent(
                Secrets.digest(secret),
                (digest, session) -> session.isOver(now) ? null : new Session(session.user(), session.started(), now));
        return Optional.ofNullable(live)
                .flatMap(session -> directory.find(session.user()))
                .filter(Account::enabled)
                .map(Account::user);
    }

    public void end(String secret) {
        byDigest.remove(Secrets.digest(secret));
    }

    public void endAll(String user) {
        String name = directory.get(user).name();
        byDigest.values().removeIf(session -> session.user().equals(name));
    }
}
