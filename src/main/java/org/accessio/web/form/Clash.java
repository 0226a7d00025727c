package org.accessio.web.form;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.accessio.change.Conflict;
import org.accessio.change.Spot;
import org.accessio.changeset.Wording;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A conflict as the form asks about it. Only templates use it outside this package.
 *
 * @param name of the radio buttons
 * @param chosen "mine", "theirs" or empty
 */
public record Clash(String name, Words field, Words why, Words mine, Words theirs, boolean mineAllowed, String chosen) {
    static Clash of(Conflict conflict, Wording wording, Entry typed, StoredRecord current, PostedForm form) {
        Spot spot = conflict.spot();
        String name = PostedForm.CHOICE + conflict.key();
        UnaryOperator<Words> orNothing = it -> it.isEmpty()
                ? Messages.get(
                        spot.part().isEmpty() && !spot.entry().isEmpty()
                                ? "form.conflict.removed"
                                : "form.conflict.nothing")
                : it;
        return new Clash(
                name,
                wording.field(spot, typed, current.content()),
                Messages.get("form.conflict.why." + conflict.reason().name().toLowerCase(Locale.ROOT)),
                orNothing.apply(wording.values(spot, conflict.mine())),
                orNothing.apply(wording.values(spot, conflict.theirs())),
                conflict.reason() != Conflict.Reason.ERASED,
                form.get(name));
    }
}
