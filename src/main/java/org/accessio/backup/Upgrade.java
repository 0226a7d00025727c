package org.accessio.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.accessio.changeset.ChangeSets;
import org.accessio.exchange.importing.Imports;
import org.accessio.register.FormatOne;
import org.accessio.store.DataFolder;
import org.accessio.store.Store;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a data folder of an older format up to this release's, after backing it up as it is. */
public final class Upgrade {
    /** The first leads from format 1 to 2, and so on. Add one whenever {@link DataFolder#FORMAT_VERSION} rises. */
    static final List<Migration> MIGRATIONS = List.of((store, folder) -> FormatOne.migrate(
            store,
            folder,
            register -> new ChangeSets(register).adoptImportLog(folder.path().resolve(Imports.FOLDER))));

    private static final Logger LOG = LoggerFactory.getLogger(Upgrade.class);

    /** One step, run in one write transaction. A crash before the new version is noted makes it run again. */
    @FunctionalInterface
    interface Migration {
        void apply(Store store, DataFolder folder);
    }

    private Upgrade() {}

    public static void run(DataFolder folder, Store store, Clock clock) {
        run(folder, store, clock, MIGRATIONS);
    }

    static void run(DataFolder folder, Store store, Clock clock, List<Migration> migrations) {
        int from = DataFolder.versionOf(folder.path());
        if (from > migrations.size()) {
            return;
        }
        try {
            Path backup = SyncedFiles.privateFolder(folder.path().resolve(Backups.USUAL_FOLDER))
                    .resolve("format-" + from + "-" + Backups.STAMP.format(clock.instant()) + ".zip");
            new BackupWriter(folder.path(), store, clock, () -> false).write(backup);
            LOG.warn("Upgrading the data folder from format {}. Its backup is {}", from, backup);
            for (int version = from; version <= migrations.size(); version++) {
                Migration migration = migrations.get(version - 1);
                store.write(
                        () -> {
                            migration.apply(store, folder);
                            return true;
                        },
                        () -> {});
                folder.markVersion(version + 1);
            }
        } catch (IOException e) {
            throw new Refusal(Messages.get("store.unusable", folder.path()), e);
        }
    }
}
