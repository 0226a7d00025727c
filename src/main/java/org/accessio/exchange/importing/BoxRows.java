package org.accessio.exchange.importing;

import java.util.List;
import java.util.Set;
import org.accessio.exchange.incoming.Finding;
import org.accessio.holding.Extent;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** A row that has no number and nothing but a box's barcode and details is about that box, and is no new accession. */
final class BoxRows {
    private static final Set<String> OF_A_BOX = Set.of(Keys.CONTAINER, Keys.STORAGE_LOCATION, Keys.GENERAL_NOTE);

    private BoxRows() {}

    static boolean isOne(Candidate row) {
        List<Entry> boxes = row.content().entries(Keys.CONTAINER);
        return row.incoming().id().isEmpty()
                && OF_A_BOX.containsAll(row.content().keys())
                && boxes.size() == 1
                && boxes.getFirst().has(Keys.BARCODE);
    }

    static void update(Candidate row, Register register, Batch batch, ImportOptions options, Tally tally) {
        Entry given = row.content().entries(Keys.CONTAINER).getFirst();
        Entry box = row.content()
                .text(Keys.STORAGE_LOCATION)
                .filter(unused -> !given.has(Keys.CONTAINER_LOCATION))
                .map(it -> given.with(Keys.CONTAINER_LOCATION, it))
                .orElse(given);
        String barcode = box.text(Keys.BARCODE).orElseThrow();
        List<RecordId> holders = register.inUse().withBarcode(barcode);
        try {
            if (holders.size() != 1 || !options.has(ImportOptions.Choice.UPDATE_EXISTING)) {
                throw new Refusal(Messages.get(
                        holders.isEmpty()
                                ? "shelf.unknown"
                                : holders.size() > 1 ? "shelf.ambiguous" : "import.boxExists",
                        barcode));
            }
            long version = register.get(holders.getFirst()).version();
            StoredRecord saved = batch.amend(
                    holders.getFirst(),
                    "",
                    content -> content.mapEntries(
                            Keys.CONTAINER,
                            it -> it.is(Keys.BARCODE, barcode)
                                    ? box.keys().stream()
                                            .reduce(
                                                    it,
                                                    (entry, key) -> entry.with(key, box.all(key)),
                                                    (first, second) -> second)
                                    : it));
            if (saved.version() == version) {
                tally.skipped();
            } else {
                tally.saved(saved, Extent.NOTHING, false, List.of());
            }
        } catch (Refusal refusal) {
            tally.note(row.problem(Finding.error("", barcode, refusal.words())));
        }
    }
}
