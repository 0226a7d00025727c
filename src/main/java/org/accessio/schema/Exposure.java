package org.accessio.schema;

import java.util.Set;

/**
 * Who may see an element beyond archivists.
 *
 * @param published whether it is on the allow-list of the public graph
 * @param publishedIf when not empty, an entry is published only if it holds one of these terms, or one of these flags
 *     is true in it (both by IRI)
 * @param withheldIf an entry with a value for one of these properties is as good as confidential
 * @param staffOnly whether it is hidden from readers
 */
public record Exposure(boolean published, Set<String> publishedIf, Set<String> withheldIf, boolean staffOnly) {}
