package org.accessio.web.admin;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.accessio.account.Accounts;
import org.accessio.account.Links.Purpose;
import org.accessio.account.Role;
import org.accessio.account.SecurityLog;
import org.accessio.account.User;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Once;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.account.SignInRoutes;

/** Users and their roles. An administrator never sees or sets a colleague's password, but hands over a link. */
final class UserRoutes implements Routes {
    private static final String USERS = "/staff/admin/users";

    private final Accounts accounts;
    private final Once links = new Once();

    UserRoutes(Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public void addTo(Router router) {
        router.get(USERS, Access.ADMIN, visit -> list(visit, List.of()));
        router.post(USERS, Access.ADMIN, this::add).inPerson();
        router.get(USERS + "/{name}", Access.ADMIN, visit -> show(visit, user(visit), "", List.of()));
        router.post(USERS + "/{name}/role", Access.ADMIN, this::setRole).inPerson();
        router.post(USERS + "/{name}/disable", Access.ADMIN, this::disable);
        router.post(USERS + "/{name}/enable", Access.ADMIN, this::enable).inPerson();
        router.post(USERS + "/{name}/link", Access.ADMIN, visit -> handOver(visit, user(visit)))
                .inPerson();
    }

    private void list(Visit visit, List<FieldError> errors) {
        visit.render(
                "admin/users.jte",
                Map.of(
                        "users",
                        accounts.users(),
                        "name",
                        visit.form("name"),
                        "role",
                        errors.isEmpty() ? Role.ARCHIVIST.key() : visit.form("role"),
                        "errors",
                        errors));
    }

    private void add(Visit visit) {
        Role role = Role.named(visit.form("role"));
        try {
            String link = links.of(
                    visit,
                    () -> {
                        User added = accounts.add(visit.form("name"), role);
                        return link(visit.log(SecurityLog.Event.USER_ADDED, added.name() + ": " + role.key()), added);
                    },
                    unused -> accounts.find(visit.form("name").strip())
                            .filter(it -> !it.hasPassword())
                            .isPresent());
            show(visit, accounts.find(visit.form("name").strip()).orElseThrow(), link, List.of());
        } catch (Refusal refusal) {
            list(visit.status(422), List.of(new FieldError("name", refusal.words())));
        }
    }

    private void show(Visit visit, User user, String link, List<FieldError> errors) {
        visit.render("admin/user.jte", Map.of("user", user, "path", path(user), "link", link, "errors", errors));
    }

    private void setRole(Visit visit) {
        User user = user(visit);
        try {
            Seen seen = new Seen(visit);
            Role role = Role.named(seen.text("role", user.role().key()));
            if (!seen.conflicts().isEmpty()) {
                show(visit.status(409), user, "", seen.conflicts());
                return;
            }
            accounts.setRole(user.name(), role);
            visit.log(SecurityLog.Event.ROLE_SET, user.name() + ": " + role.key());
            visit.flash(Messages.get("admin.user.roleSet", user.name(), role.label()))
                    .redirect(user.equals(visit.user()) && role != Role.ADMIN ? "/staff" : USERS);
        } catch (Refusal refusal) {
            show(visit.status(422), user, "", List.of(new FieldError("role", refusal.words())));
        }
    }

    private void disable(Visit visit) {
        User user = user(visit);
        try {
            accounts.disable(user.name());
            visit.log(SecurityLog.Event.USER_DISABLED, user.name());
            visit.flash(Messages.get("user.disabled", user.name())).redirect(USERS);
        } catch (Refusal refusal) {
            show(visit.status(422), user, "", List.of(new FieldError("", refusal.words())));
        }
    }

    private void enable(Visit visit) {
        User user = user(visit);
        accounts.enable(user.name());
        visit.log(SecurityLog.Event.USER_ENABLED, user.name());
        visit.flash(Messages.get("user.enabled", user.name())).redirect(path(user));
    }

    private void handOver(Visit visit, User user) {
        show(visit, user, link(visit, user), List.of());
    }

    /** The link starts with the address that the administrator's own browser uses, which is known to work. */
    private String link(Visit visit, User user) {
        if (!user.enabled()) {
            throw new Refusal(Messages.get("account.disabled", user.name()));
        }
        visit.log(SecurityLog.Event.PASSWORD_LINK_MADE, user.name());
        String origin = Objects.requireNonNullElse(
                visit.context().header("Origin"), "http://" + visit.context().host());
        return origin + SignInRoutes.link(accounts, Purpose.SET_PASSWORD, user.name());
    }

    private User user(Visit visit) {
        return accounts.find(visit.path("name")).orElseThrow(HttpRefusal::notFound);
    }

    private static String path(User user) {
        return USERS + "/" + Addresses.encode(user.name());
    }
}
