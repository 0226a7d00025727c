package org.accessio.store;

/**
 * Whether a compaction is worth its cost. Its cost grows with what it keeps, so the waste that it waits for does too.
 *
 * @param size the bytes that the store takes
 * @param kept the bytes that a compaction would leave
 */
record Waste(long size, long kept) {
    static final long LEAST = 20 * Disk.MEGABYTE;

    private static final long IN_A_LULL = 100 * Disk.MEGABYTE;
    private static final long WHILE_SAVING = 250 * Disk.MEGABYTE;

    boolean isWorthALull() {
        return bytes() > kept / 2 + IN_A_LULL;
    }

    /** A large store takes minutes to compact, so it may grow to three times its size before that is done beside saves. */
    boolean isWorthItWhileSaving() {
        return bytes() > kept + Math.max(kept, WHILE_SAVING);
    }

    /** Whether waiting much longer would leave no room for the copy. */
    boolean threatens(long free) {
        return bytes() > kept / 4 + LEAST && free < Disk.RESERVE + 2 * kept;
    }

    private long bytes() {
        return size - kept;
    }
}
