package org.accessio.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * How the names of one data folder's backups end. The tag comes from a random id that no backup holds, and from the
 * folder's path, so neither another machine, a trial restore nor a copy takes these backups for its own.
 */
final class Series {
    private static final String FILE = "backup-id";

    private Series() {}

    /** Empty until the folder's first backup. */
    static Optional<String> ending(Path dataFolder) {
        Path file = dataFolder.resolve(FILE);
        try {
            return Files.exists(file)
                    ? Optional.of("-"
                            + DigestUtils.sha256Hex(Files.readString(file) + dataFolder)
                                    .substring(0, 8) + ".zip")
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static synchronized String begin(Path dataFolder) {
        Path file = dataFolder.resolve(FILE);
        try {
            if (!Files.exists(file)) {
                SyncedFiles.write(file, (UUID.randomUUID() + "\n").getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new Refusal(Messages.get("backup.unwritable", file), e);
        }
        return ending(dataFolder).orElseThrow();
    }
}
