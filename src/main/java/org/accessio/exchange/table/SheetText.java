package org.accessio.exchange.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Excel's {@code _x000D_} notation for the characters that XML cannot carry or would change. */
final class SheetText {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x{fffe}\\x{ffff}]|_(?=x\\p{XDigit}{4})|\\A\\s|\\s\\z");

    private SheetText() {}

    static String escape(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(it ->
                        String.format(Locale.ROOT, "_x%04X_", (int) it.group().charAt(0)));
    }

    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPED.matcher(text)
                .replaceAll(it -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(it.group(1), 16))));
    }
}
