package org.accessio.store;

import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.store.DatasetGraphSwitchable;
import org.apache.jena.tdb2.store.GraphViewSwitchable;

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
