package org.accessio.register;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.LocalPaths;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * A record with the few triples that the shapes ask of what it points to. Checking this takes a fraction of a
 * millisecond, where checking the whole register takes a minute.
 */
final class Neighbourhood {
    /** What the shipped shapes and policies ask. Local shapes add the properties of their own paths. */
    private static final List<Node> ASKED = List.of(RDF.Nodes.type, Caais.STATUS, Acc.PART_OF, Acc.ACCRUAL_TO);

    private Neighbourhood() {}

    static Graph of(RecordGraph record, Graph register, Setup setup, List<Term> newTerms) {
        Graph graph = GraphMemFactory.createDefaultGraph();
        LocalPaths paths = setup.schema().localPaths();
        record.graph().find().forEach(graph::add);
        newTerms.forEach(it -> TermGraph.triples(it, setup.terms()).forEach(graph::add));
        Optional<RecordId> own = setup.base().ownerOf(record.root());
        Set<Node> seen = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(
                record.graph().find().mapWith(Triple::getObject).toList());
        waiting.add(record.root());
        // The register has this record as it was before the save.
        Predicate<Triple> current = it -> !setup.base().ownerOf(it.getSubject()).equals(own);
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            if (!node.isURI() || !seen.add(node)) {
                continue;
            }
            setup.terms().get(node.getURI()).ifPresent(it -> describe(it, graph));
            Optional<RecordId> owner = setup.base().ownerOf(node);
            if (!owner.equals(own)) {
                Stream.concat(owner.isPresent() ? ASKED.stream() : Stream.empty(), paths.forward().stream())
                        .flatMap(property -> register.find(node, property, Node.ANY).toList().stream())
                        .forEach(it -> {
                            graph.add(it);
                            waiting.add(it.getObject());
                        });
            }
            paths.inverse()
                    .forEach(property -> register.find(Node.ANY, property, node)
                            .filterKeep(current)
                            .forEach(it -> {
                                graph.add(it);
                                waiting.add(it.getSubject());
                            }));
        }
        return graph;
    }

    private static void describe(Term term, Graph graph) {
        Node node = NodeFactory.createURI(term.iri());
        graph.add(node, RDF.Nodes.type, NodeFactory.createURI(term.list()));
        term.meanings().forEach(it -> graph.add(node, it.property(), Literals.TRUE));
    }
}
