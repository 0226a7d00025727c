package org.accessio.exchange.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.Field;
import org.accessio.exchange.layout.Fields;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;

/** The accession XML of the Archivists' Toolkit, whose elements are given the names of its tab file's columns. */
final class ToolkitFile implements RecordSource {
    private final XmlFile file;
    private final Fields layout;
    private Set<String> missingEntities = Set.of();

    ToolkitFile(XmlFile file, Fields layout) {
        this.file = file;
        this.layout = layout;
    }

    @Override
    public Words format() {
        return layout.title();
    }

    @Override
    public void read(Consumer<Incoming> records) {
        AtomicLong position = new AtomicLong();
        missingEntities = file.each(
                "record",
                Set.of(),
                record -> records.accept(layout.record(
                        RecordType.ACCESSION, fields(record), Origin.record(position.incrementAndGet()))));
    }

    @Override
    public List<Finding> findings() {
        return XmlFile.about(missingEntities);
    }

    private static List<Field> fields(Xml record) {
        List<Field> fields = new ArrayList<>();
        for (Xml element : record.children()) {
            String group = Integer.toString(fields.size());
            if (element.children().isEmpty()) {
                fields.add(Field.of(element.name(), element.text()));
            } else if (element.name().equals("accessionNumber")) {
                element.children()
                        .forEach(part -> fields.add(Field.of(
                                element.name() + part.name().replaceFirst("^(part|composite)", ""), part.text())));
            } else if (element.name().equals("resourceIdentifier")) {
                fields.add(Field.of(element.name(), dotted(element)));
            } else {
                for (Xml child : element.children()) {
                    String prefix = child.name().equals("name") ? "Name_" : "";
                    child.all()
                            .filter(leaf -> leaf.children().isEmpty())
                            .map(leaf -> Field.of(prefix + leaf.name().replace("nameLink", "name"), leaf.text()))
                            .forEach(field -> fields.add(field.in(group)));
                }
            }
        }
        return fields;
    }

    private static String dotted(Xml number) {
        return number.children().stream()
                .map(part -> part.text().strip())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("."));
    }
}
