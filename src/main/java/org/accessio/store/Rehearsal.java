package org.accessio.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.TxnType;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphBaseFind;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TransactionalNotSupportedMixin;

/**
 * The dataset as it would be after some changes, for a dry run that takes no turn to write. It reads one moment of the
 * store, and keeps what it adds and deletes in a scratch database, since an import's changes would not fit in memory.
 */
final class Rehearsal extends DatasetGraphBaseFind implements TransactionalNotSupportedMixin, AutoCloseable {
    private static final int MARKS = 1 << 24;

    private final DatasetGraph stored;
    private final Generation scratch;
    private final DatasetGraph changes;
    private final WriteGuard guard;
    /** By subject, so that most reads need not ask the scratch database. A shared mark costs only a look. */
    private final BitSet added = new BitSet();

    private final BitSet deleted = new BitSet();

    /** The caller keeps a read transaction open on the stored dataset. */
    Rehearsal(DatasetGraph stored, Path container, WriteGuard guard) throws IOException {
        this.stored = stored;
        this.guard = guard;
        scratch = Generation.scratch(container);
        changes = scratch.dataset();
        changes.begin(TxnType.WRITE);
    }

    @Override
    public void add(Quad quad) {
        guard.beforeChange();
        if (!stored.contains(quad)) {
            added.set(mark(quad.getSubject()));
            changes.add(quad);
        } else if (deleted.get(mark(quad.getSubject()))) {
            changes.delete(tombstone(quad));
        }
    }

    @Override
    public void delete(Quad quad) {
        guard.beforeChange();
        if (stored.contains(quad)) {
            deleted.set(mark(quad.getSubject()));
            changes.add(tombstone(quad));
        } else {
            changes.delete(quad);
        }
    }

    @Override
    protected Iterator<Quad> findInDftGraph(Node subject, Node property, Node object) {
        return findInSpecificNamedGraph(Quad.defaultGraphIRI, subject, property, object);
    }

    @Override
    protected Iterator<Quad> findInSpecificNamedGraph(Node graph, Node subject, Node property, Node object) {
        Iterator<Quad> kept = Iter.filter(
                stored.find(graph, subject, property, object),
                it -> !deleted.get(mark(it.getSubject())) || !changes.contains(tombstone(it)));
        return !isWildcard(subject) && !added.get(mark(subject))
                ? kept
                : Iter.concat(kept, changes.find(graph, subject, property, object));
    }

    @Override
    protected Iterator<Quad> findInAnyNamedGraphs(Node subject, Node property, Node object) {
        return Iter.flatMap(listGraphNodes(), it -> findInSpecificNamedGraph(it, subject, property, object));
    }

    @Override
    protected Stream<Quad> streamInDftGraph(Node subject, Node property, Node object) {
        return Iter.asStream(findInDftGraph(subject, property, object));
    }

    @Override
    protected Stream<Quad> streamInSpecificNamedGraph(Node graph, Node subject, Node property, Node object) {
        return Iter.asStream(findInSpecificNamedGraph(graph, subject, property, object));
    }

    @Override
    protected Stream<Quad> streamInAnyNamedGraphs(Node subject, Node property, Node object) {
        return Iter.asStream(findInAnyNamedGraphs(subject, property, object));
    }

    @Override
    public Iterator<Node> listGraphNodes() {
        return List.of(Store.PUBLIC_GRAPH, Store.HISTORY_GRAPH).iterator();
    }

    @Override
    public Graph getDefaultGraph() {
        return GraphView.createDefaultGraph(this);
    }

    @Override
    public Graph getGraph(Node name) {
        return GraphView.createNamedGraph(this, name);
    }

    @Override
    public void addGraph(Node name, Graph graph) {
        graph.find().forEach(it -> add(Quad.create(name, it)));
    }

    @Override
    public void removeGraph(Node name) {
        deleteAny(name, Node.ANY, Node.ANY, Node.ANY);
    }

    @Override
    public PrefixMap prefixes() {
        return stored.prefixes();
    }

    @Override
    public boolean supportsTransactions() {
        return false;
    }

    @Override
    public boolean supportsTransactionAbort() {
        return false;
    }

    /** Throws if the disk filled or the owner gave up, even if the work caught that. */
    void finish() {
        guard.beforeFinish();
    }

    @Override
    public void close() {
        try {
            changes.abort();
        } finally {
            scratch.leave();
        }
    }

    private static Quad tombstone(Quad quad) {
        return Quad.create(
                NodeFactory.createURI("urn:accessio:deleted:"
                        + (quad.isDefaultGraph() ? "" : quad.getGraph().getURI())),
                quad.asTriple());
    }

    private static int mark(Node subject) {
        return Math.floorMod(subject.hashCode(), MARKS);
    }
}
