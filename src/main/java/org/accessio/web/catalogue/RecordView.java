package org.accessio.web.catalogue;

import java.util.List;
import java.util.Optional;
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
        Words kind,
        Words title,
        List<Fact> facts,
        List<Fact> referrers,
        Optional<String> licence,
        String jsonLd) {}
