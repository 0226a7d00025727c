package org.accessio.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** A data folder that this process holds. Only one process at a time can open a TDB2 dataset. */
public final class DataFolder implements AutoCloseable {
    public static final int FORMAT_VERSION = 1;

    private static final String VERSION_FILE = "format-version";
    // On POSIX systems, closing a second channel to the lock file would release this process's lock.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    /** Another process, or another part of this one, holds the folder. */
    public static final class InUse extends Refusal {
        InUse(Path path) {
            super(Messages.get("store.inUse", path));
        }
    }

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes the folder, making it if it is new. */
    public static DataFolder hold(Path folder) {
        try {
            create(folder);
            Path path = folder.toRealPath();
            refuseOtherVersions(path);
            if (!HELD.add(path)) {
                throw new InUse(path);
            }
            try {
                return new DataFolder(path, lock(path));
            } catch (IOException | RuntimeException e) {
                HELD.remove(path);
                throw e;
            }
        } catch (IOException e) {
            throw new Refusal(Messages.get("store.unusable", folder), e);
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(path);
        }
    }

    private static void create(Path folder) throws IOException {
        if (Files.notExists(folder)) {
            Files.createDirectories(folder);
            if (SyncedFiles.isPosix(folder)) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static void refuseOtherVersions(Path folder) throws IOException {
        Path file = folder.resolve(VERSION_FILE);
        if (Files.exists(file)) {
            String version = Files.readString(file).strip();
            if (!version.equals(String.valueOf(FORMAT_VERSION))) {
                throw new Refusal(Messages.get("store.newer", folder, version, FORMAT_VERSION));
            }
        }
    }

    private static FileChannel lock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw new InUse(folder);
            }
            if (Files.notExists(folder.resolve(VERSION_FILE))) {
                SyncedFiles.write(
                        folder.resolve(VERSION_FILE), (FORMAT_VERSION + "\n").getBytes(StandardCharsets.UTF_8));
            }
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }
}
