package org.accessio.register;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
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
    private static final List<Node> ASKED = List.of(RDF.Nodes.type, Caais.STATUS, Acc.PART_OF, Acc.ACCRUAL_TO);

    private Neighbourhood() {}

    static Graph of(RecordGraph record, Graph register, Setup setup, List<Term> newTerms) {
        Graph graph = GraphMemFactory.createDefaultGraph();
        Deque<Triple> waiting = new ArrayDeque<>(record.graph().find().toList());
        Set<Node> seen = new HashSet<>(record.places().keySet());
        newTerms.forEach(it -> describe(it, graph));
        while (!waiting.isEmpty()) {
            Triple triple = waiting.remove();
            graph.add(triple);
            Node object = triple.getObject();
            if (object.isURI() && seen.add(object)) {
                setup.terms().get(object.getURI()).ifPresent(it -> describe(it, graph));
                if (setup.base().idOf(object.getURI()).isPresent()) {
                    ASKED.forEach(property ->
                            register.find(object, property, Node.ANY).forEach(waiting::add));
                }
            }
        }
        return graph;
    }

    private static void describe(Term term, Graph graph) {
        Node node = NodeFactory.createURI(term.iri());
        graph.add(node, RDF.Nodes.type, NodeFactory.createURI(term.list()));
        if (term.processed()) {
            graph.add(node, Acc.PROCESSED, Literals.TRUE);
        }
    }
}
