package org.accessio.search;

import org.accessio.text.Words;

/**
 * One value of a facet, and how many records a list has with it.
 *
 * @param value what to give {@link Selection#with}
 * @param chosen whether the list is filtered by it now
 */
public record FacetValue(String value, Words label, int count, boolean chosen) {
    /** Whether a value in a URL means this one, in whichever language and spelling. */
    public boolean isNamedBy(String given) {
        String key = Facet.key(given);
        return key.equals(Facet.key(value)) || key.equals(Facet.key(label.french()));
    }
}
