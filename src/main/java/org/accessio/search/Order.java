package org.accessio.search;

/** What a list is sorted by. Records without the value come last in either direction. */
public enum Order {
    /** The best match first; without words to match, the newest first. */
    RELEVANCE("relevance"),
    /** As people count: 2, 6, 6a, 10. */
    NUMBER("number"),
    TITLE("title"),
    CREATOR("creator"),
    /** An accession's arrival, a deaccession's own date, or the date of other records' material. */
    DATE("date"),
    /** The last save. It is part of the history, so it orders lists for archivists only. */
    CHANGED("changed"),
    /** By the first kind of unit: lengths, then volumes, data and counted things. */
    EXTENT("extent"),
    /** A status, disposition or type of agent, by its English name. */
    STATUS("status"),
    TYPE("type"),
    /** Brings together what belongs to one record. */
    PARENT("parent");

    private final String key;

    Order(String key) {
        this.key = key;
    }

    /** Its value in a URL, as in {@code sort=title}, or {@code sort=-title} for the reverse. */
    public String key() {
        return key;
    }

    String field() {
        return "order." + key;
    }
}
