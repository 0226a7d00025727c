package org.accessio.exchange.layout;

import java.util.List;
import org.accessio.text.Folding;
import org.jspecify.annotations.Nullable;

/** A column of a table, and what it was matched to. */
record Column(int index, String heading, List<String> samples, Rule rule) {
    /** Cells are kept in sets, and the samples and the rule are slow to hash. */
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column it && index == it.index && heading.equals(it.heading) && rule.equals(it.rule);
    }

    Target target() {
        return rule.target();
    }

    boolean is(Rule.Option option) {
        return rule.is(option);
    }

    Column meaning(Rule other) {
        return new Column(index, heading, samples, other);
    }

    Column to(Target other) {
        return meaning(rule.to(other));
    }

    /** Whether a heading or a column letter typed by the user names this column. */
    boolean isCalled(String name) {
        return heading.equals(name)
                || (!Folding.key(name).isEmpty()
                        && Folding.key(name).equals(Folding.key(heading))
                        && !name.contains("."));
    }
}
