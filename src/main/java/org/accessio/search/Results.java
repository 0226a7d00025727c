package org.accessio.search;

import java.util.List;

/**
 * One page of a list.
 *
 * @param total how many records match, on all pages
 */
public record Results(int total, List<Hit> hits) {}
