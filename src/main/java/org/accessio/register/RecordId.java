package org.accessio.register;

import java.security.SecureRandom;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accessio.schema.RecordType;

/** A record's permanent name, which holds whatever its number and the base URL become. */
public record RecordId(RecordType type, String id) {
    private static final Pattern WELL_FORMED = Pattern.compile("[a-z0-9]{4,40}");
    // No vowels, so that an id never spells a word, and nothing that is easily misread.
    private static final String ALPHABET = "23456789bcdfghjkmnpqrstvwxz";
    private static final int LENGTH = 10;
    private static final SecureRandom RANDOM = new SecureRandom();

    public RecordId {
        if (!WELL_FORMED.matcher(id).matches()) {
            throw new IllegalArgumentException("Not a record id");
        }
    }

    /** The id, if the text can be one: 4 to 40 small letters and digits. */
    public static Optional<RecordId> of(RecordType type, String id) {
        return WELL_FORMED.matcher(id).matches() ? Optional.of(new RecordId(type, id)) : Optional.empty();
    }

    /** The record of a path such as {@code accessions/4fh8w2nc}. */
    public static Optional<RecordId> ofPath(String path) {
        int slash = path.indexOf('/');
        return slash < 0
                ? Optional.empty()
                : RecordType.ofPath(path.substring(0, slash)).flatMap(type -> of(type, path.substring(slash + 1)));
    }

    public static RecordId fresh(RecordType type) {
        return new RecordId(type, randomId());
    }

    static String randomId() {
        StringBuilder id = new StringBuilder();
        while (id.length() < LENGTH) {
            id.append(ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length())));
        }
        return id.toString();
    }

    /** Such as {@code accessions/4fh8w2nc}. */
    public String path() {
        return type.path() + "/" + id;
    }
}
