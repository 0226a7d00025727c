package org.accessio.schema;

import java.util.Map;

/** For each element with sub-elements, which of them says what kind of entry it is, and which holds its main value. */
public final class EntryKeys {
    private record Pair(String kind, String main) {}

    private static final Pair PLAIN = new Pair("", "");
    private static final Map<String, Pair> PAIRS = Map.ofEntries(
            pair(Keys.IDENTIFIER, Keys.IDENTIFIER_TYPE, Keys.IDENTIFIER_VALUE),
            pair(Keys.SOURCE, Keys.SOURCE_ROLE, Keys.SOURCE_NAME),
            pair(Keys.EXTENT, Keys.EXTENT_TYPE, Keys.QUANTITY_AND_UNIT_OF_MEASURE),
            pair(Keys.CONTAINER, "", Keys.CONTAINER_LABEL),
            pair(Keys.RIGHTS, Keys.RIGHTS_TYPE, "rightsValue"),
            pair("preservationRequirement", "preservationRequirementType", "preservationRequirementValue"),
            pair("appraisal", "appraisalType", "appraisalValue"),
            pair("associatedDocumentation", "associatedDocumentationType", "associatedDocumentationTitle"),
            pair(Keys.EVENT, Keys.EVENT_TYPE, Keys.EVENT_DATE),
            pair(Keys.ATTACHMENT, "", Keys.SHA256),
            pair(Keys.CREATION_OR_REVISION, Keys.CREATION_OR_REVISION_TYPE, Keys.CREATION_OR_REVISION_DATE));

    private EntryKeys() {}

    /** The key of the type or role, or empty. */
    public static String kind(String element) {
        return PAIRS.getOrDefault(element, PLAIN).kind();
    }

    /** The key of the main value, or empty where that is the entry's own text. */
    public static String main(String element) {
        return PAIRS.getOrDefault(element, PLAIN).main();
    }

    private static Map.Entry<String, Pair> pair(String element, String kind, String main) {
        return Map.entry(element, new Pair(kind, main));
    }
}
