package org.accessio.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * The free space of a file system. TDB2 writes through memory maps, where a full disk is a fault in the middle of an
 * operation and not an exception, so every writer stops well short of the end.
 */
public final class Disk {
    public static final long MEGABYTE = 1_000_000;

    /** What saves leave free, for the search index, the accounts and a compaction to work in. */
    public static final long RESERVE = 100 * MEGABYTE;

    private static final long GIGABYTE = 1000 * MEGABYTE;
    private static final long KILOBYTE = 1000;

    private final LongSupplier free;

    Disk(LongSupplier free) {
        this.free = free;
    }

    /** The file system that holds an existing file or folder. */
    public static Disk of(Path path) {
        try {
            FileStore store = Files.getFileStore(path);
            return new Disk(() -> usableSpace(store, path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A size such as 12.5 MB. */
    public static Words inWords(long bytes) {
        if (bytes >= GIGABYTE) {
            return Messages.get("store.gigabytes", quotient(bytes, GIGABYTE));
        }
        return bytes >= MEGABYTE
                ? Messages.get("store.megabytes", quotient(bytes, MEGABYTE))
                : Messages.get("store.kilobytes", Math.ceilDiv(bytes, KILOBYTE));
    }

    public long free() {
        return free.getAsLong();
    }

    /** Whether saves are being refused. */
    public boolean isFull() {
        return free() < RESERVE;
    }

    /** Throws {@link DiskFull} unless so many bytes can be written without touching the reserve. */
    public void require(long bytes) {
        keepFree(RESERVE + bytes);
    }

    /** Another program can fill the disk between two looks. What then fails in the work is the disk's fault. */
    <T> T blamed(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException | InternalError e) {
            keepFree(RESERVE);
            if (ExceptionUtils.getThrowableList(e).stream().anyMatch(Disk::isFailedWrite)) {
                throw new CannotSaveNow(Messages.get("store.diskFailed"));
            }
            throw e;
        }
    }

    /** A program that fills the disk may fail and clear up before the next look. */
    private static boolean isFailedWrite(Throwable failure) {
        String said = String.valueOf(failure.getMessage());
        return failure instanceof InternalError
                ? said.contains("unsafe memory access")
                : failure instanceof IOException && said.contains("No space left");
    }

    void keepFree(long bytes) {
        long now = free();
        if (now < bytes) {
            throw new DiskFull(now, bytes);
        }
    }

    private static Words quotient(long bytes, long unit) {
        double value = (double) bytes / unit;
        return new Words(
                String.format(Language.ENGLISH.locale(), "%,.1f", value),
                String.format(Language.FRENCH.locale(), "%,.1f", value));
    }

    private static long usableSpace(FileStore store, Path path) {
        try {
            // Some network file systems report no sizes at all.
            long usable = store.getUsableSpace();
            return usable == 0 && store.getTotalSpace() == 0 ? Long.MAX_VALUE : usable;
        } catch (IOException e) {
            throw Files.notExists(path) ? Damaged.cutShort(path) : new UncheckedIOException(e);
        }
    }
}
