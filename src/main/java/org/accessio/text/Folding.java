package org.accessio.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reduces text to what people mean when they say that two spellings are the same. */
public final class Folding {
    private static final Pattern APOSTROPHE = Pattern.compile("['’ʼʻ]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Folding() {}

    /** Lower case without accents: "Dépôt légal" gives "depot legal". */
    public static String plain(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder plain = new StringBuilder(decomposed.length());
        decomposed.codePoints().forEach(c -> {
            switch (c) {
                case 'œ' -> plain.append("oe");
                case 'æ' -> plain.append("ae");
                case '’' -> plain.append('\'');
                default -> {
                    if (Character.getType(c) != Character.NON_SPACING_MARK) {
                        plain.appendCodePoint(c);
                    }
                }
            }
        });
        return plain.toString();
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Only the letters and digits of {@link #plain}: "Acc. No." gives "accno". */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length());
        plain(text).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
        return key.toString();
    }

    /** What two spellings of a name have in common, whatever the order of its parts. */
    public static String name(String text) {
        return BETWEEN_WORDS
                .splitAsStream(APOSTROPHE.matcher(plain(text)).replaceAll(""))
                .filter(it -> !it.isEmpty())
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
