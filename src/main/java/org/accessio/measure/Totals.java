package org.accessio.measure;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** Exact sums, one for each kind of unit. A sum is approximate when anything in it was. */
public final class Totals {
    public static final Totals NONE = new Totals(List.of());

    private final List<Measure> measures;

    private Totals(List<Measure> measures) {
        this.measures = measures;
    }

    public static Totals of(Collection<Measure> measures) {
        Map<Unit, Measure> sums = new TreeMap<>();
        for (Measure measure : measures) {
            sums.merge(
                    measure.unit(),
                    measure,
                    (a, b) ->
                            new Measure(a.quantity().add(b.quantity()), a.unit(), a.approximate() || b.approximate()));
        }
        return new Totals(List.copyOf(sums.values()));
    }

    public Totals plus(Totals other) {
        return of(Stream.concat(measures.stream(), other.measures.stream()).toList());
    }

    /** What is left of each kind: zero when all is gone, and negative when more was taken than there was. */
    public Totals minus(Totals other) {
        return plus(new Totals(other.measures.stream()
                .map(it -> new Measure(it.quantity().negate(), it.unit(), it.approximate()))
                .toList()));
    }

    /** One measure for each kind: length, volume, data, then counted things alphabetically. */
    public List<Measure> measures() {
        return measures;
    }

    /** The sum of one kind; zero when there is none. */
    public BigDecimal quantity(Unit unit) {
        return measures.stream()
                .filter(it -> it.unit().equals(unit))
                .map(Measure::quantity)
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }

    public Totals only(Predicate<Measure> wanted) {
        return new Totals(measures.stream().filter(wanted).toList());
    }

    /** The kinds of which there is more than nothing. */
    public Totals positive() {
        return only(it -> it.quantity().signum() > 0);
    }

    public Totals nonZero() {
        return only(it -> it.quantity().signum() != 0);
    }

    public boolean isEmpty() {
        return measures.isEmpty();
    }

    /** The sums for people, such as "3.548 m; 2 boxes"; no words at all when there are none. */
    public Words describe(UnitSystem system) {
        List<Words> parts = measures.stream().map(it -> it.describe(system)).toList();
        return new Words(
                Words.join("; ", parts).english(), Words.join(" ; ", parts).french());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Totals totals && measures.equals(totals.measures);
    }

    @Override
    public int hashCode() {
        return measures.hashCode();
    }

    @Override
    public String toString() {
        return describe(UnitSystem.METRIC).english();
    }
}
