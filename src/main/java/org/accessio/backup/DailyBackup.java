package org.accessio.backup;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server's backups. One is due whenever today has none, so a computer that is off at night still gets them. */
public final class DailyBackup {
    private static final Logger LOG = LoggerFactory.getLogger(DailyBackup.class);
    private static final Duration AFTER_A_FAILURE = Duration.ofHours(1);

    private final Register register;
    private final Backups backups;
    private volatile @Nullable Failure failure;
    private volatile boolean stopping;

    /** Why the last attempt came to nothing. */
    public record Failure(Instant at, Words reason) {}

    public DailyBackup(Register register, Backups backups) {
        this.register = register;
        this.backups = backups;
    }

    public boolean isOn() {
        return register.settings().get(BackupSettings.DAILY);
    }

    public void runIfDue() {
        Instant now = register.clock().instant();
        boolean resting = failure()
                .filter(it -> now.isBefore(it.at().plus(AFTER_A_FAILURE)))
                .isPresent();
        if (isOn() && !resting && backups.kept().stream().map(backups::dayOf).noneMatch(register.today()::equals)) {
            Stream.of(runNow().warning(), backups.fall())
                    .flatMap(Optional::stream)
                    .forEach(it -> LOG.warn("{}", it.english()));
        }
    }

    public Written runNow() {
        try {
            Written written = backups.add(() -> stopping);
            failure = null;
            return written;
        } catch (RuntimeException e) {
            failure = new Failure(
                    register.clock().instant(),
                    e instanceof Refusal refusal ? refusal.words() : Messages.get("backup.broken"));
            throw e;
        }
    }

    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /** Makes a backup in progress give up. */
    public void stop() {
        stopping = true;
    }
}
