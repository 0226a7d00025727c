package org.accessio.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.dboe.transaction.txn.Transaction;
import org.apache.jena.sparql.util.Symbol;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.GraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statements of one graph at one moment of the store. A property that is looked up often is read into memory,
 * once the lookups so far have cost about what that does. The next commit starts afresh.
 */
final class Lookups {
    private static final Symbol LATEST = Symbol.create("urn:accessio:lookups");
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long MOST_ROWS = HEAP / 1000;
    private static final int FIRST_TRY = 128;
    private static final int ROWS_PER_LOOKUP = 32;

    private final NodeTupleTable statements;
    private final @Nullable NodeId graph;
    private final @Nullable Moment moment;

    private record Key(@Nullable NodeId graph, NodeId property) {}

    /** What all the queries at one commit share. */
    private record Moment(long version, Map<Key, AtomicLong> counts, Cache<Key, PropertyTable> tables) {
        Moment(long version) {
            this(
                    version,
                    new ConcurrentHashMap<>(),
                    Caffeine.newBuilder()
                            .softValues()
                            .maximumWeight(HEAP / 8)
                            .weigher((Key key, PropertyTable table) -> table.size() * PropertyTable.BYTES_PER_ROW)
                            .build());
        }
    }

    Lookups(GraphTDB view) {
        statements = view.getNodeTupleTable();
        graph = statements.getTupleLen() == 3 ? null : statements.getNodeTable().getNodeIdForNode(view.getGraphName());
        moment = moment(view.getDSG());
    }

    /** A writer, or a reader of an earlier moment than the latest, shares nothing. */
    private static @Nullable Moment moment(DatasetGraphTDB dataset) {
        Transaction transaction = dataset.getTxnSystem().getThreadTransaction();
        if (transaction == null || transaction.isWriteTxn()) {
            return null;
        }
        Moment latest = dataset.getContext().get(LATEST);
        if (latest == null || latest.version() < transaction.getDataVersion()) {
            latest = new Moment(transaction.getDataVersion());
            dataset.getContext().set(LATEST, latest);
        }
        return latest.version() == transaction.getDataVersion() ? latest : null;
    }

    NodeTable nodes() {
        return statements.getNodeTable();
    }

    /** One pattern's way to the statements, which keeps the table that it has found. */
    final class Cursor {
        private @Nullable NodeId known;
        private @Nullable PropertyTable table;

        /** Triples or quads, with null for any node. They may include some with another object than the one given. */
        Iterator<Tuple<NodeId>> find(@Nullable NodeId subject, @Nullable NodeId property, @Nullable NodeId object) {
            if (property == null || (subject == null && object == null)) {
                return stored(subject, property, object);
            }
            if (table == null || !property.equals(known)) {
                known = property;
                table = table(property);
            }
            return table == null ? stored(subject, property, object) : table.find(subject, property, object);
        }
    }

    private @Nullable PropertyTable table(NodeId property) {
        if (moment == null) {
            return null;
        }
        Key key = new Key(graph, property);
        PropertyTable table = moment.tables().getIfPresent(key);
        if (table == null) {
            AtomicLong lookups = moment.counts().computeIfAbsent(key, unused -> new AtomicLong());
            long count = lookups.incrementAndGet();
            if (count >= FIRST_TRY && Long.bitCount(count) == 1 && count * ROWS_PER_LOOKUP <= 2 * MOST_ROWS) {
                table = PropertyTable.of(stored(null, property, null), Math.min(MOST_ROWS, count * ROWS_PER_LOOKUP))
                        .orElse(null);
                if (table != null) {
                    lookups.set(0);
                    moment.tables().put(key, table);
                }
            }
        }
        return table;
    }

    private Iterator<Tuple<NodeId>> stored(
            @Nullable NodeId subject, @Nullable NodeId property, @Nullable NodeId object) {
        if (graph != null && NodeId.isDoesNotExist(graph)) {
            return Collections.emptyIterator();
        }
        return statements.find(
                graph == null
                        ? TupleFactory.create3(subject, property, object)
                        : TupleFactory.create4(graph, subject, property, object));
    }
}
