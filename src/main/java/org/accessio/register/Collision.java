package org.accessio.register;

import java.util.List;
import org.accessio.change.Conflict;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** An edit that was not stored, because it conflicts with what somebody else saved meanwhile. */
public final class Collision extends Refusal {
    private final StoredRecord current;
    private final List<Conflict> conflicts;

    Collision(StoredRecord current, List<Conflict> conflicts) {
        super(Messages.get("register.stale", current.savedBy()));
        this.current = current;
        this.conflicts = conflicts;
    }

    public StoredRecord current() {
        return current;
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }
}
