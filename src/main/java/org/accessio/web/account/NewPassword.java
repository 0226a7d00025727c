package org.accessio.web.account;

import java.util.List;
import org.accessio.account.Accounts;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.FieldError;
import org.accessio.web.Visit;

/** A password typed twice, in the fields of {@code account/newPassword.jte}. */
final class NewPassword {
    private final String typed;
    private final String repeated;

    NewPassword(Visit visit) {
        this.typed = visit.form("password");
        this.repeated = visit.form("password-again");
    }

    List<FieldError> errors() {
        try {
            Accounts.checkNewPassword(typed);
        } catch (Refusal refusal) {
            return List.of(new FieldError("password", refusal.words()));
        }
        return typed.equals(repeated)
                ? List.of()
                : List.of(new FieldError("password-again", Messages.get("signin.passwordsDiffer")));
    }

    String value() {
        return typed;
    }
}
