package org.accessio.exchange.layout;

/** Words that an import writes into records. */
public final class Stated {
    /** How the standard says that something mandatory is not known. */
    public static final String UNKNOWN = "Unknown";

    private Stated() {}
}
