package org.accessio.search;

import org.accessio.text.Words;

/**
 * One value of a facet, and how many records a list has with it.
 *
 * @param value what to give {@link Selection#with}
 * @param chosen whether the list is filtered by it now
 */
public record FacetValue(String value, Words label, int count, boolean chosen) {}
