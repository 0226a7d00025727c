package org.accessio.store;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one property at one moment, as {@link TermNumbers} in memory. Looking a subject up here takes a
 * twentieth of the time that it takes in a B+tree, and scanning a statement in takes about as little.
 */
final class PropertyTable {
    /** Two numbers, and a place in each of two hash tables. */
    static final int BYTES_PER_ROW = 40;

    private final long[] subjects;
    private final long[] objects;
    // Most properties are only ever followed one way. Two threads that both make one lose nothing but time.
    private volatile @Nullable Chains bySubject;
    private volatile @Nullable Chains byObject;

    private PropertyTable(long[] subjects, long[] objects) {
        this.subjects = subjects;
        this.objects = objects;
    }

    /** Empty if there are more than so many statements. */
    static Optional<PropertyTable> of(Iterator<long[]> statements, long most) {
        long[] subjects = new long[1024];
        long[] objects = new long[subjects.length];
        int count = 0;
        for (; statements.hasNext(); count++) {
            if (count == most) {
                return Optional.empty();
            }
            if (count == subjects.length) {
                subjects = Arrays.copyOf(subjects, 2 * count);
                objects = Arrays.copyOf(objects, 2 * count);
            }
            long[] statement = statements.next();
            subjects[count] = statement[0];
            objects[count] = statement[2];
        }
        return Optional.of(new PropertyTable(Arrays.copyOf(subjects, count), Arrays.copyOf(objects, count)));
    }

    int size() {
        return subjects.length;
    }

    /** The statements with a subject or, if that is any, with an object, in the order that the store would give. */
    Iterator<long[]> find(long subject, long property, long object) {
        Chains chains = subject == TermNumbers.ANY ? byObject() : bySubject();
        return new Iterator<>() {
            private int row = chains.first(subject == TermNumbers.ANY ? object : subject);

            @Override
            public boolean hasNext() {
                return row >= 0;
            }

            @Override
            public long[] next() {
                long[] found = {subjects[row], property, objects[row]};
                row = chains.after(row);
                return found;
            }
        };
    }

    private Chains bySubject() {
        Chains chains = bySubject;
        if (chains == null) {
            chains = new Chains(subjects);
            bySubject = chains;
        }
        return chains;
    }

    private Chains byObject() {
        Chains chains = byObject;
        if (chains == null) {
            chains = new Chains(objects);
            byObject = chains;
        }
        return chains;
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
            int slot = TermNumbers.scattered(value) % firsts.length;
            while (firsts[slot] >= 0 && values[firsts[slot]] != value) {
                slot = (slot + 1) % firsts.length;
            }
            return slot;
        }
    }
}
