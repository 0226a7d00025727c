package org.accessio.change;

import java.util.List;
import org.accessio.schema.Value;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A place where an edit and the stored version cannot both stand.
 *
 * @param mine what the edit has there
 * @param theirs what is stored there
 */
public record Conflict(Spot spot, Reason reason, List<Value> mine, List<Value> theirs) {
    /** Why somebody has to choose. */
    public enum Reason {
        BOTH_CHANGED,
        /** One side removed an entry that the other changed. */
        REMOVED,
        /** One side gave a source another name, and the other gave it details, which may be another person's. */
        RENAMED,
        /** One side lifted a mark of confidentiality from an entry that the other rewrote under that mark. */
        REVEALED,
        /** The edit rewrites a text from which words have been erased since. Only the stored text can stand. */
        ERASED
    }

    /** How a conflict is settled. */
    public enum Choice {
        MINE,
        THEIRS,
        OPEN
    }

    /** Names the conflict in a form. It changes with the stored value, so that no choice covers a value unseen. */
    public String key() {
        return DigestUtils.sha256Hex(spot + " " + reason + " " + theirs).substring(0, 16);
    }
}
