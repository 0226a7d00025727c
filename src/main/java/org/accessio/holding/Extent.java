package org.accessio.holding;

import java.util.List;
import java.util.Optional;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.measure.UnitSystem;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * How much material there is.
 *
 * @param complete false if something is missing from the totals, because it is unknown or could not be read
 */
public record Extent(Totals totals, boolean complete) {
    public static final Extent NOTHING = new Extent(Totals.NONE, true);

    /** What a deaccession says that it removed, or what another record received. */
    public static Extent of(Recorded record) {
        return sum(record, entries(record));
    }

    /** The entries behind {@link #of}. On any record but a deaccession, those of type Extent received or of no type. */
    public static List<Entry> entries(Recorded record) {
        return record.content().entries(Keys.EXTENT).stream()
                .filter(it -> record.type() == RecordType.DEACCESSION
                        || !it.has(Keys.EXTENT_TYPE)
                        || it.is(Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED))
                .toList();
    }

    /** Those entries in the archivist's words. */
    public static List<String> texts(Recorded record) {
        return entries(record).stream()
                .flatMap(it -> it.texts(Keys.QUANTITY_AND_UNIT_OF_MEASURE).stream())
                .toList();
    }

    /** Nothing if the record has no extent of the type. */
    static Extent ofType(Recorded record, String type) {
        List<Entry> entries = record.content().entries(Keys.EXTENT).stream()
                .filter(it -> it.is(Keys.EXTENT_TYPE, type))
                .toList();
        return entries.isEmpty() ? NOTHING : sum(record, entries);
    }

    public Extent plus(Extent other) {
        return new Extent(totals.plus(other.totals), complete && other.complete);
    }

    public boolean has(Unit unit) {
        return totals.measures().stream().anyMatch(it -> it.unit().equals(unit));
    }

    /** The totals, or that there is nothing, or that nothing was measured. */
    public Words describe(UnitSystem units) {
        return totals.isEmpty()
                ? Messages.get(complete ? "record.nothing" : "record.notMeasured")
                : totals.describe(units);
    }

    private static Extent sum(Recorded record, List<Entry> entries) {
        List<Optional<List<Measure>>> readings = entries.stream()
                .map(it -> record.readExtent(
                                it.text(Keys.QUANTITY_AND_UNIT_OF_MEASURE).orElse(""))
                        .understood())
                .toList();
        return new Extent(
                Totals.of(readings.stream()
                        .flatMap(Optional::stream)
                        .flatMap(List::stream)
                        .toList()),
                !readings.isEmpty() && readings.stream().allMatch(Optional::isPresent));
    }
}
