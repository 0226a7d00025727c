package org.accessio.exchange.document;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.Fields;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.schema.Schema;

/** Tells the formats of this package apart. Of the user's choices, the date order and the decimal mark apply. */
public record OtherSystems(TableChoices choices, LocalDate today) {

    /** The file's records if it is in one of these formats, and otherwise empty. */
    public Optional<RecordSource> recognise(Document document, Schema schema) {
        Function<String, Fields> layout = name -> new Fields(name, schema, choices, today.getYear());
        if (AspaceFile.isOne(document.start())) {
            return Optional.of(new AspaceFile(document.text(), layout.apply("archivesspace-json")));
        }
        if (BagInfo.isOne(document.start())) {
            return Optional.of(new BagInfo(document.text(), layout.apply("bag-info")));
        }
        return switch (XmlFile.root(document.start())) {
            case "ead", "eadgrp", "OAI-PMH" -> Optional.of(new EadFile(new XmlFile(document), layout.apply("ead")));
            case "accessionRecords" ->
                Optional.of(new ToolkitFile(new XmlFile(document), layout.apply("archivists-toolkit-xml")));
            default -> Optional.empty();
        };
    }
}
