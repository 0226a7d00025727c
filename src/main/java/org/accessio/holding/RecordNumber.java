package org.accessio.holding;

import java.util.List;
import java.util.Optional;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;

/** The number by which a record is known. */
public final class RecordNumber {
    private RecordNumber() {}

    /** The first accession number; failing that the first identifier, or the reference code. */
    public static Optional<String> of(Entry content) {
        List<Entry> identifiers = content.entries(Keys.IDENTIFIER);
        return identifiers.stream()
                .filter(RecordNumber::isAccessionNumber)
                .findFirst()
                .or(() -> identifiers.stream().findFirst())
                .flatMap(it -> it.text(Keys.IDENTIFIER_VALUE))
                .or(() -> content.text(Keys.REFERENCE_CODE));
    }

    public static boolean isAccessionNumber(Entry identifier) {
        return identifier.is(Keys.IDENTIFIER_TYPE, KnownTerms.ACCESSION_NUMBER);
    }

    public static boolean isOfferNumber(Entry identifier) {
        return identifier.is(Keys.IDENTIFIER_TYPE, KnownTerms.OFFER_NUMBER);
    }
}
