package org.accessio.web.importing;

import java.util.regex.Pattern;

/** Remedies end with a command-line option in brackets, which means nothing in the browser. */
public final class ProblemText {
    private static final Pattern OPTION = Pattern.compile(" \\([a-z ]*--[a-z][^()]*\\)");

    private ProblemText() {}

    public static String of(String message) {
        return OPTION.matcher(message).replaceAll("");
    }
}
