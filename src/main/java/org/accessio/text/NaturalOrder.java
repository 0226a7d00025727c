package org.accessio.text;

import java.util.regex.Pattern;

/** The order in which archivists expect numbers: 2, 6, 6a, 10. */
public final class NaturalOrder {
    private static final Pattern DIGITS = Pattern.compile("0*(\\d{1,30})");

    private NaturalOrder() {}

    /** A text that sorts plainly in that order, whatever the case, accents and leading zeros. */
    public static String key(String text) {
        // Each number is led by its length, so that a longer one sorts later.
        return DIGITS.matcher(Folding.plain(text))
                .replaceAll(it -> "0" + (char) ('a' + it.group(1).length() - 1) + it.group(1));
    }
}
