package org.accessio.text;

import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names and details, found in a text as whole words whatever their case, accents, spacing or punctuation. */
public final class Phrases {
    private static final int MOST_PARTS = 4;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}]+");

    private final List<String> keys;

    public Phrases(List<String> phrases) {
        keys = phrases.stream()
                .map(Folding::key)
                .filter(it -> !it.isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** A name as it is typed, and with its surname at the other end. */
    public static Stream<String> inEitherOrder(String name) {
        List<String> parts = List.of(name.strip().split(name.contains(",") ? "\\s*,\\s*" : "\\s+", -1));
        if (parts.size() < 2 || parts.size() > MOST_PARTS || name.matches("(?s).*[\\d@].*")) {
            return Stream.of(name);
        }
        return Stream.of(name, parts.getLast() + " " + String.join(" ", parts.subList(0, parts.size() - 1)));
    }

    /** Whether the text is one of the phrases, and nothing more. */
    public boolean isWhole(String text) {
        return keys.contains(Folding.key(text));
    }

    public boolean occurIn(String text) {
        return !replace(text, "").equals(text);
    }

    public String replace(String text, String replacement) {
        String whole = Folding.key(text);
        String result = text;
        for (String key : keys) {
            if (whole.contains(key)) {
                result = replace(result, key, replacement);
            }
        }
        return result;
    }

    private static String replace(String text, String key, String replacement) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int first = 0;
        while (first < words.size()) {
            int last = endOfMatch(words, first, key);
            if (last >= 0) {
                result.append(text, copied, words.get(first).start()).append(replacement);
                copied = words.get(last).end();
            }
            first = Math.max(first, last) + 1;
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** The last of the words from the first that together spell the key, or -1. */
    private static int endOfMatch(List<MatchResult> words, int first, String key) {
        int matched = 0;
        for (int i = first; i < words.size(); i++) {
            String word = Folding.key(words.get(i).group());
            if (!key.startsWith(word, matched)) {
                break;
            }
            matched += word.length();
            if (matched == key.length()) {
                return i;
            }
        }
        return -1;
    }
}
