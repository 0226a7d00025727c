package org.accessio.exchange.exporting;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.exchange.table.TableWriter;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.vocabulary.RDF;

/**
 * A spreadsheet to fill in and import. It has the labels of the shapes as headings, which the import matches as it would
 * anybody's.
 */
public final class BlankTemplate {
    public static final List<RecordType> TYPES =
            List.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.DEACCESSION);

    /** Elements whose entries are told apart by a type or role, for which people keep a column each. */
    private static final Map<String, List<String>> SPELT_OUT = Map.of(
            Keys.IDENTIFIER, List.of("number"),
            Keys.SOURCE, List.of("creator", "donor", "contact", "anonymous"),
            Keys.EVENT, List.of("received", "legal"),
            Keys.RIGHTS, List.of("access", "copyright"));

    private BlankTemplate() {}

    public static Optional<RecordType> typeNamed(String name) {
        return RecordType.ofPath(name).filter(TYPES::contains);
    }

    public static void write(RecordType type, ExportFormat format, Schema schema, Language language, OutputStream out) {
        try (TableWriter writer = format == ExportFormat.XLSX
                ? TableWriter.xlsx(out, type.pluralLabel().in(language))
                : TableWriter.csv(out)) {
            writer.header(schema.elements(type).stream()
                    .filter(element ->
                            !element.is(Element.Trait.MANAGED) && !element.key().equals(Keys.WARNING_ACKNOWLEDGED))
                    .flatMap(BlankTemplate::headings)
                    .map(heading -> heading.in(language))
                    .toList());
        }
    }

    private static Stream<Words> headings(Element element) {
        if (element.key().equals(Keys.CONTAINER)) {
            return element.children().stream()
                    .filter(it -> !it.key().equals(Keys.CONFIDENTIAL))
                    .map(Element::label);
        }
        List<String> own = SPELT_OUT.getOrDefault(element.key(), List.of());
        Stream<Element> local = element.children().stream().filter(BlankTemplate::isLocal);
        return Stream.concat(
                own.isEmpty()
                        ? Stream.of(element.label())
                        : own.stream().map(it -> Messages.get("export.column." + it)),
                local.map(Element::label));
    }

    private static boolean isLocal(Element element) {
        return Stream.of(Caais.NS, Acc.NS, RDF.uri).noneMatch(element.property().getURI()::startsWith);
    }
}
