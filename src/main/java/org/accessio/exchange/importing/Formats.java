package org.accessio.exchange.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.accessio.exchange.document.OtherSystems;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.incoming.Format;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.schema.Schema;

/** The formats that are not tables, in the order in which they are asked. */
final class Formats {

    private static final List<Format> OWN = List.of();

    private Formats() {}

    /** Other systems' come first, since each has a mark of its own, while any JSON might be ours. */
    static Optional<RecordSource> recognise(Document document, Schema schema, TableChoices choices, LocalDate today) {
        return new OtherSystems(choices, today).recognise(document, schema).or(() -> first(OWN, document, schema));
    }

    private static Optional<RecordSource> first(List<Format> formats, Document document, Schema schema) {
        return formats.stream()
                .flatMap(format -> format.recognise(document, schema).stream())
                .findFirst();
    }
}
