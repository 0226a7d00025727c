package org.accessio.register;

import org.accessio.text.Words;

/**
 * A list of controlled values.
 *
 * @param iri the class of its terms, as in {@link org.accessio.schema.Element#termList}
 * @param scheme the IRI of its SKOS concept scheme
 */
public record TermList(String iri, String scheme, Words label) {
    /** A short name for routes, such as {@code Status}. */
    public String key() {
        return iri.substring(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
    }
}
