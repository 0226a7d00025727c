package org.accessio.search;

import org.accessio.register.RecordId;
import org.apache.lucene.index.Term;

/** The names of the index's fields, apart from those of {@link Facet} and {@link Order}. */
final class IndexFields {
    /** The record's path, as a term and as a doc value. */
    static final String ID = "id";
    /** Every word of the record. */
    static final String WORDS = "words";
    /** The words of its number and title, which count for more. */
    static final String HEADING = "heading";
    /** The singular of each plural among them. */
    static final String SINGULARS = "singulars";

    /** Every word in its place, for phrases. */
    static final String PHRASES = "phrases";

    /** Its numbers and barcodes, each whole. */
    static final String NUMBER = "number";
    /** A doc value from which an {@link Excerpt} is taken. */
    static final String TEXTS = "texts";

    /** A doc value that sums up all the other fields. */
    static final String CHECKSUM = "checksum";

    private IndexFields() {}

    static Term idTerm(RecordId id) {
        return new Term(ID, id.path());
    }
}
