package org.accessio.register;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The triples that belong to one record: those about it, and about the fragments of its IRI that hang from it. */
final class OwnTriples {
    private OwnTriples() {}

    static Set<Triple> of(Graph graph, Node record) {
        return of(graph, record, Set.of());
    }

    /** Without the triples to and about some of its entries. */
    static Set<Triple> of(Graph graph, Node record, Set<Node> omitted) {
        String fragments = record.getURI() + "#";
        Set<Triple> triples = new LinkedHashSet<>();
        Set<Node> seen = new HashSet<>(List.of(record));
        Deque<Node> waiting = new ArrayDeque<>(seen);
        // An alignment may describe a fragment that points to the record, as an activity does.
        graph.find(Node.ANY, Node.ANY, record).mapWith(Triple::getSubject).forEach(node -> {
            if (node.isURI() && node.getURI().startsWith(fragments) && seen.add(node)) {
                waiting.add(node);
            }
        });
        while (!waiting.isEmpty()) {
            graph.find(waiting.remove(), Node.ANY, Node.ANY).forEach(triple -> {
                Node node = triple.getObject();
                if (omitted.contains(node)) {
                    return;
                }
                triples.add(triple);
                if (node.isURI() && node.getURI().startsWith(fragments) && seen.add(node)) {
                    waiting.add(node);
                }
            });
        }
        return triples;
    }

    /** Writes only the difference, since every block that a commit touches takes new space on disk. */
    static void replace(Graph graph, Collection<Triple> before, Collection<Triple> after) {
        Set<Triple> kept = new HashSet<>(before);
        kept.retainAll(new HashSet<>(after));
        // Deletions go first: TDB2 takes 2.50 and 2.5 for one value, and Java does not.
        before.stream().filter(it -> !kept.contains(it)).forEach(graph::delete);
        after.stream().filter(it -> !kept.contains(it)).forEach(graph::add);
    }
}
