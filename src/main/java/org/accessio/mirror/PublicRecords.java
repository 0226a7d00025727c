package org.accessio.mirror;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;

/** The public graph, read record by record. It has no blank nodes. */
final class PublicRecords {
    private final DatasetGraph view;

    PublicRecords(DatasetGraph view) {
        this.view = view;
    }

    /** A summary of every record and term, by IRI, in one pass over the graph. */
    Map<String, Copy> all() {
        Map<String, Copy> copies = new HashMap<>();
        List<Triple> run = new ArrayList<>();
        Txn.executeRead(
                view,
                () -> view.getDefaultGraph().find().forEach(statement -> {
                    if (!run.isEmpty() && !recordOf(run.getFirst()).equals(recordOf(statement))) {
                        addRun(run, copies);
                    }
                    run.add(statement);
                }));
        if (!run.isEmpty()) {
            addRun(run, copies);
        }
        return copies;
    }

    private static void addRun(List<Triple> run, Map<String, Copy> copies) {
        copies.merge(recordOf(run.getFirst()), Copy.of(run), Copy::plus);
        run.clear();
    }

    private static String recordOf(Triple statement) {
        return Copy.recordOf(statement.getSubject().getURI());
    }

    /** What is said now of a record, of the entries it was known to have, and of any others that these lead to. */
    List<Triple> statementsOf(String iri, Copy known) {
        Set<String> seen = new LinkedHashSet<>(List.of(iri));
        seen.addAll(known.subjects(iri));
        Deque<String> waiting = new ArrayDeque<>(seen);
        List<Triple> statements = new ArrayList<>();
        Txn.executeRead(view, () -> {
            Graph graph = view.getDefaultGraph();
            while (!waiting.isEmpty()) {
                graph.find(NodeFactory.createURI(waiting.pop()), Node.ANY, Node.ANY)
                        .forEach(statement -> {
                            statements.add(statement);
                            Node value = statement.getObject();
                            if (value.isURI() && value.getURI().startsWith(iri + "#") && seen.add(value.getURI())) {
                                waiting.add(value.getURI());
                            }
                        });
            }
        });
        return statements;
    }
}
