package org.accessio.web.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.accessio.account.Accounts;
import org.accessio.account.Links.Purpose;
import org.accessio.account.Role;
import org.accessio.account.SecurityLog;
import org.accessio.account.TooManyAttempts;
import org.accessio.account.User;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The ways in: a password, or a link that someone with access to the server or an administrator has handed over. */
public final class SignInRoutes implements Routes {
    private static final String HOME = "/staff";
    private static final long FORM_BYTES = 32 * 1024;

    private final Accounts accounts;

    private final BooleanSupplier hasProvider;

    public SignInRoutes(Accounts accounts) {
        this(accounts, () -> false);
    }

    /** The page also offers single sign-on whenever that is set up. */
    public SignInRoutes(Accounts accounts, BooleanSupplier hasProvider) {
        this.accounts = accounts;
        this.hasProvider = hasProvider;
    }

    /** Makes a link and returns its path. */
    public static String link(Accounts accounts, Purpose purpose, String user) {
        return prefix(purpose) + accounts.links().create(purpose, user);
    }

    private static String prefix(Purpose purpose) {
        return switch (purpose) {
            case FIRST_ADMINISTRATOR -> "/sign-in/first/";
            case SET_PASSWORD -> "/sign-in/password/";
            case DEMO_SIGN_IN -> "/sign-in/demo/";
        };
    }

    @Override
    public void addTo(Router router) {
        router.get("/sign-in", Access.OPEN, this::offerSignIn);
        router.post("/sign-in", Access.OPEN, this::signIn).limit(FORM_BYTES);
        router.post("/sign-out", Access.OPEN, this::signOut).limit(FORM_BYTES);
        String first = prefix(Purpose.FIRST_ADMINISTRATOR) + "{secret}";
        router.get(first, Access.OPEN, visit -> showFirst(visit, "", List.of()));
        router.post(first, Access.OPEN, this::addFirst).limit(FORM_BYTES);
        String password = prefix(Purpose.SET_PASSWORD) + "{secret}";
        router.get(password, Access.OPEN, visit -> showPassword(visit, List.of()));
        router.post(password, Access.OPEN, this::setPassword).limit(FORM_BYTES);
        router.get(
                prefix(Purpose.DEMO_SIGN_IN) + "{secret}",
                Access.OPEN,
                visit -> enter(visit, holder(visit, Purpose.DEMO_SIGN_IN)));
    }

    private void offerSignIn(Visit visit) {
        if (visit.signedIn().isPresent()) {
            visit.redirect(Addresses.local(visit.query("next")).orElse(HOME));
        } else {
            showSignIn(visit, "", visit.query("next"), List.of());
        }
    }

    private void signIn(Visit visit) {
        String name = visit.form("username");
        String next = visit.form("next");
        try {
            Optional<String> session = accounts.signIn(name, visit.form("password"), visit.client());
            if (session.isPresent()) {
                visit.beginSession(session.get());
                visit.redirect(Addresses.local(next).orElse(HOME));
            } else {
                showSignIn(
                        visit.status(401),
                        name,
                        next,
                        List.of(new FieldError("password", Messages.get("signin.wrong"))));
            }
        } catch (TooManyAttempts e) {
            visit.context().header("Retry-After", Long.toString(e.pause().toSeconds() + 1));
            showSignIn(visit.status(429), name, next, List.of(new FieldError("", e.words())));
        }
    }

    private void showSignIn(Visit visit, String name, String next, List<FieldError> errors) {
        visit.context().header("Cache-Control", "no-store");
        visit.render(
                "account/signIn.jte",
                Map.of(
                        "name",
                        name,
                        "next",
                        next,
                        "errors",
                        errors,
                        "provider",
                        hasProvider.getAsBoolean(),
                        "empty",
                        accounts.users().isEmpty()));
    }

    private void signOut(Visit visit) {
        visit.signedIn().ifPresent(unused -> visit.log(SecurityLog.Event.SIGNED_OUT, ""));
        visit.endSession();
        visit.flash(Messages.get("signin.signedOut")).redirect("/sign-in");
    }

    private void showFirst(Visit visit, String name, List<FieldError> errors) {
        checkFirstLink(visit);
        visit.render("account/first.jte", Map.of("name", name, "errors", errors));
    }

    private void addFirst(Visit visit) {
        checkFirstLink(visit);
        String name = visit.form("username");
        NewPassword password = new NewPassword(visit);
        List<FieldError> errors = new ArrayList<>();
        try {
            accounts.checkNewName(name);
        } catch (Refusal refusal) {
            errors.add(new FieldError("username", refusal.words()));
        }
        errors.addAll(password.errors());
        if (errors.isEmpty()) {
            User administrator = accounts.addFirstAdministrator(name, password.value());
            enter(visit, administrator.name());
            visit.log(SecurityLog.Event.USER_ADDED, administrator.name() + ": " + Role.ADMIN.key());
            visit.flash(Messages.get("signin.first.done"));
        } else {
            showFirst(visit.status(422), name, errors);
        }
    }

    private void checkFirstLink(Visit visit) {
        holder(visit, Purpose.FIRST_ADMINISTRATOR);
        if (accounts.hasAdministrator()) {
            throw deadLink();
        }
    }

    private void showPassword(Visit visit, List<FieldError> errors) {
        visit.render("account/password.jte", Map.of("name", holder(visit, Purpose.SET_PASSWORD), "errors", errors));
    }

    private void setPassword(Visit visit) {
        String name = holder(visit, Purpose.SET_PASSWORD);
        NewPassword password = new NewPassword(visit);
        if (password.errors().isEmpty()) {
            accounts.setPassword(name, password.value());
            enter(visit, name);
            visit.log(SecurityLog.Event.PASSWORD_SET, name);
            visit.flash(Messages.get("signin.password.done"));
        } else {
            showPassword(visit.status(422), password.errors());
        }
    }

    private void enter(Visit visit, String name) {
        visit.beginSession(accounts.admit(name, visit.client()));
        visit.redirect(HOME);
    }

    private String holder(Visit visit, Purpose purpose) {
        visit.context().header("Cache-Control", "no-store");
        return accounts.links().userOf(purpose, visit.path("secret")).orElseThrow(SignInRoutes::deadLink);
    }

    private static HttpRefusal deadLink() {
        return new HttpRefusal(410, Messages.get("signin.deadLink"));
    }
}
