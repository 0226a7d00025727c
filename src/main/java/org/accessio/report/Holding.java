package org.accessio.report;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.accessio.measure.DateRange;
import org.accessio.register.Audience;
import org.accessio.register.Balance;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.Figure.Amount;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;

/**
 * An accession or resource with its own deaccessions, oldest first, as one audience sees them.
 */
record Holding(StoredRecord record, List<StoredRecord> deaccessions) {
    static Holding of(RecordId id, Register register, Audience audience) {
        return new Holding(
                audience.view(register.get(id), register.schema()),
                register.referrers(id, RecordType.DEACCESSION).stream()
                        .map(it -> audience.view(it, register.schema()))
                        .sorted(Comparator.comparing(
                                it -> it.date().map(DateRange::earliest).orElse(LocalDate.MAX)))
                        .toList());
    }

    Amount received() {
        return new Amount(balance().received(), Balance.isMeasured(record) ? 0 : 1);
    }

    Amount removed() {
        return new Amount(balance().removed(), balance().unmeasured());
    }

    /** Nothing remains after a deaccession of the whole, whatever was measured. */
    Figure remaining() {
        boolean gone = deaccessions.stream().anyMatch(Balance::removesTheWhole);
        return gone
                ? Figure.Phrase.of(Messages.get("report.nothingRemains"))
                : received().less(removed());
    }

    private Balance balance() {
        return Balance.of(record, deaccessions);
    }
}
