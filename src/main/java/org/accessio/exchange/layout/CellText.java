package org.accessio.exchange.layout;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The conventions of people who fill in spreadsheets. */
final class CellText {
    /** A month as a spreadsheet abbreviates it when it takes a number for a date. */
    static final String MONTH = "(?:jan|f[eé][bv]|ma[riy]|a[pv]r|ju[nli]|a[uo]|sep|oct|nov|d[eé]c)\\p{L}{0,2}\\.?";

    private static final Set<String> NOTHING = Set.of(
            "", "NA", "N/A", "n/a", "N/a", "na", "n.a.", "N.A.", "#N/A", "NULL", "null", "Null", "\\N", "NaN", "nan",
            "-", "--", "–", "—", "s.o.", "S/O");
    private static final Set<String> YES = Set.of("1", "t", "y", "yes", "true", "x", "o", "oui", "vrai", "✓", "✔");
    private static final Set<String> NO =
            Set.of("0", "f", "n", "no", "false", "non", "faux", "none", "aucun", "aucune");
    /** Do is a surname and ID a state, so those two count only in small letters or with their full stop. */
    private static final Pattern DITTO = Pattern.compile(
            "[- ]*(?:(?:[\"〃“”„»″] *){1,3}|''|,,|do|id|d°"
                    + "|(?iu:(?:ditt?o|idem|ibid|ibidem|same|(?:same )?as above|même chose|comme ci-dessus)\\.?|do\\.|id\\.))[- ]*");

    private static final Pattern EDGES =
            Pattern.compile("\\A[\\s\\h\\u200b\\ufeff]+|(?<![\\s\\h\\u200b])[\\s\\h\\u200b]++\\z");
    private static final Pattern BREAK = Pattern.compile("\r\n?|[\\x0b\\x0c]");
    private static final Pattern SEPARATOR = Pattern.compile("[\\x1c-\\x1f]+");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x1f\\x7f]");
    /** How some exports make Excel keep leading zeros. */
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private CellText() {}

    /** The text without stray spaces; empty for NA, NULL and their like. */
    static String clean(String cell) {
        if (isTidy(cell)) {
            return NOTHING.contains(cell) ? "" : cell;
        }
        String text = CONTROL.matcher(
                        BREAK.matcher(SEPARATOR.matcher(cell).replaceAll("; ")).replaceAll("\n"))
                .replaceAll("");
        text = Normalizer.normalize(EDGES.matcher(text).replaceAll(""), Normalizer.Form.NFC);
        Matcher quoted = QUOTED_FORMULA.matcher(text);
        return NOTHING.contains(text) ? "" : quoted.matches() ? quoted.group(1) : text;
    }

    /** Most cells need no cleaning, and this is far quicker than the patterns. */
    private static boolean isTidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
                return false;
            }
        }
        return !cell.startsWith(" ") && !cell.endsWith(" ") && !cell.startsWith("=");
    }

    static boolean isDitto(String text) {
        return text.length() < 16
                && !text.isEmpty()
                && DITTO.matcher(text.strip()).matches();
    }

    static boolean isYes(String text) {
        return YES.contains(flag(text));
    }

    static boolean isNo(String text) {
        return NO.contains(flag(text));
    }

    private static String flag(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.endsWith(".0") ? lower.substring(0, lower.length() - 2) : lower;
    }
}
