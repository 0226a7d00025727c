package org.accessio.exchange.table;

import java.util.regex.Pattern;

/**
 * Puts an apostrophe before text that a spreadsheet would run, and takes it off again. Text that already starts with
 * such apostrophes gets one more, so that every text comes back as it was.
 */
final class FormulaGuard {
    private static final Pattern RUNNABLE = Pattern.compile("'*+(?:[\t\r]|[\\s\\h]*+[-=+@＝＋－＠])");

    private FormulaGuard() {}

    static String add(String text) {
        return RUNNABLE.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && RUNNABLE.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
