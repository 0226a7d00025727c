package org.accessio.testing;

import org.accessio.register.RecordJson;
import org.accessio.schema.Entry;

/** The content of small, valid, invented records. */
public final class Samples {
    private Samples() {}

    public static Entry json(String json) {
        return RecordJson.read(RecordJson.parse(json));
    }

    public static Entry accession(String number) {
        return accession(number, "5 m", "2024-03-05");
    }

    public static Entry accession(String number, String extent, String received) {
        return Entry.builder()
                .add("identifier", Entry.of("identifierType", "Accession number", "identifierValue", number))
                .add("source", Entry.of("sourceName", "Invented Lighthouse Society", "sourceRole", "Creator"))
                .add("dateOfMaterial", "1901-1950")
                .add("extent", Entry.of("extentType", "Extent received", "quantityAndUnitOfMeasure", extent))
                .add("event", Entry.of("eventType", "Physical transfer", "eventDate", received))
                .build();
    }

    public static Entry resource(String code) {
        return Entry.of("referenceCode", code, "title", "Invented Lighthouse Society fonds");
    }

    public static Entry component(String partOf) {
        return Entry.of("title", "Logbooks", "partOf", partOf);
    }

    public static Entry deaccession(String removedFrom, String date, String... extents) {
        Entry content = Entry.of("removedFrom", removedFrom, "description", "Duplicate tide tables", "date", date);
        for (String extent : extents) {
            content = content.plus("extent", Entry.of("quantityAndUnitOfMeasure", extent));
        }
        return content;
    }
}
