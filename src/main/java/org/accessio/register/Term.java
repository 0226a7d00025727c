package org.accessio.register;

import java.util.List;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A controlled value.
 *
 * @param list the IRI of the class of its list's terms
 * @param otherLabels further names that it answers to, former ones among them
 * @param retired whether it is kept only for the records that already use it
 * @param processed for a status, whether the deaccession policy takes it to mean processed
 * @param closed for a status, whether it ends the work on an accession
 * @param mergedInto the IRI of the term that replaced it
 */
public record Term(
        String iri,
        String list,
        Words label,
        List<String> otherLabels,
        boolean retired,
        boolean processed,
        boolean closed,
        @Nullable String mergedInto) {

    /** Whether the repository added it. Such a term is private until a public record uses it. */
    public boolean isLocal() {
        return !iri.startsWith(KnownTerms.NS);
    }

    /** Whether rules and reports depend on it, so that it cannot be retired or merged away. */
    public boolean isEssential() {
        return KnownTerms.ALL.contains(iri);
    }
}
