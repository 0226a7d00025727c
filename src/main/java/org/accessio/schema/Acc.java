package org.accessio.schema;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The terms of Accessio's own ontology that code uses. */
public final class Acc {
    public static final String NS = "https://w3id.org/accessio/ns#";

    public static final Node POSITION = term("position");
    public static final Node EARLIEST = term("earliest");
    public static final Node LATEST = term("latest");
    public static final Node APPROXIMATE = term("approximate");
    public static final Node PRECISION = term("precision");
    public static final Node UNREAD = term("unread");
    public static final Node UNKNOWN = term("unknown");
    public static final Node LEGACY = term("legacy");
    public static final Node MEASURE = term("measure");
    public static final Node QUANTITY = term("quantity");
    public static final Node UNIT = term("unit");
    public static final Node SYMBOL = term("symbol");
    public static final Node NUMBER_KEY = term("numberKey");
    public static final Node VERSION = term("version");
    public static final Node SAVED_AT = term("savedAt");
    public static final Node SAVED_ON = term("savedOn");
    public static final Node SAVED_BY = term("savedBy");
    public static final Node NEEDS_ATTENTION = term("needsAttention");
    public static final Node PUBLIC = term("public");
    public static final Node REMOVED_FROM = term("removedFrom");
    public static final Node PART_OF = term("partOf");
    public static final Node ACCRUAL_TO = term("accrualTo");
    public static final Node RESOURCE = term("resource");
    public static final Node NAME = term("name");
    public static final Node PROCESSED = term("processed");
    public static final Node CLOSED = term("closed");
    public static final Node RETIRED = term("retired");
    public static final Node MERGED_INTO = term("mergedInto");
    public static final Node TERM_CLASS = term("termClass");
    public static final Node PUBLISHED = term("published");
    public static final Node PUBLISHED_IF = term("publishedIf");
    public static final Node WITHHELD_IF = term("withheldIf");
    public static final Node NEVER_PUBLISHED = term("neverPublished");
    public static final Node READ_AS = term("readAs");
    public static final Node REPORT_AT = term("reportAt");
    public static final Node SHORT_FORM = term("shortForm");
    public static final Node MAY_BE_UNKNOWN = term("mayBeUnknown");
    public static final Node STAFF_ONLY = term("staffOnly");
    public static final Node MANAGED = term("managed");
    public static final Node UNIT_CLASS = term("Unit");
    public static final Node DATE_TEXT = term("DateText");
    public static final Node EXTENT_TEXT = term("ExtentText");
    public static final Node LONG_TEXT = term("LongText");

    private Acc() {}

    private static Node term(String localName) {
        return NodeFactory.createURI(NS + localName);
    }
}
