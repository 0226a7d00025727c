package org.accessio.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** A data folder that this process holds. Only one process at a time can open a TDB2 dataset. */
public final class DataFolder implements AutoCloseable {
    public static final int FORMAT_VERSION = 2;
    public static final String VERSION_FILE = "format-version";
    public static final String LOCK_FILE = "lock";

    /** A file that marks a folder from the first step of a restore to the last, so that half of one is never opened. */
    public static final String RESTORING = "restore-unfinished";

    /** What only a folder that has had a store can hold. */
    private static final Set<String> SIGNS_OF_USE =
            Set.of("index", "attachments", "imports", "last-backup", "security-log");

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

    /** Takes the folder, making it if it is new. A folder of a newer format is refused untouched. */
    public static DataFolder hold(Path folder) {
        if (holdsRegister(folder) && versionOf(folder) > FORMAT_VERSION) {
            throw new Refusal(Messages.get("store.newer", folder, versionOf(folder), FORMAT_VERSION));
        }
        DataFolder held = holdAsItIs(folder);
        try {
            held.prepare();
            return held;
        } catch (RuntimeException e) {
            held.close();
            throw e;
        }
    }

    /** Takes the folder without a look at what it holds, as a restore must. */
    public static DataFolder holdAsItIs(Path folder) {
        try {
            Path path = SyncedFiles.privateFolder(folder).toRealPath();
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

    /** Whether Accessio has ever used the folder. */
    public static boolean holdsRegister(Path folder) {
        return Files.exists(folder.resolve(VERSION_FILE));
    }

    /** The format that the data in a folder is in. */
    public static int versionOf(Path folder) {
        Path file = folder.resolve(VERSION_FILE);
        try {
            int version = Integer.parseInt(Files.readString(file).strip());
            if (version < 1) {
                throw new NumberFormatException("The first format is 1");
            }
            return version;
        } catch (IOException | NumberFormatException e) {
            throw new Refusal(Messages.get("store.versionUnreadable", file), e);
        }
    }

    public Path path() {
        return path;
    }

    /** Forgets what the folder knew of its store, as a restore must. The next opening notes it afresh. */
    public void unseal() throws IOException {
        new Seal(path.resolve(Store.FOLDER)).delete();
    }

    /** Notes the format that the data is now in. */
    public void markVersion(int version) throws IOException {
        SyncedFiles.write(path.resolve(VERSION_FILE), (version + "\n").getBytes(StandardCharsets.UTF_8));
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

    /** The dataset's folder, which is private even where somebody made the data folder beforehand and left it open. */
    Path tdb() throws IOException {
        return SyncedFiles.privateFolder(path.resolve(Store.FOLDER));
    }

    private void prepare() {
        if (Files.exists(path.resolve(RESTORING))) {
            throw new Refusal(Messages.get("store.halfRestored", path));
        }
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(path, SyncedFiles.DRAFT + "*")) {
            for (Path draft : drafts) {
                Files.delete(draft);
            }
            Path store = path.resolve(Store.FOLDER);
            boolean sealed = new Seal(store).exists();
            if (!holdsRegister(path)) {
                if (sealed || Files.exists(store)) {
                    throw Damaged.cutShort(path.resolve(VERSION_FILE));
                }
                markVersion(FORMAT_VERSION);
            } else if ((sealed
                            || versionOf(path) < FORMAT_VERSION
                            || SIGNS_OF_USE.stream().map(path::resolve).anyMatch(Files::exists))
                    && (!Files.isDirectory(store) || GenerationFiles.in(store).isEmpty())) {
                throw new Damaged(Messages.get("store.damaged.noStore", store));
            }
            Settings.prepare(path, sealed && versionOf(path) == FORMAT_VERSION);
        } catch (IOException e) {
            throw new Refusal(Messages.get("store.unusable", path), e);
        }
    }

    private static FileChannel lock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw new InUse(folder);
            }
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }
}
