package org.accessio.schema;

import java.util.List;
import java.util.Optional;
import org.accessio.text.Language;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.util.graph.GNode;
import org.apache.jena.sparql.util.graph.GraphList;

/** Asks a graph simple questions. */
public record Statements(Graph graph) {
    public List<Node> objects(Node subject, Node property) {
        return graph.find(subject, property, Node.ANY)
                .mapWith(Triple::getObject)
                .toList();
    }

    public List<Node> subjects(Node predicate, Node object) {
        return graph.find(Node.ANY, predicate, object)
                .mapWith(Triple::getSubject)
                .toList();
    }

    public Optional<Node> object(Node subject, Node property) {
        return objects(subject, property).stream().findFirst();
    }

    /** The members of the RDF list that starts at a node. */
    public List<Node> members(Node list) {
        return GraphList.members(new GNode(graph, list));
    }

    public Optional<String> text(Node subject, Node property) {
        return object(subject, property).filter(Node::isLiteral).map(Node::getLiteralLexicalForm);
    }

    public boolean flag(Node subject, Node property) {
        return text(subject, property).filter("true"::equals).isPresent();
    }

    /** The English and French values; where one is missing, another value stands in. */
    public Optional<Words> words(Node subject, Node property) {
        List<Node> literals =
                objects(subject, property).stream().filter(Node::isLiteral).toList();
        return literals.isEmpty()
                ? Optional.empty()
                : Optional.of(new Words(in(Language.ENGLISH, literals), in(Language.FRENCH, literals)));
    }

    private static String in(Language language, List<Node> literals) {
        return literals.stream()
                .filter(it -> Language.ofTag(it.getLiteralLanguage()).equals(Optional.of(language)))
                .findFirst()
                .orElse(literals.getFirst())
                .getLiteralLexicalForm();
    }
}
