package org.accessio.register;

import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Someone else saved the record after it was read for this change. */
public final class StaleVersion extends Refusal {
    private final StoredRecord current;

    StaleVersion(StoredRecord current) {
        super(Messages.get("register.stale", current.savedBy()));
        this.current = current;
    }

    public StoredRecord current() {
        return current;
    }
}
