package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;

/**
 * How much of an accession or resource was received, and how much its own deaccessions removed.
 *
 * @param unmeasured how many of those deaccessions have no extent, or one that could not be read
 */
public record Balance(Totals received, Totals removed, int unmeasured) {
    public static Balance of(StoredRecord record, List<StoredRecord> deaccessions) {
        Totals removed = Totals.NONE;
        int unmeasured = 0;
        for (StoredRecord deaccession : deaccessions) {
            removed = removed.plus(extentOf(deaccession));
            unmeasured += isMeasured(deaccession) ? 0 : 1;
        }
        return new Balance(extentOf(record), removed, unmeasured);
    }

    /** What a deaccession removed, or what another record received. */
    public static Totals extentOf(StoredRecord record) {
        List<Measure> measures = new ArrayList<>();
        readings(record).forEach(it -> it.ifPresent(measures::addAll));
        return Totals.of(measures);
    }

    /** Whether {@link #extentOf} is the whole of it. */
    public static boolean isMeasured(StoredRecord record) {
        List<Optional<List<Measure>>> readings = readings(record);
        return !readings.isEmpty() && readings.stream().allMatch(Optional::isPresent);
    }

    /** Whether a deaccession took all of its record, whatever was measured. */
    public static boolean removesTheWhole(StoredRecord deaccession) {
        return deaccession.content().is(Keys.DEACCESSION_SCOPE, KnownTerms.WHOLE);
    }

    /** What remains of each kind that was received. */
    public Totals remaining() {
        return Totals.of(received.minus(removed).measures().stream()
                .filter(this::wasReceived)
                .toList());
    }

    /** By how much more of a kind was removed than received. */
    public Totals excess() {
        return Totals.of(removed.minus(received).measures().stream()
                .filter(it -> wasReceived(it) && it.quantity().signum() > 0)
                .toList());
    }

    /** What was removed in a kind of unit that nothing was received in, and so cannot be taken off. */
    public Totals unmatched() {
        return Totals.of(
                removed.measures().stream().filter(it -> !wasReceived(it)).toList());
    }

    private boolean wasReceived(Measure measure) {
        return received.measures().stream().anyMatch(it -> it.unit().equals(measure.unit()));
    }

    private static List<Optional<List<Measure>>> readings(StoredRecord record) {
        return record.content().entries(Keys.EXTENT).stream()
                .filter(it -> counts(it, record.type()))
                .map(it -> record.readings()
                        .extent(it.text(Keys.QUANTITY_AND_UNIT_OF_MEASURE).orElse(""))
                        .understood())
                .toList();
    }

    private static boolean counts(Entry extent, RecordType type) {
        return type == RecordType.DEACCESSION
                || extent.is(Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED)
                || (type != RecordType.ACCESSION && !extent.has(Keys.EXTENT_TYPE));
    }
}
