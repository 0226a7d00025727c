package org.accessio.account;

import java.util.List;
import java.util.Optional;
import org.accessio.account.Account.Grant;
import org.accessio.account.Account.Identity;
import org.accessio.account.SecurityLog.Event;
import org.apache.commons.lang3.StringUtils;

/** Users who come through single sign-on. One is known by issuer and subject, and never by a name or an address. */
public final class Identities {
    private static final int MOST_WAITING = 200;
    private static final int LONGEST_NAME = 56;

    private final Directory directory;
    private final Accounts accounts;

    /**
     * What a provider vouched for.
     *
     * @param role the highest that their groups give
     */
    public record Vouched(String issuer, String subject, String name, Optional<Role> role) {}

    Identities(Directory directory, Accounts accounts) {
        this.directory = directory;
        this.accounts = accounts;
    }

    /** Starts a session, unless they have no role. A newcomer without one is listed for an administrator to decide. */
    public Optional<String> signIn(Vouched person, String client) {
        synchronized (accounts) {
            Optional<Account> account =
                    find(person).or(() -> add(person, client)).map(it -> followGroups(it, person.role(), client));
            if (account.filter(Account::enabled).isEmpty()) {
                accounts.log()
                        .add(account.map(Account::name).orElse(""), client, Event.SIGN_IN_FAILED, person.issuer());
                return Optional.empty();
            }
            return Optional.of(accounts.admit(account.get().name(), client));
        }
    }

    private Optional<Account> find(Vouched person) {
        return directory.all().stream()
                .filter(it -> it.isKnownAs(person.issuer(), person.subject()))
                .findFirst();
    }

    private Optional<Account> add(Vouched person, String client) {
        if (person.role().isEmpty()
                && directory.all().stream().filter(it -> it.has(Grant.NONE)).count() >= MOST_WAITING) {
            return Optional.empty();
        }
        String plain = StringUtils.truncate(
                        person.name()
                                .replaceAll("[^\\p{L}\\p{M}\\p{N} .@_+-]|[^\\x{0}-\\x{FFFF}]", "")
                                .replaceFirst("^[^\\p{L}\\p{N}]+", ""),
                        LONGEST_NAME)
                .strip();
        String stem = plain.isEmpty() ? "user" : plain;
        String name = stem;
        for (int twin = 2; directory.find(name).isPresent(); twin++) {
            name = stem + " " + twin;
        }
        Account account = new Account(
                name,
                Role.READER,
                false,
                "",
                List.of(),
                "",
                new Identity(person.issuer(), person.subject(), Grant.NONE));
        directory.add(account);
        accounts.log()
                .add(name, client, Event.USER_ADDED, name + " (" + person.subject() + ", " + person.issuer() + ")");
        return Optional.of(account);
    }

    /** What an administrator decided stands. A role from a group goes with the group, and takes sessions and tokens along. */
    private Account followGroups(Account account, Optional<Role> role, String client) {
        if (account.has(Grant.ADMINISTRATOR)
                || role.equals(Optional.of(account.role()).filter(unused -> account.has(Grant.GROUP)))) {
            return account;
        }
        Account changed = directory.change(
                account.name(),
                it -> role.isPresent()
                        ? it.withRole(role.get()).withEnabled(true).granted(Grant.GROUP)
                        : it.withRole(Role.READER)
                                .withEnabled(false)
                                .withTokens(List.of())
                                .granted(Grant.NONE));
        accounts.sessions().endAll(account.name());
        accounts.log()
                .add(
                        account.name(),
                        client,
                        role.isPresent() ? Event.ROLE_SET : Event.USER_DISABLED,
                        account.name() + role.map(it -> ": " + it.key()).orElse(""));
        return changed;
    }
}
