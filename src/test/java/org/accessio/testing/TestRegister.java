package org.accessio.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.accessio.register.Register;
import org.accessio.store.DataFolder;
import org.accessio.store.Settings;
import org.accessio.store.Store;
import org.apache.commons.io.file.PathUtils;

/** A register on real TDB2 in a temporary folder, with no server. Its today is 1 September 2025. */
public final class TestRegister implements AutoCloseable {
    private final Clock clock = TestClock.at("2025-09-01T12:00:00Z");
    private final Path path;
    private DataFolder folder;
    private Store store;
    private Register register;

    public TestRegister() {
        try {
            path = Files.createTempDirectory("accessio-register");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        open();
    }

    public Register get() {
        return register;
    }

    public Path folder() {
        return path;
    }

    public Register reopen() {
        store.close();
        folder.close();
        open();
        return register;
    }

    private void open() {
        folder = DataFolder.hold(path);
        store = Store.open(folder);
        register = Register.open(store, new Settings(folder), path, clock);
    }

    @Override
    public void close() throws IOException {
        store.close();
        folder.close();
        PathUtils.deleteDirectory(path);
    }
}
