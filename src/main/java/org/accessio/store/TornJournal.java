package org.accessio.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.accessio.text.Messages;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.sys.Names;
import org.apache.jena.dboe.transaction.txn.ComponentId;
import org.apache.jena.dboe.transaction.txn.TransactionException;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntry;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntryType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * TDB2 writes each entry of its journal in two steps, and will never again open a dataset that was killed between them.
 * The journal holds one transaction, whose last entry is its commit, so a torn entry belongs to a save that was not
 * acknowledged and has changed nothing yet.
 */
final class TornJournal {
    private static final Logger LOG = LoggerFactory.getLogger(TornJournal.class);

    private static final int HEADER_BYTES = 3 * Integer.BYTES + ComponentId.SIZE;
    private static final int LONGEST_ENTRY = 4096;

    private TornJournal() {}

    /** Empties a journal that is torn before its commit. Any other is left to TDB2's own recovery. */
    static void mend(Path generation) throws IOException {
        Path file = generation.resolve(Names.journalFile);
        if (Files.notExists(file) || Files.size(file) == 0) {
            return;
        }
        if (holdsJunk(file)) {
            throw new Damaged(Messages.get("store.damaged.unreadable", file));
        }
        Journal journal = Journal.create(Location.create(generation));
        try {
            if (isTornBeforeCommit(journal)) {
                LOG.warn("Accessio was stopped in the middle of a save. That save was never confirmed, and is undone.");
                journal.reset();
            }
        } finally {
            journal.close();
        }
    }

    /** An entry starts with its length, which TDB2 would allocate unseen. Real ones hold a few numbers. */
    private static boolean holdsJunk(Path file) throws IOException {
        try (RandomAccessFile entries = new RandomAccessFile(file.toFile(), "r")) {
            for (long at = 0; at + Integer.BYTES <= entries.length(); ) {
                entries.seek(at);
                int length = entries.readInt();
                if (length < -1 || length > LONGEST_ENTRY) {
                    return true;
                }
                at += HEADER_BYTES + Math.max(0, length);
            }
            return false;
        }
    }

    private static boolean isTornBeforeCommit(Journal journal) {
        try {
            for (Iterator<JournalEntry> entries = journal.entries(); entries.hasNext(); ) {
                if (entries.next().getType() == JournalEntryType.COMMIT) {
                    break;
                }
            }
            return false;
        } catch (TransactionException torn) {
            return true;
        }
    }
}
