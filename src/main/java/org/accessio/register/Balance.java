package org.accessio.register;

import java.util.List;
import org.accessio.holding.Extent;
import org.accessio.holding.Holdings;
import org.accessio.holding.Removal;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;

/**
 * How much was received and removed, without regard to scope, status or the extents retained and removed.
 *
 * @deprecated ask {@link Register#holdings}
 */
@Deprecated
@SuppressWarnings("InlineMeSuggester")
public record Balance(Totals received, Totals removed, int unmeasured) {
    public static Balance of(StoredRecord record, List<StoredRecord> deaccessions) {
        Holdings<StoredRecord> holdings = new Holdings<>(record, deaccessions, (term, meaning) -> false);
        return new Balance(holdings.received().totals(), holdings.removed().totals(), (int) holdings.removals().stream()
                .filter(it -> !it.extent().complete())
                .count());
    }

    public static Totals extentOf(StoredRecord record) {
        return Extent.of(record).totals();
    }

    public static boolean isMeasured(StoredRecord record) {
        return Extent.of(record).complete();
    }

    public static boolean removesTheWhole(StoredRecord deaccession) {
        return Removal.isWhole(deaccession);
    }

    public Totals remaining() {
        return received.minus(removed).plus(excess()).only(this::wasReceived);
    }

    public Totals excess() {
        return removed.minus(received).positive().only(this::wasReceived);
    }

    public Totals unmatched() {
        return removed.only(it -> !wasReceived(it));
    }

    private boolean wasReceived(Measure measure) {
        return new Extent(received, true).has(measure.unit());
    }
}
