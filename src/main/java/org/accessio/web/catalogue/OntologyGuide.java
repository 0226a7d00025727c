package org.accessio.web.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.catalogue.Prefixes;
import org.accessio.register.Audience;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;

/** The content of the ontology's page, all read from the ontology and the shapes. */
public final class OntologyGuide {
    /** A class, property or term, with its prefixed name. */
    public record Item(String name, Words label, Words help, List<String> inRico) {
        /** The fragment of its IRI, which is also its anchor on the page. */
        public String localName() {
            return name.substring(name.indexOf(':') + 1);
        }
    }

    /**
     * An element or sub-element in a record type's table.
     *
     * @param isFirst whether no earlier row has the same property
     */
    public record Row(Item item, Element element, boolean isChild, boolean isFirst, Words publication) {}

    /** A record type and its elements. */
    public record Table(RecordType type, Item item, List<Row> rows) {}

    /** A term list and its terms. */
    public record Vocabulary(Item item, List<Item> terms) {}

    private final Statements statements;
    private final Set<Node> described = new HashSet<>();
    private final List<Table> tables;
    private final List<Item> otherProperties;
    private final Diagram diagram;

    OntologyGuide(Schema schema, Graph graph) {
        statements = new Statements(graph);
        diagram = new Diagram(schema);
        tables = Arrays.stream(RecordType.values())
                .map(type -> new Table(type, item(NodeFactory.createURI(type.classIri())), rows(schema.elements(type))))
                .toList();
        otherProperties = items(Stream.of(RDF.Nodes.Property, OWL.AnnotationProperty.asNode())
                .flatMap(type -> statements.subjects(RDF.Nodes.type, type).stream())
                .filter(it -> !described.contains(it)));
    }

    public List<Table> tables() {
        return tables;
    }

    public List<Item> otherProperties() {
        return otherProperties;
    }

    public Diagram diagram() {
        return diagram;
    }

    public List<Vocabulary> vocabularies() {
        return statements.subjects(Acc.TERM_CLASS, Node.ANY).stream()
                .map(it -> new Vocabulary(item(it), items(statements.subjects(SKOS.inScheme.asNode(), it).stream())))
                .sorted(Comparator.comparing(it -> it.item().name()))
                .toList();
    }

    /** Sub-elements are listed under the first type that has their element. */
    private List<Row> rows(List<Element> elements) {
        List<Row> rows = new ArrayList<>();
        for (Element element : elements) {
            boolean first = described.add(element.property());
            rows.add(new Row(item(element.property()), element, false, first, publication(element, element)));
            if (first) {
                element.children().stream()
                        .filter(it -> !it.property().equals(RDF.Nodes.value)
                                && !it.key().equals(Keys.CONFIDENTIAL))
                        .forEach(it -> rows.add(new Row(
                                item(it.property()),
                                it,
                                true,
                                described.add(it.property()),
                                publication(element, it))));
            }
        }
        return rows;
    }

    private static Words publication(Element parent, Element element) {
        if (!Audience.PUBLIC.sees(parent) || !Audience.PUBLIC.sees(element)) {
            return Messages.get("catalogue.no");
        }
        boolean conditional = !parent.exposure().publishedIf().isEmpty()
                || !parent.exposure().withheldIf().isEmpty();
        return conditional ? Messages.get("catalogue.ontology.someEntries") : Messages.get("catalogue.yes");
    }

    private List<Item> items(Stream<Node> nodes) {
        return nodes.map(this::item).sorted(Comparator.comparing(Item::name)).toList();
    }

    private Item item(Node node) {
        List<String> inRico = Stream.of(RDFS.Nodes.subClassOf, RDFS.Nodes.subPropertyOf, SKOS.relatedMatch.asNode())
                .flatMap(link -> statements.objects(node, link).stream())
                .map(Node::getURI)
                .filter(it -> it.startsWith(Prefixes.RICO))
                .map(Prefixes.ALL::shortForm)
                .sorted()
                .toList();
        return new Item(
                Prefixes.ALL.shortForm(node.getURI()),
                statements
                        .words(node, RDFS.Nodes.label)
                        .or(() -> statements.words(node, SKOS.prefLabel.asNode()))
                        .orElse(Words.NONE),
                statements.words(node, RDFS.Nodes.comment).orElse(Words.NONE),
                inRico);
    }
}
