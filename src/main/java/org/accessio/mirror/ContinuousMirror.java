package org.accessio.mirror;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.register.BaseUrl;
import org.accessio.register.Journal;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.store.Settings;
import org.accessio.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the store named in the settings up to date, from the register's journal. Run it often, from one thread. */
public final class ContinuousMirror implements Runnable, AutoCloseable {
    public static final Duration PAUSE = Duration.ofSeconds(5);

    private static final Logger LOG = LoggerFactory.getLogger(ContinuousMirror.class);
    private static final Duration BETWEEN_CHECKS = Duration.ofMinutes(1);

    private final Register register;
    private final Path dataFolder;
    private final Optional<String> password;
    private final Optional<String> token;
    private volatile @Nullable Connection connection;
    private Optional<Journal.Position> mirrored = Optional.empty();
    private Instant checked = Instant.EPOCH;
    private String failure = "";

    private record Connection(MirrorTarget target, Mirror mirror) {}

    /**
     * Does nothing until it is run.
     *
     * @param password from the environment, if it is there
     */
    public ContinuousMirror(Register register, Path dataFolder, Optional<String> password) {
        this(register, dataFolder, password, Optional.empty());
    }

    public ContinuousMirror(Register register, Path dataFolder, Optional<String> password, Optional<String> token) {
        this.token = token;
        this.register = register;
        this.dataFolder = dataFolder;
        this.password = password;
    }

    @Override
    public void run() {
        try {
            target().ifPresentOrElse(target -> update(mirrorTo(target)), this::close);
            if (!failure.isEmpty()) {
                LOG.info("The mirror is no longer failing");
                failure = "";
            }
        } catch (Refusal refusal) {
            checked = Instant.EPOCH;
            if (!failure.equals(refusal.words().english())) {
                failure = refusal.words().english();
                LOG.warn("The mirror is behind: {}", failure);
            }
        }
    }

    private Optional<MirrorTarget> target() {
        Settings settings = register.settings();
        return settings.get(MirrorSettings.URL)
                .map(address -> new MirrorTarget(
                        address,
                        settings.get(MirrorSettings.QUERY_URL),
                        settings.get(MirrorSettings.GRAPH).orElseGet(() -> MirrorSettings.usualGraph(register)),
                        settings.get(MirrorSettings.USER)
                                .map(user -> MirrorSettings.credentials(user, password, dataFolder))
                                .or(() -> MirrorSettings.token(token, dataFolder, true))));
    }

    private Mirror mirrorTo(MirrorTarget target) {
        Connection current = connection;
        if (current == null || !current.target().equals(target)) {
            close();
            current = new Connection(target, Mirror.of(register, dataFolder, target));
            connection = current;
            mirrored = Optional.empty();
        }
        return current.mirror();
    }

    private void update(Mirror mirror) {
        // Taken first: what is saved during the run is then looked at again by the next.
        Journal.Position now = register.journal().position();
        Instant time = register.clock().instant();
        if (mirrored.equals(Optional.of(now)) && time.isBefore(checked.plus(BETWEEN_CHECKS))) {
            return;
        }
        Optional<Set<RecordId>> changed = mirrored.flatMap(register.journal()::changesSince);
        BaseUrl base = register.baseUrl();
        if (changed.isPresent()) {
            mirror.follow(
                    changed.get().stream().map(base::iri).collect(Collectors.toSet()),
                    iri -> base.idOf(iri).isPresent());
        } else {
            mirror.catchUp(false);
        }
        mirrored = Optional.of(now);
        checked = time;
    }

    /** May be called from another thread, to end a run at its next request. */
    @Override
    public void close() {
        Connection current = connection;
        connection = null;
        if (current != null) {
            current.mirror().close();
        }
    }
}
