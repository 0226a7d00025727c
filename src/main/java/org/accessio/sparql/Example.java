package org.accessio.sparql;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.accessio.text.Bundled;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A worked question. Its query is a file that can be pasted into any SPARQL client. */
public enum Example {
    LATEST_ACCESSIONS,
    WORDS_IN_TITLES,
    CREATORS,
    COVERING_A_YEAR,
    METRES_BY_YEAR,
    ACQUISITION_METHODS,
    DEACCESSIONS,
    ACCESSIONS_OF_RESOURCES,
    ONE_ACCESSION,
    RICO_RECORD_SETS,
    RICO_EXTENTS,
    RICO_DEACCESSIONS,
    RICO_TO_SCHEMA_ORG,
    STAFF_LOCATIONS,
    STAFF_UNPUBLISHED,
    STILL_HELD,
    WHO_GAVE_WHAT,
    RICO_HOLDERS;

    /** The questions that the public graph can answer. */
    public static List<Example> forPublic() {
        return Arrays.stream(values())
                .filter(it -> !it.name().startsWith("STAFF_"))
                .toList();
    }

    /** The questions that the register can answer. It holds no RiC-O statements. */
    public static List<Example> forStaff() {
        return Arrays.stream(values())
                .filter(it -> !it.name().startsWith("RICO_"))
                .toList();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Words question() {
        return Messages.get("query.example." + key());
    }

    public String query() {
        return Bundled.text("queries/examples/" + key() + ".rq");
    }
}
