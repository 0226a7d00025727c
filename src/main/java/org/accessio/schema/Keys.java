package org.accessio.schema;

/** The keys of the elements that behaviour depends on. Code that treats all elements alike asks the {@link Schema}. */
public final class Keys {
    public static final String VALUE = "value";
    public static final String CONFIDENTIAL = "confidential";
    public static final String REPOSITORY = "repository";
    public static final String IDENTIFIER = "identifier";
    public static final String IDENTIFIER_TYPE = "identifierType";
    public static final String IDENTIFIER_VALUE = "identifierValue";
    public static final String IDENTIFIER_NOTE = "identifierNote";
    public static final String ACCESSION_TITLE = "accessionTitle";
    public static final String ARCHIVAL_UNIT = "archivalUnit";
    public static final String ACQUISITION_METHOD = "acquisitionMethod";
    public static final String STATUS = "status";
    public static final String SOURCE = "source";
    public static final String SOURCE_NAME = "sourceName";
    public static final String SOURCE_CONTACT_INFORMATION = "sourceContactInformation";
    public static final String SOURCE_ROLE = "sourceRole";
    public static final String SOURCE_NOTE = "sourceNote";
    public static final String SOURCE_CONFIDENTIALITY = "sourceConfidentiality";
    public static final String AGENT = "agent";
    public static final String DATE_OF_MATERIAL = "dateOfMaterial";
    public static final String EXTENT = "extent";
    public static final String EXTENT_TYPE = "extentType";
    public static final String QUANTITY_AND_UNIT_OF_MEASURE = "quantityAndUnitOfMeasure";
    public static final String PRELIMINARY_SCOPE_AND_CONTENT = "preliminaryScopeAndContent";
    public static final String LANGUAGE_OF_MATERIAL = "languageOfMaterial";
    public static final String ESTIMATED_COUNT = "estimatedCount";
    public static final String STORAGE_LOCATION = "storageLocation";
    public static final String CONTAINER = "container";
    public static final String CONTAINER_LABEL = "containerLabel";
    public static final String BARCODE = "barcode";
    public static final String CONTAINER_LOCATION = "containerLocation";
    public static final String RIGHTS = "rights";
    public static final String RIGHTS_TYPE = "rightsType";
    public static final String TAX_RECEIPT_ISSUED = "taxReceiptIssued";
    public static final String CERTIFIED_CULTURAL_PROPERTY = "certifiedCulturalProperty";
    public static final String CERTIFICATION_DATE = "certificationDate";
    public static final String EVENT = "event";
    public static final String EVENT_TYPE = "eventType";
    public static final String EVENT_DATE = "eventDate";
    public static final String GENERAL_NOTE = "generalNote";
    public static final String RESOURCE = "resource";
    public static final String ACCRUAL_TO = "accrualTo";
    public static final String ATTACHMENT = "attachment";
    public static final String FILE_NAME = "fileName";
    public static final String MEDIA_TYPE = "mediaType";
    public static final String SHA256 = "sha256";
    public static final String BYTE_SIZE = "byteSize";
    public static final String ATTACHMENT_NOTE = "attachmentNote";
    public static final String ATTACHMENT_PUBLIC = "attachmentPublic";
    public static final String PUBLIC = "public";
    public static final String CREATION_OR_REVISION = "creationOrRevision";
    public static final String CREATION_OR_REVISION_TYPE = "creationOrRevisionType";
    public static final String CREATION_OR_REVISION_DATE = "creationOrRevisionDate";
    public static final String CREATION_OR_REVISION_AGENT = "creationOrRevisionAgent";
    public static final String CREATION_OR_REVISION_NOTE = "creationOrRevisionNote";
    public static final String REFERENCE_CODE = "referenceCode";
    public static final String TITLE = "title";
    public static final String PART_OF = "partOf";
    public static final String LOCATION = "location";
    public static final String REMOVED_FROM = "removedFrom";
    public static final String DESCRIPTION = "description";
    public static final String DATE = "date";
    public static final String DEACCESSION_SCOPE = "deaccessionScope";
    public static final String REASON = "reason";
    public static final String DISPOSITION = "disposition";
    public static final String APPROVED_BY = "approvedBy";
    public static final String APPROVAL_DATE = "approvalDate";
    public static final String SOURCE_NOTIFIED = "sourceNotified";
    public static final String SOURCE_NOTIFIED_DATE = "sourceNotifiedDate";
    public static final String WARNING_ACKNOWLEDGED = "warningAcknowledged";
    public static final String NAME = "name";
    public static final String CONTACT_INFORMATION = "contactInformation";
    public static final String AGENT_TYPE = "agentType";

    public static final String PROJECT = "project";
    public static final String REASON_TYPE = "reasonType";
    public static final String RECIPIENT = "recipient";

    public static final String ANONYMOUS = "anonymous";
    public static final String AUTHORITY = "authority";
    public static final String OTHER_AUTHORITY = "otherAuthority";
    public static final String RIGHTS_VALUE = "rightsValue";
    public static final String SOURCE_TYPE = "sourceType";

    public static final String RESTRICTS = "restricts";
    public static final String RIGHTS_START = "rightsStart";
    public static final String RIGHTS_END = "rightsEnd";
    public static final String RIGHTS_NOTE = "rightsNote";
    public static final String APPRAISAL = "appraisal";
    public static final String APPRAISAL_TYPE = "appraisalType";
    public static final String APPRAISAL_VALUE = "appraisalValue";
    public static final String EVENT_AGENT = "eventAgent";
    public static final String EVENT_NOTE = "eventNote";

    public static final String LANGUAGE_OF_ACCESSION_RECORD = "languageOfAccessionRecord";

    private Keys() {}
}
