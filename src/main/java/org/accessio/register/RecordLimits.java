package org.accessio.register;

/** How large a record can be, whichever way it comes in. Each limit is far above what an archive brings. */
public final class RecordLimits {
    /** Characters in one field. */
    public static final int LONGEST_TEXT = 100_000;

    /** Values of all of a record's repeatable elements together. */
    public static final int MOST_ENTRIES = 10_000;

    /** Checking stops here, since finding the nearest key or term for each mistake keeps other saves waiting. */
    public static final int MOST_PROBLEMS = 1_000;

    /** Keys, values and brackets in the JSON of one record. */
    public static final int MOST_JSON_TOKENS = 250_000;

    private RecordLimits() {}
}
