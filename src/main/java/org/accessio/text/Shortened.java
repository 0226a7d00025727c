package org.accessio.text;

/** Text cut to fit. */
public final class Shortened {
    private Shortened() {}

    /** At most so many characters, the last of which is an ellipsis if any were left out. No character is cut in two. */
    public static String to(int longest, String text) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }
}
