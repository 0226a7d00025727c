package org.accessio.store;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.jena.atlas.lib.Bytes;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one property at one moment, as TDB2's node numbers in memory. Looking a subject up here takes a
 * twentieth of the time that it takes in a B+tree, and scanning a statement in takes about as little.
 */
final class PropertyTable {
    /** Two numbers, and a place in each of two hash tables. */
    static final int BYTES_PER_ROW = 40;

    private final long[] subjects;
    private final long[] objects;
    private final Chains bySubject;
    private final Chains byObject;

    private PropertyTable(long[] subjects, long[] objects) {
        this.subjects = subjects;
        this.objects = objects;
        bySubject = new Chains(subjects);
        byObject = new Chains(objects);
    }

    /** Empty if there are more than so many statements, which are triples or quads. */
    static Optional<PropertyTable> of(Iterator<Tuple<NodeId>> statements, long most) {
        LongStream.Builder subjects = LongStream.builder();
        LongStream.Builder objects = LongStream.builder();
        for (long count = 0; statements.hasNext(); count++) {
            if (count == most) {
                return Optional.empty();
            }
            Tuple<NodeId> statement = statements.next();
            subjects.add(number(statement.get(statement.len() - 3)));
            objects.add(number(statement.get(statement.len() - 1)));
        }
        return Optional.of(
                new PropertyTable(subjects.build().toArray(), objects.build().toArray()));
    }

    int size() {
        return subjects.length;
    }

    /** As triples, in the order that the store would give. One of the subject and the object must be given. */
    Iterator<Tuple<NodeId>> find(@Nullable NodeId subject, NodeId property, @Nullable NodeId object) {
        Chains chains = subject == null ? byObject : bySubject;
        long wanted = number(subject == null ? Objects.requireNonNull(object) : subject);
        return new Iterator<>() {
            private int row = chains.first(wanted);

            @Override
            public boolean hasNext() {
                return row >= 0;
            }

            @Override
            public Tuple<NodeId> next() {
                Tuple<NodeId> found = subject == null
                        ? TupleFactory.create3(id(subjects[row]), property, object)
                        : TupleFactory.create3(subject, property, id(objects[row]));
                row = chains.after(row);
                return found;
            }
        };
    }

    private static long number(NodeId id) {
        byte[] bytes = new byte[Long.BYTES];
        NodeIdFactory.set(id, bytes);
        return Bytes.getLong(bytes);
    }

    private static NodeId id(long number) {
        return NodeIdFactory.get(Bytes.packLong(number));
    }

    /** An open hash table from a value to its first row, and from each row to the next with that value. */
    private static final class Chains {
        private final long[] values;
        private final int[] firsts;
        private final int[] nexts;

        Chains(long[] values) {
            this.values = values;
            firsts = new int[2 * values.length + 1];
            nexts = new int[values.length];
            Arrays.fill(firsts, -1);
            for (int row = values.length - 1; row >= 0; row--) {
                int slot = slot(values[row]);
                nexts[row] = firsts[slot];
                firsts[slot] = row;
            }
        }

        int first(long value) {
            return firsts[slot(value)];
        }

        int after(int row) {
            return nexts[row];
        }

        private int slot(long value) {
            int slot = (int) ((value * 0x9E3779B97F4A7C15L) >>> 33) % firsts.length;
            while (firsts[slot] >= 0 && values[firsts[slot]] != value) {
                slot = (slot + 1) % firsts.length;
            }
            return slot;
        }
    }
}
