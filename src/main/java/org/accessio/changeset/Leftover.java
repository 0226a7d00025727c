package org.accessio.changeset;

import java.util.Locale;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * Something that an undo left as it is.
 *
 * @param element the key of the element that was left; empty for the whole record
 */
public record Leftover(RecordId record, Reason reason, String element) {
    /** Why. */
    public enum Reason {
        CHANGED,
        LINKED,
        DELETED,
        REFUSED,
        PUBLISHED
    }

    public Words heading(Register register) {
        return register.history()
                .latest(record)
                .map(it -> Wording.heading(it, register))
                .orElseGet(() -> Messages.get("record.deletedLink"));
    }

    public Words why(Register register) {
        return register.schema()
                .element(record.type(), element)
                .map(it -> Messages.get(
                        reason == Reason.PUBLISHED ? "change.left.published" : "change.left.field", it.label()))
                .orElseGet(() -> Messages.get("change.left." + reason.name().toLowerCase(Locale.ROOT)));
    }

    static Leftover parse(String line) {
        String[] fields = line.split(" ", -1);
        return new Leftover(RecordId.ofPath(fields[0]).orElseThrow(), Reason.valueOf(fields[1]), fields[2]);
    }

    String line() {
        return record.path() + " " + reason + " " + element;
    }
}
