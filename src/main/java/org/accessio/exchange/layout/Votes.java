package org.accessio.exchange.layout;

import java.util.Optional;

/** Counts the values of a column that can be read in only one of two ways. */
final class Votes<T> {
    /** One slip among this many does not put a column in doubt. */
    private static final int OVERWHELMING = 20;

    private final T one;
    private final T other;
    private long forOne;
    private long forOther;

    Votes(T one, T other) {
        this.one = one;
        this.other = other;
    }

    void add(T way) {
        if (way.equals(one)) {
            forOne++;
        } else {
            forOther++;
        }
    }

    Optional<T> winner() {
        if (forOne > forOther * OVERWHELMING) {
            return Optional.of(one);
        }
        return forOther > forOne * OVERWHELMING ? Optional.of(other) : Optional.empty();
    }
}
