package org.accessio.exchange.own;

/** The keys of a JSON export, beside those of its lists of records, which are named as in the API's routes. */
public final class OwnJson {
    public static final String VERSION_KEY = "accessio";
    public static final int VERSION = 1;
    public static final String TERMS = "terms";

    private OwnJson() {}
}
