package org.accessio.web.search;

import org.accessio.text.Words;

/**
 * A tab or a facet's value, with the link that follows from choosing it or, if it is a chosen value, from dropping it.
 */
public record Choice(Words label, int count, boolean chosen, String link) {}
