package org.accessio.backup;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.account.Accounts;
import org.accessio.schema.Schema;

/** Whether a new backup has lost what an earlier one holds, and so must not take its place. */
final class Loss {
    private static final int SMALLEST_FALL = 5;
    private static final Set<String> NEVER_DELETED = Set.of(Accounts.FILE, Schema.LOCAL_FILE);

    private Loss() {}

    static boolean since(Path earlier, Written now) {
        return BackupFile.manifestOf(earlier)
                .filter(it -> isSuddenFall(it.records(), now.manifest().records()) || lacksFiles(it, now))
                .isPresent();
    }

    static boolean isSuddenFall(long before, long now) {
        return before - now >= Math.max(SMALLEST_FALL, before / 10) || (now == 0 && before > 0);
    }

    /** An attachment that went while no record misses one was erased. */
    private static boolean lacksFiles(Manifest before, Written now) {
        Set<String> gone = soundFiles(before);
        gone.removeAll(soundFiles(now.manifest()));
        return gone.stream()
                .anyMatch(it -> NEVER_DELETED.contains(it) || (Parts.isAttachment(it) && now.lostAttachments() > 0));
    }

    private static Set<String> soundFiles(Manifest manifest) {
        return manifest.files().stream()
                .filter(it -> Parts.isAttachment(it.name())
                        ? it.sha256().equals(Parts.checksumIn(it.name()))
                        : it.bytes() > 0)
                .map(Manifest.Item::name)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
