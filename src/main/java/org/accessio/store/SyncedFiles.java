package org.accessio.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes files so that a crash leaves either the old content or the new. */
public final class SyncedFiles {
    private SyncedFiles() {}

    /** Replaces a file whole. Only its owner can read the new one. */
    public static void write(Path file, byte[] content) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft-", "");
        try {
            Files.write(draft, content);
            moveIntoPlace(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Puts a finished draft on disk, then gives it its name. Both must be on one file system. */
    public static void moveIntoPlace(Path draft, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        // The new name is on disk only when its folder is. Windows cannot open a folder this way.
        if (isPosix(file)) {
            try (FileChannel folder = FileChannel.open(file.toAbsolutePath().getParent(), StandardOpenOption.READ)) {
                folder.force(true);
            }
        }
    }

    static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
