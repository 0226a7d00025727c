package org.accessio.exchange.importing;

import java.util.List;
import java.util.Optional;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.incoming.Format;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.schema.Schema;

/** The formats that are not tables, in the order in which they are asked. */
final class Formats {
    private static final List<Format> OTHER_SYSTEMS = List.of();

    private static final List<Format> OWN = List.of();

    private Formats() {}

    static Optional<RecordSource> recognise(Document document, Schema schema) {
        return first(OTHER_SYSTEMS, document, schema).or(() -> first(OWN, document, schema));
    }

    private static Optional<RecordSource> first(List<Format> formats, Document document, Schema schema) {
        return formats.stream()
                .flatMap(format -> format.recognise(document, schema).stream())
                .findFirst();
    }
}
