package org.accessio.backup;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** When the server backs up, where to, and for how long backups are kept. */
public final class BackupSettings {
    public static final Setting<Boolean> DAILY =
            Setting.choice("backup-schedule", List.of("daily", "off"), "backup.setting.schedule", "daily"::equals);
    public static final Setting<Optional<Path>> FOLDER =
            Setting.of("backup-folder", "", "backup.setting.folder", BackupSettings::folder);
    public static final Setting<Integer> KEEP = Setting.number("backup-keep", 14, 1, 3650, "backup.setting.keep");
    public static final List<Setting<?>> ALL = List.of(DAILY, FOLDER, KEEP);

    private BackupSettings() {}

    private static Optional<Path> folder(String text) {
        try {
            if (!text.isEmpty() && !Path.of(text).isAbsolute()) {
                throw new Refusal(Messages.get("backup.badFolder", text));
            }
            return Optional.of(text).filter(it -> !it.isEmpty()).map(Path::of);
        } catch (InvalidPathException e) {
            throw new Refusal(Messages.get("backup.badFolder", text), e);
        }
    }
}
