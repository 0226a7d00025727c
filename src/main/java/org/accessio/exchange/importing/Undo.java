package org.accessio.exchange.importing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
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
            long now = register.get(change.id()).version();
            if (!change.created()) {
                batch.restore(
                        version(change.id(), change.version() - 1, register).orElseThrow(), note);
            } else if (change.version() == 1) {
                batch.discard(change.id(), now);
            } else {
                // The import brought back a deleted record, whose earlier history must stay.
                batch.delete(change.id(), now, note);
            }
        }
        past.terms().forEach(batch.terms()::removeIfUnused);
    }

    private static boolean isTouched(Change change, Set<RecordId> own, Register register) {
        return register.find(change.id())
                        .filter(record -> record.version() == change.version() || isBackAt(change, record, register))
                        .isEmpty()
                || (change.created() && !own.containsAll(register.referrers(change.id())));
    }

    /** Whether later imports changed the record and were undone in their turn. */
    private static boolean isBackAt(Change change, StoredRecord record, Register register) {
        String undone = Messages.get("import.stored.undone", ".+").english();
        String lastNote = record.content()
                .entries(Keys.CREATION_OR_REVISION)
                .getLast()
                .text(Keys.CREATION_OR_REVISION_NOTE)
                .orElse("");
        return lastNote.matches(undone)
                && version(change.id(), change.version(), register)
                        .filter(left -> left.content()
                                .without(Keys.CREATION_OR_REVISION)
                                .equals(record.content().without(Keys.CREATION_OR_REVISION)))
                        .isPresent();
    }

    private static Optional<StoredRecord> version(RecordId id, long number, Register register) {
        return register.history().earlierVersions(id).stream()
                .filter(it -> it.version() == number)
                .findFirst();
    }
}
