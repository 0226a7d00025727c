package org.accessio.text;

import java.util.List;
import java.util.stream.Collectors;

/** The same words in both languages, so that code can say something without knowing who will read it. */
public record Words(String english, String french) {
    public static final Words NONE = same("");

    /** Text that reads the same in both languages, such as a name. */
    public static Words same(String text) {
        return new Words(text, text);
    }

    public static Words join(String separator, List<Words> parts) {
        return new Words(
                parts.stream().map(Words::english).collect(Collectors.joining(separator)),
                parts.stream().map(Words::french).collect(Collectors.joining(separator)));
    }

    public String in(Language language) {
        return switch (language) {
            case ENGLISH -> english;
            case FRENCH -> french;
        };
    }

    public boolean isEmpty() {
        return english.isEmpty() && french.isEmpty();
    }
}
