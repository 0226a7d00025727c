package org.accessio.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reduces text to what people mean when they say that two spellings are the same. */
public final class Folding {
    private Folding() {}

    /** Lower case without accents: "Dépôt légal" gives "depot legal". */
    public static String plain(String text) {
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

    /** Only the letters and digits of {@link #plain}: "Acc. No." gives "accno". */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length());
        plain(text).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
        return key.toString();
    }

    /** What two spellings of a name have in common, whatever the order of its parts. */
    public static String name(String text) {
        return Stream.of(plain(text).replaceAll("['’ʼʻ]", "").split("[^\\p{L}\\p{N}]+", -1))
                .filter(it -> !it.isEmpty())
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
