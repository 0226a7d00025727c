package org.accessio.store;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.jena.atlas.lib.Bytes;
import org.apache.jena.graph.Node;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.nodetable.NodeTable;

/** The numbers by which TDB2's indexes know terms. A negative one is a date or a quantity itself, in any store. */
record TermNumbers(NodeTable table) {
    // Other numbers are places in a file, which never gets this long.
    static final long ANY = Long.MAX_VALUE;
    static final long ABSENT = Long.MAX_VALUE - 1;

    private static final int BITS = 16;
    /** Making a date's term takes longer than finding its statement, and the same few thousand come up again and again. */
    private static final AtomicReferenceArray<Unpacked> RECENT = new AtomicReferenceArray<>(1 << BITS);

    private record Unpacked(long number, Node term) {}

    long of(Node term) {
        NodeId id = table.getNodeIdForNode(term);
        if (NodeId.isDoesNotExist(id)) {
            return ABSENT;
        }
        byte[] bytes = new byte[Long.BYTES];
        NodeIdFactory.set(id, bytes);
        return Bytes.getLong(bytes);
    }

    Node term(long number) {
        if (number >= 0) {
            return table.getNodeForNodeId(NodeIdFactory.createPtr(number));
        }
        int slot = scattered(number) >>> (Integer.SIZE - 1 - BITS);
        Unpacked known = RECENT.get(slot);
        if (known == null || known.number() != number) {
            known = new Unpacked(number, table.getNodeForNodeId(NodeIdFactory.get(Bytes.packLong(number))));
            RECENT.lazySet(slot, known);
        }
        return known.term();
    }

    /** A hash of 31 bits. */
    static int scattered(long number) {
        return (int) (((number ^ (number >>> 29)) * 0x9E3779B97F4A7C15L) >>> 33);
    }
}
