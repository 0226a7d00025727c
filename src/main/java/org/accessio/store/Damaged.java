package org.accessio.store;

import java.nio.file.Files;
import java.nio.file.Path;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A part of a data folder is missing, cut short or out of date. Nothing mends that by deleting: a backup is restored. */
public final class Damaged extends Refusal {
    private final transient Words what;

    /** The words name the damage, as a clause. */
    public Damaged(Words what) {
        this(what, Messages.get("store.damaged.anyBackup"));
    }

    private Damaged(Words what, Words remedy) {
        super(Messages.get("store.damaged", what, remedy));
        this.what = what;
    }

    public static Damaged cutShort(Path file) {
        return new Damaged(Messages.get(Files.exists(file) ? "store.damaged.short" : "store.damaged.missing", file));
    }

    public Damaged curedBy(Path backup) {
        return new Damaged(what, Messages.get("store.damaged.backup", backup));
    }
}
