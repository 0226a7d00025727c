package org.accessio.exchange.importing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** Takes back an import, provided that nobody has built on it. */
final class Undo {
    private static final int MOST_NAMED = 5;

    private Undo() {}

    static void of(PastImport past, List<Change> changes, Register register, Batch batch) {
        Set<RecordId> own = changes.stream().map(Change::id).collect(Collectors.toSet());
        List<Change> touched = changes.stream()
                .filter(change -> isTouched(change, own, register))
                .toList();
        if (!touched.isEmpty()) {
            List<Words> names = touched.stream()
                    .limit(MOST_NAMED)
                    .map(it -> register.find(it.id())
                            .map(StoredRecord::heading)
                            .orElseGet(() -> Messages.get("import.undo.deleted")))
                    .toList();
            throw new Refusal(Messages.count("import.undo.touched", touched.size(), Words.join("; ", names)));
        }
        String note = Messages.get("import.stored.undone", String.join(", ", past.files()))
                .english();
        for (Change change : changes.reversed()) {
            if (!change.created()) {
                batch.restore(register.history().earlierVersions(change.id()).getLast(), note);
            } else if (change.version() == 1) {
                batch.discard(change.id(), change.version());
            } else {
                // The import brought back a deleted record, whose earlier history must stay.
                batch.delete(change.id(), change.version(), note);
            }
        }
        past.terms().forEach(batch.terms()::removeIfUnused);
    }

    private static boolean isTouched(Change change, Set<RecordId> own, Register register) {
        return register.find(change.id())
                        .filter(record -> record.version() == change.version())
                        .isEmpty()
                || (change.created() && !own.containsAll(register.referrers(change.id())));
    }
}
