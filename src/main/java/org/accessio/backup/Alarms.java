package org.accessio.backup;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** What an administrator must be told about the backups. */
public record Alarms(boolean failing, boolean stale, Optional<Words> fall) {
    private static final Duration STALE = Duration.ofDays(2);

    public static Alarms of(Register register, Backups backups) {
        Instant limit = register.clock().instant().minus(STALE);
        return new Alarms(
                backups.isFailing(),
                register.settings().get(BackupSettings.DAILY)
                        && backups.lastSuccess()
                                .filter(it -> it.isBefore(limit))
                                .isPresent(),
                backups.fall());
    }

    public List<Words> words() {
        List<Words> words = new ArrayList<>();
        if (failing || stale) {
            words.add(Messages.get(failing ? "backup.alarm.failing" : "backup.alarm.stale"));
        }
        fall.ifPresent(words::add);
        return words;
    }
}
