package org.accessio.schema;

/** How the values of an element are entered and read. */
public enum Kind {
    TEXT,
    LONG_TEXT,
    /** The archivist's words for a date, with the range read from them stored beside. */
    DATE,
    /** The archivist's words for a quantity, with the measures read from them stored beside. */
    EXTENT,
    /** Exactly one day, as YYYY-MM-DD. */
    DAY,
    /** "true" or "false". */
    FLAG,
    COUNT,
    URL,
    TERM,
    LINK,
    /** Each value is an {@link Entry} with the element's children. */
    ENTRY;

    /** Whether values are free words, which are worth searching and may name a person. */
    public boolean isWords() {
        return this == TEXT || this == LONG_TEXT || this == DATE || this == EXTENT;
    }
}
