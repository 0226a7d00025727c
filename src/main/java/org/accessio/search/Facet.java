package org.accessio.search;

import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Something that a list can be narrowed and counted by. */
public enum Facet {
    /** Its values are those of {@link org.accessio.schema.RecordType#path}. */
    TYPE("type"),
    /** Its values are those of {@link WorkList#key}. */
    WORK_LIST("list"),
    /** When an accession arrived, or a deaccession took place. */
    YEAR("year"),
    STATUS("status"),
    METHOD("method"),
    REPOSITORY("repository"),
    /** Storage locations, those of containers included. */
    LOCATION("location"),
    /** Either {@link #PUBLIC} or {@link #PRIVATE}. */
    VISIBILITY("visibility");

    public static final String PUBLIC = "public";
    public static final String PRIVATE = "private";

    private final String parameter;

    Facet(String parameter) {
        this.parameter = parameter;
    }

    /** Its name in a URL. */
    public String parameter() {
        return parameter;
    }

    public Words label() {
        return Messages.get("search.facet." + parameter);
    }

    String field() {
        return "facet." + parameter;
    }

    /** What two spellings of one value have in common. */
    static String key(String value) {
        return String.join(" ", Tokens.chunks(value));
    }
}
