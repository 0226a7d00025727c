package org.accessio.measure;

/** One meaningful piece of a date statement. */
sealed interface DateToken {
    /** A year, a decade or a century. */
    record Years(int first, int last) implements DateToken {}

    /** A month or a season. */
    record Months(int first, int last) implements DateToken {}

    /** One or two digits: a day, or the end of a range as in "1980-85". */
    record Digits(int value, int length) implements DateToken {}

    enum Mark implements DateToken {
        TO,
        /** Separates dates, but also stands inside "June 19, 2003". */
        COMMA,
        AND,
        BEFORE,
        AFTER,
        UNTIL,
        SINCE,
        ONGOING,
        UNKNOWN,
        APPROXIMATE
    }
}
