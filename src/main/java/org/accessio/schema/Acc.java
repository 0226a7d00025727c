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

    public static final Node NUMBER = term("number");
    public static final Node ARRIVED = term("arrived");
    public static final Node ARRIVAL = term("arrival");
    public static final Node ARRIVED_NOT_BEFORE = term("arrivedNotBefore");
    public static final Node ARRIVED_NOT_AFTER = term("arrivedNotAfter");
    public static final Node REMOVED_NOT_BEFORE = term("removedNotBefore");
    public static final Node REMOVED_NOT_AFTER = term("removedNotAfter");
    public static final Node STATE = term("state");
    public static final Node RECEIVED = term("received");
    public static final Node REMOVED = term("removed");
    public static final Node REMAINING = term("remaining");
    public static final Node REMOVES = term("removes");
    public static final Node WORKED_OUT = term("workedOut");
    public static final Node ADJUSTED = term("adjusted");
    public static final Node COUNTS_FROM = term("countsFrom");
    public static final Node UNMEASURED = term("unmeasured");
    public static final Node COUNTED_EXTENT = term("countedExtent");
    public static final Node GIVER = term("giver");
    public static final Node BACKLOG = term("backlog");
    public static final Node TITLE_PASSED = term("titlePassed");

    public static final Node STATE_CLASS = term("State");

    public static final Node BARCODE = term("barcode");

    public static final Node CONTAINER = term("container");

    public static final Node ANONYMOUS = term("anonymous");
    public static final Node AGENT = term("agent");
    public static final Node CREATED_BY = term("createdBy");
    public static final Node GIVEN_BY = term("givenBy");

    public static final Node RESTRICTION = term("restriction");
    public static final Node RESTRICTED_FROM = term("restrictedFrom");
    public static final Node RESTRICTED_UNTIL = term("restrictedUntil");
    public static final Node DUE = term("due");
    public static final Node DUE_ON = term("dueOn");
    public static final Node VALUATION = term("valuation");
    public static final Node VALUATION_TYPE = term("valuationType");
    public static final Node AMOUNT = term("amount");
    public static final Node CURRENCY = term("currency");
    public static final Node BASIS = term("basis");

    public static final Node ENTRY_KIND = term("entryKind");
    public static final Node ENTRY_VALUE = term("entryValue");

    private Acc() {}

    private static Node term(String localName) {
        return NodeFactory.createURI(NS + localName);
    }
}
