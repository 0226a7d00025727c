package org.accessio.web.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accessio.account.Accounts;
import org.accessio.account.SecurityLog;
import org.accessio.account.Token;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Once;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** A user's own password and API tokens. */
public final class AccountRoutes implements Routes {
    private static final String PATH = "/staff/account";

    private final Accounts accounts;
    private final Once secrets = new Once();

    public AccountRoutes(Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.READER, visit -> show(visit, "", List.of()));
        router.post(PATH + "/password", Access.READER, this::changePassword)
                .inPerson()
                .redisplay(visit -> visit.redirect(PATH));
        router.post(PATH + "/tokens", Access.READER, this::createToken).inPerson();
        router.post(PATH + "/tokens/revoke", Access.READER, this::revokeToken);
    }

    private void show(Visit visit, String newToken, List<FieldError> errors) {
        visit.render(
                "account/account.jte",
                Map.of(
                        "user",
                        visit.user(),
                        "tokens",
                        accounts.tokens().of(visit.user().name()),
                        "newToken",
                        newToken,
                        "label",
                        errors.isEmpty() ? "" : visit.form("label"),
                        "errors",
                        errors));
    }

    private void changePassword(Visit visit) {
        String name = visit.user().name();
        NewPassword password = new NewPassword(visit);
        List<FieldError> errors = new ArrayList<>();
        if (visit.user().hasPassword() && !accounts.hasPassword(name, visit.form("current-password"), visit.client())) {
            errors.add(new FieldError("current-password", Messages.get("signin.account.wrongPassword")));
        }
        errors.addAll(password.errors());
        if (errors.isEmpty()) {
            accounts.setPassword(name, password.value());
            visit.log(SecurityLog.Event.PASSWORD_SET, name);
            visit.beginSession(accounts.sessions().start(name));
            visit.flash(Messages.get("signin.account.passwordChanged")).redirect(PATH);
        } else {
            show(visit.status(422), "", errors);
        }
    }

    private void createToken(Visit visit) {
        try {
            show(
                    visit,
                    secrets.of(
                            visit,
                            () -> newToken(accounts, visit, visit.user().name(), Token.Scope.ALL),
                            it -> accounts.tokens().userOf(it).isPresent()),
                    List.of());
        } catch (Refusal refusal) {
            show(visit.status(422), "", List.of(new FieldError("label", refusal.words())));
        }
    }

    /** Makes the token that a form asks for, and logs it. */
    public static String newToken(Accounts accounts, Visit visit, String user, Token.Scope scope) {
        String secret = accounts.tokens().create(user, visit.form("label"), visit.form("expires"), scope);
        accounts.tokens()
                .find(secret)
                .ifPresent(it -> visit.log(SecurityLog.Event.TOKEN_CREATED, it.user() + ": " + it.id()));
        return secret;
    }

    private void revokeToken(Visit visit) {
        String id = visit.form("id");
        if (accounts.tokens().of(visit.user().name()).stream()
                .noneMatch(token -> token.id().equals(id))) {
            throw HttpRefusal.notFound();
        }
        accounts.tokens().revoke(id);
        visit.log(SecurityLog.Event.TOKEN_REVOKED, id);
        visit.flash(Messages.get("signin.token.revoked")).redirect(PATH);
    }
}
