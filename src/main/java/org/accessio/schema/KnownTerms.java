package org.accessio.schema;

import java.util.Set;

/** The IRIs of the shipped terms that rules and reports depend on. */
public final class KnownTerms {
    public static final String NS = "https://w3id.org/accessio/terms/";

    public static final String ACCESSION_NUMBER = NS + "accession-number";
    public static final String CREATOR = NS + "creator";
    public static final String DONOR = NS + "donor";
    public static final String IMMEDIATE_SOURCE_OF_ACQUISITION = NS + "immediate-source-of-acquisition";
    public static final String EXTENT_RECEIVED = NS + "extent-received";
    public static final String EXTENT_REMOVED = NS + "extent-removed";
    public static final String EXTENT_RETAINED = NS + "extent-retained";
    public static final String PHYSICAL_TRANSFER = NS + "physical-transfer";
    public static final String LEGAL_TRANSFER = NS + "legal-transfer";
    public static final String RECORD_CREATED = NS + "record-created";
    public static final String RECORD_REVISED = NS + "record-revised";
    public static final String COPYRIGHT = NS + "copyright";
    public static final String ACCESS = NS + "access";
    public static final String WHOLE = NS + "whole";
    public static final String PART = NS + "part";

    public static final String OFFER_NUMBER = NS + "offer-number";
    public static final String OFFERED = NS + "offered";
    public static final String EXPECTED = NS + "expected";
    public static final String DECLINED = NS + "declined";
    public static final String CANCELLED = NS + "cancelled";
    public static final String OFFER_RECEIVED = NS + "offer-received";
    public static final String OFFER_ACCEPTED = NS + "offer-accepted";
    public static final String OFFER_DECLINED = NS + "offer-declined";
    public static final String OFFER_CANCELLED = NS + "offer-cancelled";
    public static final String EXTENT_ESTIMATED = NS + "extent-estimated";
    public static final String MONETARY_APPRAISAL = NS + "monetary-appraisal";
    public static final String ACKNOWLEDGEMENT_SENT = NS + "acknowledgement-sent";

    /** These can be renamed, but not retired or merged away. */
    public static final Set<String> ALL = Set.of(
            ACCESSION_NUMBER,
            CREATOR,
            DONOR,
            IMMEDIATE_SOURCE_OF_ACQUISITION,
            EXTENT_RECEIVED,
            EXTENT_REMOVED,
            EXTENT_RETAINED,
            PHYSICAL_TRANSFER,
            LEGAL_TRANSFER,
            RECORD_CREATED,
            RECORD_REVISED,
            COPYRIGHT,
            ACCESS,
            WHOLE,
            PART,
            OFFER_NUMBER);

    private KnownTerms() {}
}
