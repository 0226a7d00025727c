package org.accessio.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.dboe.transaction.txn.Transaction;
import org.apache.jena.sparql.util.Symbol;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.GraphTDB;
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

    private final IndexScan stored;
    private final boolean whole;
    private final @Nullable Moment moment;

    private record Key(long graph, long property) {}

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

    /** For a query that goes through the whole register, a property is read at its first lookup. */
    Lookups(GraphTDB view, boolean whole) {
        this.whole = whole;
        stored = new IndexScan(view.getNodeTupleTable(), view.getGraphName());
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

    TermNumbers numbers() {
        return stored.numbers();
    }

    /** One pattern's way to the statements, which keeps the table that it has found. */
    final class Cursor {
        private long known = TermNumbers.ANY;
        private @Nullable PropertyTable table;

        /** They may include some with another object than the one given. */
        Iterator<long[]> find(long subject, long property, long object) {
            if (property == TermNumbers.ANY || (subject == TermNumbers.ANY && object == TermNumbers.ANY)) {
                return stored.find(subject, property, object);
            }
            if (table == null || property != known) {
                table = table(property, whole && property != known);
                known = property;
            }
            return table == null ? stored.find(subject, property, object) : table.find(subject, property, object);
        }
    }

    private @Nullable PropertyTable table(long property, boolean atOnce) {
        if (moment == null) {
            return null;
        }
        Key key = new Key(stored.graph(), property);
        PropertyTable table = moment.tables().getIfPresent(key);
        if (table == null) {
            AtomicLong lookups = moment.counts().computeIfAbsent(key, unused -> new AtomicLong());
            long count = lookups.incrementAndGet();
            if (atOnce
                    || (count >= FIRST_TRY && Long.bitCount(count) == 1 && count * ROWS_PER_LOOKUP <= 2 * MOST_ROWS)) {
                table = PropertyTable.of(
                                stored.find(TermNumbers.ANY, property, TermNumbers.ANY),
                                atOnce ? MOST_ROWS : Math.min(MOST_ROWS, count * ROWS_PER_LOOKUP))
                        .orElse(null);
                if (table != null) {
                    lookups.set(0);
                    moment.tables().put(key, table);
                }
            }
        }
        return table;
    }
}
