package org.accessio.exchange.exporting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.accessio.register.BaseUrl;
import org.accessio.register.RecordId;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
import org.accessio.text.NaturalOrder;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;

/** Puts records in the order of their numbers, without reading the rest of them. */
final class NumberOrder {
    private static final List<String> ORDERED_BY = List.of(Keys.REFERENCE_CODE, Keys.NAME, Keys.TITLE);

    private record Ranked(String key, RecordId id) {}

    private NumberOrder() {}

    static List<RecordId> all(RecordType type, Graph graph, BaseUrl base, Schema schema) {
        Statements statements = new Statements(graph);
        Function<Node, Optional<String>> number = numbering(type, statements, schema);
        return statements.subjects(RDF.Nodes.type, NodeFactory.createURI(type.classIri())).stream()
                .flatMap(node -> base.idOf(node.getURI()).stream()
                        .map(id ->
                                new Ranked(NaturalOrder.key(number.apply(node).orElse("")), id)))
                .sorted(Comparator.comparing(Ranked::key)
                        .thenComparing(it -> it.id().id()))
                .map(Ranked::id)
                .toList();
    }

    private static Function<Node, Optional<String>> numbering(RecordType type, Statements statements, Schema schema) {
        if (type == RecordType.DEACCESSION) {
            return node -> statements.text(node, Acc.EARLIEST);
        } else if (type != RecordType.ACCESSION) {
            List<Element> elements = ORDERED_BY.stream()
                    .flatMap(key -> schema.element(type, key).stream())
                    .toList();
            return node -> elements.stream()
                    .flatMap(it -> statements.text(node, it.property()).stream())
                    .findFirst();
        }
        Element identifier = schema.element(type, Keys.IDENTIFIER).orElseThrow();
        Node kind = identifier.child(Keys.IDENTIFIER_TYPE).orElseThrow().property();
        Node value = identifier.child(Keys.IDENTIFIER_VALUE).orElseThrow().property();
        Node accessionNumber = NodeFactory.createURI(KnownTerms.ACCESSION_NUMBER);
        return node -> statements.objects(node, identifier.property()).stream()
                .min(Comparator.comparing((Node it) -> !statements.graph().contains(it, kind, accessionNumber))
                        .thenComparing(Node::getURI))
                .flatMap(it -> statements.text(it, value));
    }
}
