package org.accessio.exchange.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.schema.Element;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Schema;
import org.accessio.text.Folding;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;

/** The terms that layouts name. They are found among those that ship, because a repository may have renamed its own. */
final class ShippedTerms {
    record Known(String iri, Words label) {}

    private final Map<String, Known> byListAndLabel = new HashMap<>();

    ShippedTerms(Schema schema) {
        Graph graph = schema.graph();
        graph.find(Node.ANY, RDF.Nodes.type, SKOS.Concept.asNode()).forEach(statement -> {
            Node term = statement.getSubject();
            List<Node> preferred = objects(graph, term, SKOS.prefLabel.asNode());
            Known known = new Known(term.toString(), new Words(in(preferred, "en"), in(preferred, "fr")));
            for (Node list : objects(graph, term, RDF.Nodes.type)) {
                Stream.concat(preferred.stream(), objects(graph, term, SKOS.altLabel.asNode()).stream())
                        .forEach(label ->
                                byListAndLabel.put(list + " " + Folding.key(label.getLiteralLexicalForm()), known));
            }
        });
    }

    /** The type or role that a label names, for entries of this element. */
    Optional<Known> kind(Element element, String label) {
        return element.child(EntryKeys.kind(element.key()))
                .map(child -> byListAndLabel.get(child.termList() + " " + Folding.key(label)));
    }

    Optional<Words> label(Element element, String text) {
        return Optional.ofNullable(byListAndLabel.get(element.termList() + " " + Folding.key(text)))
                .map(Known::label);
    }

    List<Words> labels(Element element) {
        return byListAndLabel.entrySet().stream()
                .filter(it -> it.getKey().startsWith(element.termList() + " "))
                .map(it -> it.getValue().label())
                .distinct()
                .sorted(Comparator.comparing(Words::english))
                .toList();
    }

    boolean has(Element element, String label) {
        return byListAndLabel.containsKey(element.termList() + " " + Folding.key(label));
    }

    boolean is(Element element, EntryDraft draft, String iri) {
        return kind(element, draft.kind())
                .filter(known -> known.iri().equals(iri))
                .isPresent();
    }

    private static List<Node> objects(Graph graph, Node subject, Node property) {
        return graph.find(subject, property, Node.ANY)
                .mapWith(it -> it.getObject())
                .filterDrop(it -> !it.isLiteral() && !it.isURI())
                .toList();
    }

    private static String in(List<Node> labels, String language) {
        return labels.stream()
                .filter(it -> it.getLiteralLanguage().equals(language))
                .map(Node::getLiteralLexicalForm)
                .findFirst()
                .orElse("");
    }
}
