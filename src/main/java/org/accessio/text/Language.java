package org.accessio.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A language of the interface. */
public enum Language {
    ENGLISH("en"),
    FRENCH("fr");

    private final String tag;

    Language(String tag) {
        this.tag = tag;
    }

    /** The language of a tag such as {@code fr} or {@code en-CA}. */
    public static Optional<Language> ofTag(String tag) {
        String primary = Locale.forLanguageTag(tag).getLanguage();
        return Arrays.stream(values()).filter(it -> it.tag.equals(primary)).findFirst();
    }

    public String tag() {
        return tag;
    }

    public Locale locale() {
        return Locale.of(tag, "CA");
    }
}
