package org.accessio.store;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.accessio.text.Messages;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.dboe.index.RangeIndex;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.lib.TupleLib;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;

/** Each of TDB2's indexes holds every statement, in an order of its own. This reads them all, in a read transaction. */
final class IndexComparison {
    private record Content(long count, long digest) {}

    private IndexComparison() {}

    /** The number of statements, or {@link Damaged}. */
    static long of(Generation generation) {
        return compare(generation, new TermComparison(generation)::check);
    }

    /** Without reading the terms, for a compaction: that copies from one index, and deletes the others. */
    static long ofIndexes(Generation generation) {
        return compare(generation, id -> {});
    }

    /**
     * A quick look at a store that has just been opened, which is closed again if it is damaged. A file that was copied
     * only in part can have its length, and read as empty. So the first and last statements of each index are looked up.
     */
    static Generation sampled(Generation generation) {
        try {
            Txn.executeRead(generation.dataset(), () -> {
                TermComparison terms = new TermComparison(generation);
                tables(generation).forEach(it -> sample(it, generation.files().path(), terms));
            });
            return generation;
        } catch (RuntimeException e) {
            generation.close();
            throw e;
        }
    }

    private static void sample(TupleIndex[] indexes, Path folder, TermComparison terms) {
        for (TupleIndex index : indexes) {
            RangeIndex tree = ((TupleIndexRecord) index.baseTupleIndex()).getRangeIndex();
            for (var end : Stream.of(tree.minKey(), tree.maxKey())
                    .filter(Objects::nonNull)
                    .toList()) {
                Tuple<NodeId> statement = TupleLib.tuple(end, index.getMapping());
                statement.forEach(terms::check);
                for (TupleIndex other : indexes) {
                    if (!other.find(statement).hasNext()) {
                        throw new Damaged(
                                Messages.get("store.damaged.indexes", index.getName(), other.getName(), folder));
                    }
                }
            }
        }
    }

    private static Stream<TupleIndex[]> tables(Generation generation) {
        return Stream.of(
                        generation.dataset().getTripleTable(),
                        generation.dataset().getQuadTable())
                .map(it -> it.getNodeTupleTable().getTupleTable().getIndexes());
    }

    private static long compare(Generation generation, Consumer<NodeId> terms) {
        return tables(generation)
                .mapToLong(it -> compare(it, generation.files().path(), terms))
                .sum();
    }

    private static long compare(TupleIndex[] indexes, Path folder, Consumer<NodeId> terms) {
        Content first = content(indexes[0], folder, terms);
        for (int at = 1; at < indexes.length; at++) {
            if (!content(indexes[at], folder, id -> {}).equals(first)) {
                throw new Damaged(
                        Messages.get("store.damaged.indexes", indexes[0].getName(), indexes[at].getName(), folder));
            }
        }
        return first.count();
    }

    private static Content content(TupleIndex index, Path folder, Consumer<NodeId> terms) {
        long count = 0;
        long digest = 0;
        try {
            for (Iterator<Tuple<NodeId>> all = index.all(); all.hasNext(); count++) {
                long hash = 0;
                for (NodeId id : all.next()) {
                    terms.accept(id);
                    hash = Long.rotateLeft((hash + id.hashCode()) * 0x9E3779B97F4A7C15L, 29);
                }
                digest += hash;
            }
        } catch (Damaged damaged) {
            throw damaged;
        } catch (RuntimeException | InternalError | StackOverflowError e) {
            throw new Damaged(Messages.get("store.damaged.unreadable", folder.resolve(index.getName() + ".dat")));
        }
        return new Content(count, digest);
    }
}
