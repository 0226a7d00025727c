package org.accessio.register;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.holding.Meaning;
import org.accessio.measure.Unit;
import org.accessio.schema.Acc;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;

/** Terms and units as RDF. They are kept in the register's own graph, so that a query finds their labels. */
final class TermGraph {
    private static final String COUNTED = KnownTerms.NS + "unit-";
    private static final Map<Unit, String> MEASURED = Map.of(
            Unit.METRE, KnownTerms.NS + "metre",
            Unit.CUBIC_METRE, KnownTerms.NS + "cubic-metre",
            Unit.BYTE, KnownTerms.NS + "byte");

    private TermGraph() {}

    /** The triples of the schema's lists, terms and units that the register has not heard of yet. */
    static List<Triple> missingFrom(Graph register, Schema schema) {
        Statements shipped = new Statements(schema.graph());
        Stream<Node> terms = lists(schema).stream()
                .flatMap(list -> Stream.concat(
                        Stream.of(NodeFactory.createURI(list.scheme())),
                        shipped.subjects(RDF.Nodes.type, NodeFactory.createURI(list.iri())).stream()));
        return Stream.concat(
                        terms,
                        Stream.of(Acc.UNIT_CLASS, Acc.STATE_CLASS)
                                .flatMap(it -> shipped.subjects(RDF.Nodes.type, it).stream()))
                .filter(it -> it.isURI() && (unit(it).isPresent() || !register.contains(it, Node.ANY, Node.ANY)))
                .flatMap(it -> schema.graph().find(it, Node.ANY, Node.ANY).toList().stream())
                .toList();
    }

    static Terms read(Graph register, Schema schema) {
        Statements statements = new Statements(register);
        List<TermList> lists = lists(schema);
        List<Term> terms = new ArrayList<>();
        for (TermList list : lists) {
            for (Node term : statements.subjects(RDF.Nodes.type, NodeFactory.createURI(list.iri()))) {
                terms.add(new Term(
                        term.getURI(),
                        list.iri(),
                        statements.words(term, SKOS.prefLabel.asNode()).orElse(Words.same(term.getLocalName())),
                        statements.objects(term, SKOS.altLabel.asNode()).stream()
                                .map(Node::getLiteralLexicalForm)
                                .sorted()
                                .toList(),
                        statements.flag(term, Acc.RETIRED),
                        Meaning.matching(it -> statements.flag(term, it.property())),
                        statements
                                .object(term, Acc.MERGED_INTO)
                                .map(Node::getURI)
                                .orElse(null)));
            }
        }
        return new Terms(lists, terms);
    }

    /** What the public may know of a term: its list and its present labels. */
    static List<Triple> published(Term term, Terms terms) {
        Node node = NodeFactory.createURI(term.iri());
        List<Triple> triples = new ArrayList<>(List.of(
                Triple.create(node, RDF.Nodes.type, SKOS.Concept.asNode()),
                Triple.create(node, RDF.Nodes.type, NodeFactory.createURI(term.list())),
                Triple.create(
                        node,
                        SKOS.prefLabel.asNode(),
                        NodeFactory.createLiteralLang(term.label().english(), "en")),
                Triple.create(
                        node,
                        SKOS.prefLabel.asNode(),
                        NodeFactory.createLiteralLang(term.label().french(), "fr"))));
        terms.list(term.list())
                .ifPresent(it ->
                        triples.add(Triple.create(node, SKOS.inScheme.asNode(), NodeFactory.createURI(it.scheme()))));
        return triples;
    }

    static List<Triple> triples(Term term, Terms terms) {
        Node node = NodeFactory.createURI(term.iri());
        List<Triple> triples = published(term, terms);
        term.otherLabels()
                .forEach(it ->
                        triples.add(Triple.create(node, SKOS.altLabel.asNode(), NodeFactory.createLiteralString(it))));
        if (term.retired()) {
            triples.add(Triple.create(node, Acc.RETIRED, Literals.TRUE));
        }
        term.meanings().forEach(it -> triples.add(Triple.create(node, it.property(), Literals.TRUE)));
        if (term.mergedInto() != null) {
            triples.add(Triple.create(node, Acc.MERGED_INTO, NodeFactory.createURI(term.mergedInto())));
        }
        return triples;
    }

    static List<Triple> triples(Unit unit, Schema schema) {
        Node node = node(unit);
        return unit.isCounted()
                ? List.of(
                        Triple.create(node, RDF.Nodes.type, Acc.UNIT_CLASS),
                        Triple.create(node, Acc.SYMBOL, NodeFactory.createLiteralString(unit.symbol())),
                        Triple.create(
                                node, SKOS.prefLabel.asNode(), NodeFactory.createLiteralLang(unit.symbol(), "en")))
                : schema.graph().find(node, Node.ANY, Node.ANY).toList();
    }

    static Node node(Unit unit) {
        String counted = URLEncoder.encode(unit.symbol(), StandardCharsets.UTF_8)
                .replace("_", "%5F")
                .replace('+', '_');
        return NodeFactory.createURI(MEASURED.getOrDefault(unit, COUNTED + counted));
    }

    static Optional<Unit> unit(Node node) {
        if (!node.isURI()) {
            return Optional.empty();
        } else if (node.getURI().startsWith(COUNTED)) {
            String name = node.getURI().substring(COUNTED.length()).replace('_', '+');
            return Optional.of(new Unit(URLDecoder.decode(name, StandardCharsets.UTF_8)));
        }
        return MEASURED.keySet().stream()
                .filter(it -> node.getURI().equals(MEASURED.get(it)))
                .findFirst();
    }

    private static List<TermList> lists(Schema schema) {
        Statements statements = new Statements(schema.graph());
        return schema.graph().find(Node.ANY, Acc.TERM_CLASS, Node.ANY).toList().stream()
                .map(it -> new TermList(
                        it.getObject().getURI(),
                        it.getSubject().getURI(),
                        statements
                                .words(it.getSubject(), RDFS.Nodes.label)
                                .orElse(Words.same(it.getObject().getLocalName()))))
                .sorted(Comparator.comparing(it -> it.label().english()))
                .toList();
    }
}
