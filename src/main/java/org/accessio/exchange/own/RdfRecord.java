package org.accessio.exchange.own;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.change.EntryIds;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.measure.DateRange;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.register.Readings;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.eclipse.rdf4j.model.Value;

/** Reads one record out of its statements. What a register works out for itself is worked out again. */
final class RdfRecord {
    private static final Set<String> DERIVED = Stream.of(
                    RDF.Nodes.type,
                    Acc.POSITION,
                    Acc.EARLIEST,
                    Acc.LATEST,
                    Acc.APPROXIMATE,
                    Acc.PRECISION,
                    Acc.UNREAD,
                    Acc.UNKNOWN,
                    Acc.LEGACY,
                    Acc.MEASURE,
                    Acc.NUMBER_KEY,
                    Acc.VERSION,
                    Acc.SAVED_AT,
                    Acc.SAVED_ON,
                    Acc.SAVED_BY,
                    Acc.NEEDS_ATTENTION,
                    Acc.NUMBER,
                    Acc.ARRIVED,
                    Acc.STATE,
                    Acc.RECEIVED,
                    Acc.REMAINING,
                    Acc.RESTRICTION,
                    Acc.CREATED_BY,
                    Acc.GIVEN_BY,
                    DCTerms.modified.asNode(),
                    DCTerms.language.asNode(),
                    DCTerms.rights.asNode(),
                    OWL.sameAs.asNode(),
                    SKOS.exactMatch.asNode())
            .map(Node::getURI)
            .collect(Collectors.toSet());

    private record Stray(String property, String value) {}

    private final Described cluster;
    private final Schema schema;
    private final List<String> readAs = new ArrayList<>();
    private final List<Stray> strays = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    RdfRecord(Described cluster, Schema schema) {
        this.cluster = cluster;
        this.schema = schema;
    }

    Incoming read(Value subject, List<RecordType> types, long position) {
        RecordType type = types.getFirst();
        if (types.size() > 1) {
            findings.add(Finding.error("rdf:type", "", Messages.get("own.severalTypes")));
        }
        Entry content = content(subject, schema.elements(type));
        Origin origin = subject.isIRI()
                ? new Origin("<" + subject.stringValue().replace(RdfFile.BASE, "") + ">", 0)
                : new Origin("", position);
        Incoming record =
                OwnRecords.record(type, content, origin, name(subject), readAs).withFindings(findings);
        for (Stray stray : strays) {
            record = OwnRecords.noting(record, stray.property(), stray.value());
        }
        return record;
    }

    private Entry content(Value node, List<Element> elements) {
        Entry.Builder content = Entry.builder();
        cluster.properties(node).forEach((property, values) -> {
            Optional<Element> known = elements.stream()
                    .filter(it -> it.property().getURI().equals(property))
                    .findFirst();
            if (known.isPresent()) {
                add(known.get(), node, values, content);
            } else if (!DERIVED.contains(property) && !property.startsWith(RdfNames.RICO)) {
                values.forEach(value -> unknown(property, value, elements));
            }
        });
        return content.build();
    }

    private void add(Element element, Value node, Set<Value> values, Entry.Builder content) {
        for (Value value :
                values.stream().sorted(Comparator.comparingLong(this::position)).toList()) {
            boolean isNode = !cluster.properties(value).isEmpty();
            if (element.kind() == Kind.ENTRY && isNode) {
                content.add(element.key(), content(value, element.children()).withId(entryId(value)));
            } else if (element.kind() == Kind.ENTRY && !value.isLiteral()) {
                findings.add(Finding.error(element.key(), name(value), Messages.get("own.undescribed")));
            } else if (value.isBNode() && element.kind() != Kind.LINK && element.kind() != Kind.TERM) {
                findings.add(Finding.error(element.key(), "", Messages.get("register.hasNoParts", element.label())));
            } else {
                content.add(element.key(), name(value));
                reading(element, node, value.stringValue());
            }
        }
    }

    /** In our own namespaces, or in none, it is a misspelling, which may be of a mark of confidentiality. */
    private void unknown(String property, Value value, List<Element> elements) {
        if (Stream.of(Caais.NS, Acc.NS, RdfFile.BASE).anyMatch(property::startsWith)) {
            List<String> known = elements.stream()
                    .map(it -> RdfNames.shortened(it.property().getURI()))
                    .toList();
            String written = RdfNames.shortened(property).replace(RdfFile.BASE, "");
            findings.add(Finding.error(
                    written,
                    name(value),
                    Messages.get(
                            "own.unknownProperty", Nearest.to(written, known).orElse(known.getFirst()))));
        } else if (value.isBNode()) {
            cluster.properties(value)
                    .forEach((inner, values) ->
                            values.forEach(it -> strays.add(new Stray(property + " " + inner, name(it)))));
        } else {
            strays.add(new Stray(property, value.stringValue()));
        }
    }

    /** A number in an entry's IRI may be no more than its place, in an export of format 1, so it is not kept. */
    private static String entryId(Value entry) {
        String id = entry.stringValue().substring(entry.stringValue().lastIndexOf('-') + 1);
        return EntryIds.isRandom(id) ? id : "";
    }

    private long position(Value entry) {
        return cluster.text(entry, Acc.POSITION)
                .filter(it -> it.matches("\\d{1,9}"))
                .map(Long::parseLong)
                .orElse(Long.MAX_VALUE);
    }

    /** The range or measures in the file only choose between a text's meanings, so they cannot falsify a total. */
    private void reading(Element element, Value node, String text) {
        try {
            Readings given = switch (element.kind()) {
                case DATE ->
                    date(node)
                            .map(it -> new Readings(Map.of(text, it), Map.of()))
                            .orElse(Readings.NONE);
                case EXTENT ->
                    extent(node, text)
                            .map(it -> new Readings(Map.of(), Map.of(text, it)))
                            .orElse(Readings.NONE);
                default -> Readings.NONE;
            };
            ReadAs.of(Entry.of(Keys.VALUE, text), given).forEach(it -> readAs.add(it.toString()));
        } catch (DateTimeException | IllegalArgumentException e) {
            findings.add(Finding.warning(element.key(), text, Messages.get("own.readAfresh")));
        }
    }

    private Optional<Reading<DateRange>> date(Value node) {
        Optional<LocalDate> earliest = cluster.text(node, Acc.EARLIEST).map(LocalDate::parse);
        Optional<LocalDate> latest = cluster.text(node, Acc.LATEST).map(LocalDate::parse);
        if (earliest.isEmpty() && latest.isEmpty()) {
            return cluster.flag(node, Acc.UNREAD) ? Optional.of(new Reading.Unread<>()) : Optional.empty();
        }
        return Optional.of(new Reading.Read<>(
                new DateRange(earliest.orElse(null), latest.orElse(null), cluster.flag(node, Acc.APPROXIMATE))));
    }

    private Optional<Reading<List<Measure>>> extent(Value node, String text) {
        List<BigDecimal> quantities = cluster.objects(node, Acc.MEASURE).stream()
                .flatMap(it -> cluster.text(it, Acc.QUANTITY).stream())
                .map(BigDecimal::new)
                .toList();
        return Stream.of(DecimalMark.POINT, DecimalMark.COMMA)
                .map(mark -> Extents.read(text, mark))
                .filter(reading -> reading.understood()
                        .filter(measures -> measures.stream()
                                .allMatch(it ->
                                        quantities.stream().anyMatch(given -> given.compareTo(it.quantity()) == 0)))
                        .isPresent())
                .findFirst();
    }

    private static String name(Value value) {
        return value.isBNode() ? value.toString() : value.stringValue();
    }
}
