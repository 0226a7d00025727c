package org.accessio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.Map;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/**
 * A copy of the generated register for one run to change, so that the next run finds the original as it was.
 *
 * @param token of an archivist in the copy
 */
record Scratch(Path data, String token) implements AutoCloseable {
    static Scratch of(Trial trial) throws IOException {
        FileUtils.deleteDirectory(trial.scratch().toFile());
        Path data = copy(trial, "data");
        // All requests come from one address, and the day's backup would start in the middle of a measurement.
        Map.of("sparql-per-minute", "1000000", "backup-schedule", "off")
                .forEach((key, value) -> Program.accessio(trial, "config", key, value, "--data", data.toString())
                        .run());
        return new Scratch(data, tokenIn(data));
    }

    /** Copies one of the trial's databases into the folder that is deleted afterwards. */
    static Path copy(Trial trial, String database) throws IOException {
        Path copy = Files.createDirectories(trial.scratch()).resolve(database);
        PathUtils.copyDirectory(trial.folder().resolve(database), copy, StandardCopyOption.COPY_ATTRIBUTES);
        return copy;
    }

    static String tokenIn(Path data) {
        try (Archive archive = Archive.open(data, Clock.systemUTC())) {
            archive.accounts().add("benchmark", Role.ARCHIVIST);
            return archive.accounts().tokens().create("benchmark", "");
        }
    }

    @Override
    public void close() throws IOException {
        FileUtils.deleteDirectory(data.getParent().toFile());
    }
}
