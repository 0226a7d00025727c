package org.accessio.store;

import java.nio.file.Path;
import java.util.BitSet;
import org.accessio.text.Messages;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.util.NodeUtils;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;

/** Statements name their terms by number. Each must be readable, and be found again in the index of terms. */
final class TermComparison {
    // A term's number is its place in the file, where none is shorter than this.
    private static final int SHORTEST_TERM = 4;

    private final NodeTable terms;
    private final Path folder;
    private final BitSet seen = new BitSet();

    TermComparison(Generation generation) {
        // Behind the cache, which would answer for a file that has been damaged since.
        terms = generation
                .dataset()
                .getTripleTable()
                .getNodeTupleTable()
                .getNodeTable()
                .baseNodeTable();
        folder = generation.files().path();
    }

    void check(NodeId id) {
        if (!id.isPtr()) {
            return;
        }
        int place = Math.toIntExact(id.getPtrLocation() / SHORTEST_TERM);
        if (!seen.get(place)) {
            seen.set(place);
            if (!isSound(id)) {
                throw new Damaged(Messages.get("store.damaged.indexes", "nodes", "nodes-data", folder));
            }
        }
    }

    /** A number may be read back in another form than it was indexed in, so only names and texts are looked up. */
    private boolean isSound(NodeId id) {
        try {
            Node term = terms.getNodeForNodeId(id);
            return term != null
                    && (!(term.isURI() || NodeUtils.isSimpleString(term))
                            || terms.getNodeIdForNode(term).isPtr());
        } catch (RuntimeException | InternalError | StackOverflowError unreadable) {
            return false;
        }
    }
}
