package org.accessio.register;

import java.util.stream.Stream;
import org.accessio.holding.Meaning;
import org.accessio.schema.Acc;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Gives a register the terms and meanings that a release ships, without undoing what its administrators have chosen. */
final class Seeding {
    private Seeding() {}

    static void run(Store store, Schema schema) {
        Graph graph = store.registerGraph();
        Terms before = TermGraph.read(graph, schema);
        TermGraph.missingFrom(graph, schema).forEach(graph::add);
        Terms after = TermGraph.read(graph, schema);
        for (Term shipped : after.all()) {
            if (before.get(shipped.iri()).isEmpty() && !shipped.isLocal()) {
                Stream.of(shipped.label().english(), shipped.label().french())
                        .flatMap(it -> before.find(shipped.list(), it).stream())
                        .findFirst()
                        .ifPresent(own -> giveWay(shipped, own, graph));
            }
        }
        for (Meaning meaning : Meaning.values()) {
            // The first release had these two, so a term without one has had it taken away.
            boolean known = meaning == Meaning.PROCESSED
                    || meaning == Meaning.CLOSED
                    || store.historyGraph().contains(HistoryNames.REGISTER, HistoryNames.SEEDED, meaning.property());
            if (!known) {
                for (Node term : new Statements(schema.graph()).subjects(meaning.property(), Literals.TRUE)) {
                    before.get(term.getURI())
                            .filter(it -> it.mergedInto() == null)
                            .ifPresent(unused -> graph.add(term, meaning.property(), Literals.TRUE));
                }
                store.historyGraph().add(HistoryNames.REGISTER, HistoryNames.SEEDED, meaning.property());
            }
        }
    }

    /** The archive's own term of the same name stays in use, and takes on the meaning. */
    private static void giveWay(Term shipped, Term own, Graph graph) {
        Node node = NodeFactory.createURI(own.iri());
        graph.add(NodeFactory.createURI(shipped.iri()), Acc.MERGED_INTO, node);
        graph.add(NodeFactory.createURI(shipped.iri()), Acc.RETIRED, Literals.TRUE);
        shipped.meanings().forEach(it -> graph.add(node, it.property(), Literals.TRUE));
    }
}
