package org.accessio.backup;

import java.nio.file.Path;
import java.util.Optional;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A backup that has just been made.
 *
 * @param lostAttachments how many files that records name were already missing or damaged in the data folder
 */
public record Written(Path file, Manifest manifest, int lostAttachments) {
    public Optional<Words> warning() {
        return lostAttachments == 0
                ? Optional.empty()
                : Optional.of(Messages.count("backup.lostAttachments", lostAttachments));
    }
}
