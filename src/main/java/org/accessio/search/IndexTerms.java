package org.accessio.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.register.Numbers;
import org.accessio.text.Folding;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** Cuts records and queries into the same terms. Only quotation marks have a meaning of their own. */
final class IndexTerms {
    private static final int LONGEST = 100;
    private static final int MOST_JOINED = 8;
    // Chinese and Japanese put no spaces between words, so each ideograph is one.
    private static final Pattern WORD = Pattern.compile("\\p{IsIdeographic}|[\\p{L}\\p{N}\\p{M}&&\\P{IsIdeographic}]+");
    private static final Pattern SIGN = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DIGITS_OR_LETTERS = Pattern.compile("[0-9]+|[\\p{L}\\p{M}]+");
    /** Glottal stops and marks of length, which Unicode counts as letters and people type as apostrophes or leave out. */
    private static final Pattern STOPS = Pattern.compile("[ʹ-ʿˀˁːʔʕɁɂꞋꞌ꞉]");

    // Letters of Salishan, Wakashan and Dene orthographies that Lucene leaves, or folds otherwise than people type
    // them.
    private static final String[] LETTERS = {"ə", "θ", "χ", "ƛ", "ɣ", "ɩ", "ʊ", "ς"};
    private static final String[] AS_TYPED = {"e", "th", "x", "tl", "gh", "i", "u", "σ"};

    private static final int ASCII_PER_CHAR = 4;

    private IndexTerms() {}

    /** Without case or accents, and with letters such as ø, ł and ß as they are typed on an English keyboard. */
    static String folded(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        char[] plain = StringUtils.replaceEach(
                        Folding.plain(STOPS.matcher(INVISIBLE.matcher(text).replaceAll(""))
                                .replaceAll("'")),
                        LETTERS,
                        AS_TYPED)
                .toCharArray();
        char[] ascii = new char[plain.length * ASCII_PER_CHAR];
        return new String(ascii, 0, ASCIIFoldingFilter.foldToASCII(plain, 0, ascii, 0, plain.length));
    }

    /** The folded parts of a text that spaces separate. */
    static List<String> chunks(String text) {
        String folded = folded(text);
        List<String> chunks = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= folded.length(); at++) {
            if (at == folded.length() || isSpace(folded.charAt(at))) {
                if (at > start) {
                    chunks.add(folded.substring(start, at));
                }
                start = at + 1;
            }
        }
        return chunks;
    }

    static List<String> words(String chunk) {
        return isPlainWord(chunk)
                ? List.of(cut(chunk))
                : matches(WORD, chunk).stream().map(IndexTerms::cut).toList();
    }

    /** Punctuation and symbols, which are searched for when nothing else is typed. */
    static List<String> signs(String chunk) {
        return matches(SIGN, chunk);
    }

    /** Whether words that are written together, as in 2023-017 or A/12, mean something only in that order. */
    static boolean isCode(List<String> words) {
        return words.size() > 1 && words.stream().anyMatch(it -> it.chars().anyMatch(Character::isDigit));
    }

    static String joined(List<String> words) {
        return cut(String.join("-", words.subList(0, Math.min(words.size(), MOST_JOINED))));
    }

    /** As O'Brien, J.R. and co-operative are also typed. */
    static String glued(List<String> words) {
        return cut(String.join("", words));
    }

    /** The folded text without spaces and punctuation. */
    static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        folded(text).codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
        return letters.toString();
    }

    /** The words of a text in their order. */
    static List<String> phrase(String text) {
        return chunks(text).stream().flatMap(it -> words(it).stream()).toList();
    }

    /** The phrase as it is written and, if that differs, with words such as Mary's and co-operative run together. */
    static List<List<String>> phrases(String text) {
        List<List<String>> words = chunks(text).stream()
                .map(IndexTerms::words)
                .filter(it -> !it.isEmpty())
                .toList();
        List<String> apart = words.stream().flatMap(List::stream).toList();
        if (apart.size() == words.size()) {
            return List.of(apart);
        }
        List<String> together = words.stream()
                .flatMap(it -> isCode(it) ? it.stream() : Stream.of(glued(it)))
                .toList();
        return together.equals(apart) ? List.of(apart) : List.of(apart, together);
    }

    /** Adds every term by which a text can be found. */
    static void collect(String text, Set<String> terms) {
        StringBuilder initials = new StringBuilder();
        for (String chunk : chunks(text)) {
            List<String> words = words(chunk);
            terms.addAll(words);
            for (int from = 0; from < Math.min(words.size() - 1, 3) && !isCode(words); from++) {
                terms.add(glued(words.subList(from, words.size())));
            }
            if (words.size() == 1
                    && words.getFirst().length() == 1
                    && chunk.endsWith(".")
                    && initials.length() < MOST_JOINED) {
                terms.add(initials.append(words.getFirst()).toString());
            } else {
                initials.setLength(0);
            }
            if (words.size() != 1 || words.getFirst().length() != chunk.length()) {
                terms.addAll(signs(chunk));
            }
            if (isCode(words)) {
                for (int from = 0; from < words.size() - 1; from++) {
                    terms.add(joined(words.subList(from, words.size())));
                }
            }
        }
    }

    /** A number or barcode as one term, whatever its case, spacing and accents. */
    static String number(String text) {
        return cut(Numbers.key(folded(text)));
    }

    /** A key that sorts 2, 6, 6a, 10: each run of digits is led by its length, and punctuation only separates. */
    static String sortKey(String text) {
        List<String> parts = new ArrayList<>();
        for (String part : matches(DIGITS_OR_LETTERS, cut(folded(text)))) {
            if (Character.isDigit(part.charAt(0))) {
                String digits = part.replaceFirst("^0+", "");
                parts.add("0" + (char) ('0' + digits.length()) + digits);
            } else {
                parts.add(part);
            }
        }
        return String.join(" ", parts);
    }

    /** Lucene refuses a term of more than 32 kB, and nobody types more than this of one. */
    static String cut(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST));
    }

    // Most text is plain, and these tests spare it the patterns, which are slow.
    private static boolean isAscii(String text) {
        return text.chars().allMatch(it -> it < 0x80);
    }

    private static boolean isPlainWord(String chunk) {
        return !chunk.isEmpty() && chunk.chars().allMatch(it -> it < 0x80 && Character.isLetterOrDigit(it));
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
