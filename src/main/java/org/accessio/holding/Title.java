package org.accessio.holding;

import org.accessio.schema.Entry;
import org.accessio.schema.Keys;

/** Whether the archive owns an accession. */
public enum Title {
    PASSED,
    /** It came by a method that leaves it somebody else's, such as a deposit. */
    WITH_ANOTHER,
    NOT_RECORDED;

    public static Title of(Entry accession, Meaning.Marks marks) {
        if (accession.entries(Keys.EVENT).stream()
                .anyMatch(it -> marks.on(it, Keys.EVENT_TYPE, Meaning.PASSES_TITLE))) {
            return PASSED;
        }
        return marks.on(accession, Keys.ACQUISITION_METHOD, Meaning.KEEPS_OWNER) ? WITH_ANOTHER : NOT_RECORDED;
    }
}
