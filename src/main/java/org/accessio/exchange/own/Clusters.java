package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/**
 * Cuts a file's statements into clusters that each hold whole records, whatever their order. A first reading finds where
 * each cluster ends, so that later ones keep in memory only the clusters that are still open.
 */
final class Clusters {
    private static final int MEMORY_PER_STATEMENT = 1000;

    private final RdfFile file;
    private final Map<String, String> joined = new HashMap<>();
    private final Map<String, Long> ends = new HashMap<>();

    /** The parts are the properties that lead from a record to nodes of its own. */
    Clusters(RdfFile file, Set<String> parts) {
        this.file = file;
        AtomicLong position = new AtomicLong();
        file.parse(statement -> {
            String cluster = clusterOf(statement.getSubject());
            ends.put(cluster, position.incrementAndGet());
            if (statement.getObject() instanceof Resource object
                    && (object.isBNode()
                            || parts.contains(statement.getPredicate().stringValue()))) {
                String other = clusterOf(object);
                if (!other.equals(cluster)) {
                    joined.put(other, cluster);
                    ends.remove(other);
                }
            }
        });
    }

    void forEach(Consumer<Described> action) {
        long most = Runtime.getRuntime().maxMemory() / MEMORY_PER_STATEMENT;
        Map<String, List<Statement>> open = new HashMap<>();
        AtomicLong position = new AtomicLong();
        AtomicLong held = new AtomicLong();
        file.parse(statement -> {
            String cluster = clusterOf(statement.getSubject());
            List<Statement> statements = open.computeIfAbsent(cluster, unused -> new ArrayList<>());
            statements.add(statement);
            if (held.incrementAndGet() > most) {
                throw new Refusal(Messages.get("own.scattered"));
            }
            if (ends.getOrDefault(cluster, 0L) == position.incrementAndGet()) {
                open.remove(cluster);
                held.addAndGet(-statements.size());
                action.accept(new Described(statements));
            }
        });
    }

    private String clusterOf(Resource node) {
        String name = node.isIRI() ? node.stringValue() : node.toString();
        int hash = name.indexOf('#');
        String start = hash < 0 ? name : name.substring(0, hash);
        String cluster = start;
        for (String next = joined.get(cluster); next != null; next = joined.get(cluster)) {
            cluster = next;
        }
        if (!cluster.equals(start)) {
            joined.put(start, cluster);
        }
        return cluster;
    }
}
