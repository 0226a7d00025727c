package org.accessio.app;

import java.nio.file.Path;
import java.time.Clock;
import org.accessio.account.Accounts;
import org.accessio.account.SecurityLog;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.backup.Backups;
import org.accessio.backup.Upgrade;
import org.accessio.register.Register;
import org.accessio.search.Search;
import org.accessio.store.Damaged;
import org.accessio.store.DataFolder;
import org.accessio.store.Settings;
import org.accessio.store.Store;

/** The open services of one data folder. */
public final class Archive implements AutoCloseable {
    private final DataFolder folder;
    private final Accounts accounts;
    private final Register register;
    private final Search search;

    private Archive(DataFolder folder, Clock clock) {
        this.folder = folder;
        this.accounts = Accounts.open(folder.path(), clock);
        new AttachmentFiles(folder.path()).deleteDrafts();
        Settings settings = new Settings(folder);
        Store store = Store.open(folder);
        try {
            Upgrade.run(folder, store, clock);
            this.register = Register.open(store, settings, folder.path(), clock);
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
        this.search = new Search(register, folder.path());
    }

    public static Archive open(Path path, Clock clock) {
        try {
            return open(DataFolder.hold(path), clock);
        } catch (Damaged damaged) {
            throw Backups.newestOf(path).map(damaged::curedBy).orElse(damaged);
        }
    }

    private static Archive open(DataFolder folder, Clock clock) {
        try {
            return new Archive(folder, clock);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    public Path folder() {
        return folder.path();
    }

    public Clock clock() {
        return register.clock();
    }

    public Accounts accounts() {
        return accounts;
    }

    public Register register() {
        return register;
    }

    public SecurityLog securityLog() {
        return accounts.log();
    }

    public Search search() {
        return search;
    }

    public Settings settings() {
        return register.settings();
    }

    public Configuration configuration() {
        return new Configuration(register);
    }

    @Override
    public void close() {
        try (folder) {
            search.close();
            register.store().close();
        }
    }
}
