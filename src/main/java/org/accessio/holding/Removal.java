package org.accessio.holding;

import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;

/**
 * What one deaccession took from its record.
 *
 * @param workedOut whether it is of the whole and states no extent, so that it took what was left
 */
public record Removal<R extends Recorded>(R deaccession, Extent extent, boolean workedOut) {
    public static boolean isWhole(Recorded deaccession) {
        return deaccession.content().is(Keys.DEACCESSION_SCOPE, KnownTerms.WHOLE);
    }

    public static boolean isNotified(Entry deaccession) {
        return deaccession.flag(Keys.SOURCE_NOTIFIED) || deaccession.has(Keys.SOURCE_NOTIFIED_DATE);
    }

    static Span span(Recorded deaccession) {
        return Span.of(Arrival.dateOf(deaccession));
    }

    public Span span() {
        return span(deaccession);
    }

    public boolean isWhole() {
        return isWhole(deaccession);
    }
}
