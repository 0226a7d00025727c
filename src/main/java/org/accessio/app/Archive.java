package org.accessio.app;

import java.nio.file.Path;
import java.time.Clock;
import org.accessio.account.Accounts;

/** The open services of one data folder. */
public final class Archive implements AutoCloseable {
    private final Path folder;
    private final Clock clock;
    private final Accounts accounts;

    private Archive(Path folder, Clock clock) {
        this.folder = folder;
        this.clock = clock;
        this.accounts = Accounts.open(folder, clock);
    }

    public static Archive open(Path folder, Clock clock) {
        return new Archive(folder, clock);
    }

    public Path folder() {
        return folder;
    }

    public Clock clock() {
        return clock;
    }

    public Accounts accounts() {
        return accounts;
    }

    @Override
    public void close() {}
}
