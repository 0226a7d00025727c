package org.accessio.exchange.layout;

import java.util.EnumSet;
import java.util.Set;

/**
 * What a heading means in a layout.
 *
 * @param rank the order in which values are put together, whatever the order of the columns
 * @param label put before each value; may be empty
 */
record Rule(Target target, int rank, Set<Option> options, String label) {
    enum Option {
        /** The cell holds several values, separated by bars and paired by position with those of the entry's others. */
        PIPED,
        /** Each value is put after the heading. */
        LABELLED,
        /** The entry's note names the column, because its meaning is close to the element's but not the same. */
        NAMED,
        CONFIDENTIAL,
        /** The system takes any text here, so what is not a term already does not become one. */
        PROSE,
        /** The entry gives way to another of its kind in the same row. */
        FALLBACK,
        /** The heading has this meaning only if no other column has it. */
        WEAK,
        /** The user said so. */
        CHOSEN,
        /** Words of the heading suggest it, and the values agree. */
        CLUED,
        /** It may well be wrong, so it publishes no name and adds no term. */
        DOUBTFUL,
        /** Another column gives it this meaning. */
        BESIDE,
        /** The values are not what the heading suggests. */
        CONTRADICTED
    }

    static final int LAST = 1_000_000;

    static Rule of(Target target) {
        return new Rule(target, LAST, Set.of(), "");
    }

    boolean is(Option option) {
        return options.contains(option);
    }

    Rule to(Target other) {
        return new Rule(other, rank, options, label);
    }

    Rule with(Option option) {
        Set<Option> more = EnumSet.of(option);
        more.addAll(options);
        return new Rule(target, rank, more, label);
    }
}
