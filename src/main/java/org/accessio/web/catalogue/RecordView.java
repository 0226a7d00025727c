package org.accessio.web.catalogue;

import java.util.List;
import java.util.Optional;
import org.accessio.catalogue.Licence;
import org.accessio.text.Words;

/**
 * The public page of a record or a term.
 *
 * @param path its address on this server, to which a suffix can be added
 * @param referrers the records that link to it, by type
 * @param jsonLd safe to put inside a script element
 */
public record RecordView(
        String iri,
        String path,
        Head head,
        List<Fact> facts,
        List<Fact> referrers,
        Optional<Licence> licence,
        String jsonLd) {
    /**
     * What the page opens with.
     *
     * @param kind its type and number
     * @param summary its dates and extent
     * @param scope paragraphs on what the material is
     * @param repository the holder that the record names, or empty
     * @param removed whether the page is about material that has left the archive
     */
    public record Head(
            Words kind, Words title, Words summary, List<String> scope, String repository, boolean removed) {}
}
