package org.accessio.web.search;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.BaseUrl;
import org.accessio.schema.RecordType;
import org.accessio.search.Hit;
import org.accessio.search.Selection;
import org.accessio.text.Language;

/**
 * One line of a type-ahead, as {@code suggest.js} reads it.
 *
 * @param detail what tells it from a record with a like name
 */
public record Suggestion(String iri, String label, String detail) {
    static final int MOST = 10;

    static Suggestion of(Hit hit, Selection asked, BaseUrl base, Language language) {
        RecordType type = hit.id().type();
        String detail = Stream.of(
                        asked.types().size() == 1 ? "" : type.label().in(language),
                        hit.parent().map(it -> it.heading().in(language)).orElse(""),
                        hit.creators(),
                        Column.date(hit),
                        type == RecordType.AGENT ? hit.state().in(language) : "")
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(" · "));
        return new Suggestion(base.iri(hit.id()), hit.heading().in(language), detail);
    }
}
