package org.accessio.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** How much one file may hold. Anything larger is refused before it can exhaust memory or disk. */
public final class Limits {
    public static final long FILE_BYTES = 500_000_000;
    public static final long ROWS = 1_000_000;
    public static final int COLUMNS = 16_384;
    public static final int ROW_CHARACTERS = 10_000_000;

    private Limits() {}

    /** Refuses a file that is missing, empty or too large. */
    public static void check(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Refusal(Messages.get("table.missing", file));
        }
        try {
            checkSize(Files.size(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void checkSize(long bytes) {
        if (bytes == 0) {
            throw new Refusal(Messages.get("table.empty"));
        }
        if (bytes > FILE_BYTES) {
            throw new Refusal(Messages.get("table.tooLarge", FILE_BYTES / 1_000_000));
        }
    }

    public static Refusal tooManyRows() {
        return new Refusal(Messages.count("table.tooManyRows", ROWS));
    }
}
