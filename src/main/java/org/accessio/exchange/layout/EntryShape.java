package org.accessio.exchange.layout;

import java.util.Map;
import java.util.Set;

/** For each element with sub-elements, which of them says what kind of entry it is, and which holds its main value. */
public final class EntryShape {
    private record Shape(String kind, String main, Set<String> pieces) {}

    private static final Shape PLAIN = new Shape("", "", Set.of());
    private static final Map<String, Shape> SHAPES = Map.ofEntries(
            shape("identifier", "identifierType", "identifierValue", "part", "dottedPart"),
            shape(
                    "source",
                    "sourceRole",
                    "sourceName",
                    "surname",
                    "forename",
                    "subordinate",
                    "qualifier",
                    "anonymous",
                    "agents"),
            shape("dateOfMaterial", "", "", "start", "end", "label"),
            shape("extent", "extentType", "quantityAndUnitOfMeasure", "unit"),
            shape("container", "", "containerLabel"),
            shape("rights", "rightsType", "rightsValue", "applies"),
            shape("preservationRequirement", "preservationRequirementType", "preservationRequirementValue"),
            shape("appraisal", "appraisalType", "appraisalValue"),
            shape("associatedDocumentation", "associatedDocumentationType", "associatedDocumentationTitle"),
            shape("event", "eventType", "eventDate", "done"),
            shape("creationOrRevision", "creationOrRevisionType", "creationOrRevisionDate"));

    private EntryShape() {}

    /** The key of the type or role, or empty. */
    public static String kindKey(String element) {
        return SHAPES.getOrDefault(element, PLAIN).kind();
    }

    /** The key of the main value, or empty. */
    public static String mainKey(String element) {
        return SHAPES.getOrDefault(element, PLAIN).main();
    }

    /** Whether the part is something that files hold in a column of its own and Accessio does not. */
    static boolean isPiece(String element, String part) {
        return SHAPES.getOrDefault(element, PLAIN).pieces().contains(part);
    }

    private static Map.Entry<String, Shape> shape(String element, String kind, String main, String... pieces) {
        return Map.entry(element, new Shape(kind, main, Set.of(pieces)));
    }
}
