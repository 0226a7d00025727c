package org.accessio.store;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.Bytes;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.dboe.index.RangeIndex;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.store.tupletable.TupleTable;
import org.jspecify.annotations.Nullable;

/** The statements of one graph as three {@link TermNumbers} each, read straight from the keys of TDB2's indexes. */
final class IndexScan {
    private final TupleTable indexes;
    private final TermNumbers numbers;
    private final long graph;

    /** The places of a statement, in the order in which an index has them. */
    private enum Order {
        SPO(0, 1, 2),
        POS(1, 2, 0),
        OSP(2, 0, 1);

        private final int first;
        private final int second;
        private final int third;
        private final String inGraph = "G" + name();

        Order(int first, int second, int third) {
            this.first = first;
            this.second = second;
            this.third = third;
        }

        /** The one that starts with all that is given. */
        static Order of(boolean subject, boolean property, boolean object) {
            return object && !property ? OSP : property && !subject ? POS : SPO;
        }
    }

    /** The name counts only in a table of quads. */
    IndexScan(NodeTupleTable statements, Node name) {
        indexes = statements.getTupleTable();
        numbers = new TermNumbers(statements.getNodeTable());
        graph = statements.getTupleLen() == 3 ? TermNumbers.ANY : numbers.of(name);
    }

    TermNumbers numbers() {
        return numbers;
    }

    /** {@link TermNumbers#ANY} for the default graph. */
    long graph() {
        return graph;
    }

    /** As {@link org.apache.jena.graph.Graph#find}. */
    Iterator<Triple> find(@Nullable Node subject, @Nullable Node property, @Nullable Node object) {
        return Iter.map(
                find(number(subject), number(property), number(object)),
                it -> Triple.create(term(subject, it[0]), term(property, it[1]), term(object, it[2])));
    }

    private long number(@Nullable Node given) {
        return given == null || !given.isConcrete() ? TermNumbers.ANY : numbers.of(given);
    }

    /** A literal may be stored in another form than was asked for, as 2.5 is for 2.50. */
    private Node term(@Nullable Node given, long number) {
        return given != null && given.isURI() ? given : numbers.term(number);
    }

    Iterator<long[]> find(long subject, long property, long object) {
        if (graph == TermNumbers.ABSENT
                || subject == TermNumbers.ABSENT
                || property == TermNumbers.ABSENT
                || object == TermNumbers.ABSENT) {
            return Collections.emptyIterator();
        }
        Order order = Order.of(subject != TermNumbers.ANY, property != TermNumbers.ANY, object != TermNumbers.ANY);
        int start = graph == TermNumbers.ANY ? 0 : Long.BYTES;
        int length = start + 3 * Long.BYTES;
        long[] pattern = {subject, property, object};
        ByteBuffer least = ByteBuffer.allocate(length);
        for (long given : new long[] {graph, pattern[order.first], pattern[order.second], pattern[order.third]}) {
            if (given != TermNumbers.ANY) {
                least.putLong(given);
            }
        }
        Record beyond = least.position() == 0 ? null : new Record(after(least.array(), least.position()), null);
        return index(start == 0 ? order.name() : order.inGraph)
                .iterator(new Record(least.array(), null), beyond, (block, entry, key, unused) -> {
                    int at = entry * length;
                    if (key != null) {
                        block.get(at, key);
                    }
                    long[] statement = new long[3];
                    statement[order.first] = block.getLong(at + start);
                    statement[order.second] = block.getLong(at + start + Long.BYTES);
                    statement[order.third] = block.getLong(at + start + 2 * Long.BYTES);
                    return statement;
                });
    }

    /** The first key that does not start with so many bytes of this one. */
    private static byte[] after(byte[] key, int given) {
        byte[] next = key.clone();
        Bytes.setLong(Bytes.getLong(key, given - Long.BYTES) + 1, next, given - Long.BYTES);
        return next;
    }

    private RangeIndex index(String name) {
        return ((TupleIndexRecord) indexes.selectIndex(name).baseTupleIndex()).getRangeIndex();
    }
}
