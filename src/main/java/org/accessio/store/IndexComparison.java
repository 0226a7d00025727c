package org.accessio.store;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.accessio.text.Messages;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;

/** Each of TDB2's indexes holds every statement, in an order of its own. This reads them all, in a read transaction. */
final class IndexComparison {
    private record Content(long count, long digest) {}

    private IndexComparison() {}

    /** The number of statements, or {@link Damaged}. */
    static long of(Generation generation) {
        return Stream.of(
                        generation.dataset().getTripleTable(),
                        generation.dataset().getQuadTable())
                .mapToLong(it -> compare(
                        it.getNodeTupleTable().getTupleTable().getIndexes(),
                        generation.files().path()))
                .sum();
    }

    private static long compare(TupleIndex[] indexes, Path folder) {
        Content first = content(indexes[0], folder);
        for (int at = 1; at < indexes.length; at++) {
            if (!content(indexes[at], folder).equals(first)) {
                throw new Damaged(
                        Messages.get("store.damaged.indexes", indexes[0].getName(), indexes[at].getName(), folder));
            }
        }
        return first.count();
    }

    private static Content content(TupleIndex index, Path folder) {
        long count = 0;
        long digest = 0;
        try {
            for (Iterator<Tuple<NodeId>> all = index.all(); all.hasNext(); count++) {
                long hash = 0;
                for (NodeId id : all.next()) {
                    hash = Long.rotateLeft((hash + id.hashCode()) * 0x9E3779B97F4A7C15L, 29);
                }
                digest += hash;
            }
        } catch (RuntimeException | InternalError | StackOverflowError e) {
            throw new Damaged(Messages.get("store.damaged.unreadable", folder.resolve(index.getName() + ".dat")));
        }
        return new Content(count, digest);
    }
}
