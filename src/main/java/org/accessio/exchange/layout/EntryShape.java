package org.accessio.exchange.layout;

import java.util.Map;
import java.util.Set;
import org.accessio.schema.EntryKeys;

/** The parts of entries as files hold them. */
public final class EntryShape {
    private static final Map<String, Set<String>> PIECES = Map.of(
            "identifier", Set.of("part", "dottedPart"),
            "source", Set.of("surname", "forename", "subordinate", "qualifier", "anonymous", "agents"),
            "dateOfMaterial", Set.of("start", "end", "label"),
            "extent", Set.of("unit"),
            "rights", Set.of("applies"),
            "appraisal", Set.of("currency"),
            "event", Set.of("done"));

    private EntryShape() {}

    /** As {@link EntryKeys#kind}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static String kindKey(String element) {
        return EntryKeys.kind(element);
    }

    /** As {@link EntryKeys#main}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static String mainKey(String element) {
        return EntryKeys.main(element);
    }

    /** Whether the part is something that files hold in a column of its own and Accessio does not. */
    static boolean isPiece(String element, String part) {
        return PIECES.getOrDefault(element, Set.of()).contains(part);
    }
}
