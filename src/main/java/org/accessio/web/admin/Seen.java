package org.accessio.web.admin;

import java.util.ArrayList;
import java.util.List;
import org.accessio.text.Messages;
import org.accessio.web.FieldError;
import org.accessio.web.Visit;
import org.jspecify.annotations.Nullable;

/**
 * An administrator's form as a difference from what it showed: each field {@code x} comes with {@code was-x}. What was
 * not edited stays as it is stored now. Where a colleague changed the same field, the form asks once.
 */
final class Seen {
    private final Visit visit;
    private final List<FieldError> conflicts = new ArrayList<>();

    Seen(Visit visit) {
        this.visit = visit;
    }

    /** What a text field should now hold. */
    String text(String field, String stored) {
        return merged(
                field,
                visit.context().formParam("was-" + field),
                visit.form(field).strip(),
                stored);
    }

    /** Two people cannot change one tick in different ways. */
    boolean tick(String field, boolean stored) {
        boolean ticked = !visit.form(field).isEmpty();
        return visit.form("was-" + field).equals(String.valueOf(ticked)) ? stored : ticked;
    }

    /** A post that does not say what it saw is taken to have seen what is stored. */
    String merged(String field, @Nullable String was, String typed, String stored) {
        if (typed.equals(was)) {
            return stored;
        } else if (was != null && !stored.equals(was) && !stored.equals(typed)) {
            conflicts.add(new FieldError(field, Messages.get("admin.changedMeanwhile", stored)));
        }
        return typed;
    }

    List<FieldError> conflicts() {
        return conflicts;
    }
}
