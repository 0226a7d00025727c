package org.accessio.sparql;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.RegexEngine;

/**
 * A regular expression that stops when its query does. The text it reads checks the budget at every character. That
 * alone would miss a pattern such as {@code (|)(|)(|)...}, which backtracks without reading anything, so an empty
 * look-ahead is put after every choice: it matches anywhere, and makes Java ask the text for its length.
 */
final class StoppablePattern {
    static final int MOST_REPEATS = 1000;

    private static final String CHECKPOINT = "(?=)";
    private static final Pattern PIECE = Pattern.compile("""
            \\\\[pPxN]\\{[^}]*+} | \\\\b\\{g} | \\\\.
            | (?<open> \\[ \\^?+ ]?+ )
            | (?<flags> \\(\\? [a-zA-Z-]*+ [:)] ) | \\(\\?
            | (?<repeat> (?: [*+?] | \\{ (?<least>\\d++) (?:,\\d*+)?+ } ) [?+]?+ )
            | .
            """, Pattern.COMMENTS | Pattern.DOTALL);

    private final Pattern pattern;
    private final Budget budget;

    /** Throws Jena's evaluation error for a pattern or flags that are not valid. */
    StoppablePattern(String source, String flags, Budget budget) {
        int mask = RegexEngine.makeMask(flags) & ~Pattern.COMMENTS;
        try {
            this.pattern = flags.contains("q")
                    ? Pattern.compile(source, mask | Pattern.LITERAL)
                    : Pattern.compile(withCheckpoints(flags.contains("x") ? withoutSpaces(source) : source), mask);
        } catch (PatternSyntaxException e) {
            throw new ExprEvalException(e.getDescription(), e);
        }
        this.budget = budget;
    }

    /** Java's own ways of quoting and commenting, which SPARQL does not have, would hide choices from the rewriting. */
    static boolean isSupported(String source) {
        return isSupportedAsWritten(source) && isSupportedAsWritten(withoutSpaces(source));
    }

    private static boolean isSupportedAsWritten(String source) {
        Matcher piece = PIECE.matcher(source);
        while (piece.find()) {
            String least = piece.group("least");
            if (piece.group().equals("\\Q")
                    || piece.group().equals("\\c")
                    || (piece.group("flags") != null && piece.group().contains("x"))
                    || (least != null && new BigInteger(least).compareTo(BigInteger.valueOf(MOST_REPEATS)) > 0)) {
                return false;
            }
        }
        return true;
    }

    private static String withoutSpaces(String source) {
        return rewrite(source, piece -> " \t\n\r".contains(piece.group()) ? "" : piece.group());
    }

    private static String withCheckpoints(String source) {
        return rewrite(source, piece -> {
            if (piece.group("repeat") != null) {
                return piece.group() + CHECKPOINT;
            }
            return piece.group().equals("|") || piece.group().equals(")") ? CHECKPOINT + piece.group() : piece.group();
        });
    }

    /** Changes the pieces outside character classes. */
    private static String rewrite(String source, Function<Matcher, String> change) {
        StringBuilder result = new StringBuilder();
        Matcher piece = PIECE.matcher(source);
        int classes = 0;
        while (piece.find()) {
            if (piece.group("open") != null) {
                classes++;
            }
            result.append(classes > 0 ? piece.group() : change.apply(piece));
            if (classes > 0 && piece.group().equals("]")) {
                classes--;
            }
        }
        return result.toString();
    }

    Matcher matcher(String text) {
        return pattern.matcher(new WatchedText(text, budget)).useTransparentBounds(true);
    }

    private record WatchedText(String text, Budget budget) implements CharSequence {
        @Override
        public int length() {
            budget.check();
            return text.length();
        }

        @Override
        public char charAt(int index) {
            budget.check();
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
