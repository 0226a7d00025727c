package org.accessio.measure;

import java.util.Comparator;
import java.util.List;

/** A kind of extent: length, volume, data, or a counted thing by its singular English name. A sum of money has the code of its currency. Kinds are never added. */
public record Unit(String symbol) implements Comparable<Unit> {
    public static final Unit METRE = new Unit("m");
    public static final Unit CUBIC_METRE = new Unit("m3");
    public static final Unit BYTE = new Unit("B");

    private static final List<Unit> MEASURED = List.of(METRE, CUBIC_METRE, BYTE);

    public boolean isCounted() {
        return !MEASURED.contains(this);
    }

    /** Length, volume and data come first, then counted things alphabetically. */
    @Override
    public int compareTo(Unit other) {
        return Comparator.comparingInt(Unit::rank).thenComparing(Unit::symbol).compare(this, other);
    }

    private int rank() {
        return isCounted() ? MEASURED.size() : MEASURED.indexOf(this);
    }
}
