package org.accessio.search;

import org.accessio.schema.RecordType;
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
    VISIBILITY("visibility"),
    /** The project of a deaccession. */
    PROJECT("project"),
    /** A source's name with its parts in any order, or the path of its agent. */
    SOURCE("source"),
    /** A year that the date of the material takes in. */
    COVERS("covers"),
    RECEIVED_FROM("receivedFrom"),
    RECEIVED_TO("receivedTo"),
    /** The key of an element that is absent or unknown. */
    MISSING("missing"),
    /** A location, and all inside it. */
    WITHIN("within");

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

    /** Whether its value is typed, since it has too many to list and count. */
    public boolean isTyped() {
        return compareTo(SOURCE) >= 0;
    }

    /** One of its values in words. */
    public Words label(String value) {
        return switch (this) {
            case TYPE -> RecordType.ofPath(value).orElseThrow().pluralLabel();
            case WORK_LIST -> WorkList.ofKey(value).orElseThrow().label();
            case VISIBILITY -> Messages.get("search.visibility." + value);
            default -> Words.same(value);
        };
    }

    String field() {
        return "facet." + parameter;
    }

    /** What two spellings of one value have in common. */
    static String key(String value) {
        return String.join(" ", IndexTerms.chunks(value));
    }
}
