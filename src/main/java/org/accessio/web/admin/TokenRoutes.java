package org.accessio.web.admin;

import java.util.List;
import java.util.Map;
import org.accessio.account.Accounts;
import org.accessio.account.SecurityLog;
import org.accessio.account.Token;
import org.accessio.account.User;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Once;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.account.AccountRoutes;

/** Everyone's API tokens. */
final class TokenRoutes implements Routes {
    private static final String TOKENS = "/staff/admin/tokens";

    private final Accounts accounts;
    private final Once secrets = new Once();

    TokenRoutes(Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public void addTo(Router router) {
        router.get(TOKENS, Access.ADMIN, visit -> show(visit, "", List.of()));
        router.post(TOKENS, Access.ADMIN, this::create).inPerson();
        router.post(TOKENS + "/revoke", Access.ADMIN, this::revoke);
    }

    private void show(Visit visit, String newToken, List<FieldError> errors) {
        visit.render(
                "admin/tokens.jte",
                Map.of(
                        "tokens",
                        accounts.tokens().all(),
                        "users",
                        accounts.users().stream().filter(User::enabled).toList(),
                        "chosen",
                        errors.isEmpty() ? visit.user().name() : visit.form("user"),
                        "label",
                        errors.isEmpty() ? "" : visit.form("label"),
                        "newToken",
                        newToken,
                        "errors",
                        errors));
    }

    private void create(Visit visit) {
        String user = visit.form("user");
        try {
            show(
                    visit,
                    secrets.of(
                            visit,
                            () -> AccountRoutes.newToken(
                                    accounts,
                                    visit,
                                    user,
                                    visit.form("metrics").isEmpty() ? Token.Scope.ALL : Token.Scope.METRICS),
                            it -> accounts.tokens().userOf(it).isPresent()),
                    List.of());
        } catch (Refusal refusal) {
            String field = accounts.find(user).filter(User::enabled).isPresent() ? "label" : "user";
            show(visit.status(422), "", List.of(new FieldError(field, refusal.words())));
        }
    }

    private void revoke(Visit visit) {
        accounts.tokens().revoke(visit.form("id"));
        visit.log(SecurityLog.Event.TOKEN_REVOKED, visit.form("id"));
        visit.flash(Messages.get("signin.token.revoked")).redirect(TOKENS);
    }
}
