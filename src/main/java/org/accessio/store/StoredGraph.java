package org.accessio.store;

import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.store.DatasetGraphSwitchable;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.GraphViewSwitchable;
import org.apache.jena.tdb2.store.TableBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/** One graph of whichever generation this thread reads. Jena's query engine knows the superclass, and joins fast on it. */
final class StoredGraph extends GraphViewSwitchable {
    private static final int SLICE = 1000;

    private final Generations generations;
    private final Node name;

    StoredGraph(Generations generations, Node name) {
        super(new DatasetGraphSwitchable(null, Location.mem(), generations), name);
        this.generations = generations;
        this.name = name;
    }

    @Override
    public Graph getBaseGraph() {
        return isDefaultGraph() ? generations.getDefaultGraph() : generations.getGraph(name);
    }

    /** Reading a record is mostly this, and Jena's own way to the indexes takes longer than the search in them. */
    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Node subject, Node property, Node object) {
        if (!generations.isInTransaction() || generations.isRehearsing()) {
            return super.graphBaseFind(subject, property, object);
        }
        DatasetGraphTDB dataset = generations.entered().dataset();
        TableBase table = isDefaultGraph() ? dataset.getTripleTable() : dataset.getQuadTable();
        return WrappedIterator.createNoRemove(
                new IndexScan(table.getNodeTupleTable(), name).find(subject, property, object));
    }

    /** Deletes triple by triple, so that the free space is watched meanwhile. */
    @Override
    public void clear() {
        for (List<Triple> slice = slice(); !slice.isEmpty(); slice = slice()) {
            slice.forEach(this::delete);
        }
    }

    private List<Triple> slice() {
        return Iter.take(find(), SLICE);
    }
}
