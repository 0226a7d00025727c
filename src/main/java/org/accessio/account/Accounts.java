package org.accessio.account;

import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.accessio.account.Account.Grant;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The users of one data folder, and the ways in which they prove who they are. */
public final class Accounts {
    /** The name of the file in the data folder that holds users and tokens. */
    public static final String FILE = "accounts.json";

    public static final int SHORTEST_PASSWORD = Passwords.SHORTEST;

    private final Directory directory;
    private final Tokens tokens;
    private final Sessions sessions;
    private final Links links;
    private final Throttle throttle;

    private final SecurityLog log;
    private final Clock clock;

    private Accounts(Directory directory, SecurityLog log, Clock clock) {
        this.log = log;
        this.clock = clock;
        this.directory = directory;
        this.tokens = new Tokens(directory, clock);
        this.sessions = new Sessions(directory, clock);
        this.links = new Links(clock);
        this.throttle = new Throttle(clock);
    }

    public static Accounts open(Path folder, Clock clock) {
        return new Accounts(
                new Directory(new AccountFile(folder.resolve(FILE))), new SecurityLog(folder, clock), clock);
    }

    public Tokens tokens() {
        return tokens;
    }

    public Sessions sessions() {
        return sessions;
    }

    public SecurityLog log() {
        return log;
    }

    public Identities identities() {
        return new Identities(directory, this);
    }

    public Links links() {
        return links;
    }

    /** Every user, by name, disabled ones included. */
    public List<User> users() {
        return directory.all().stream().map(Account::user).toList();
    }

    public Optional<User> find(String name) {
        return directory.find(name).map(Account::user);
    }

    /** The user of that name, or a refusal. */
    public User get(String name) {
        return directory.get(name).user();
    }

    public boolean hasAdministrator() {
        return directory.all().stream().anyMatch(Account::administers);
    }

    /** Refuses a name that is malformed or taken. */
    public void checkNewName(String name) {
        directory.requireFree(name);
    }

    /** Refuses a password that is too short or too long. */
    public static void checkNewPassword(String password) {
        Passwords.check(password);
    }

    /** Adds a user who can hold tokens but cannot sign in until a password is set. */
    public User add(String name, Role role) {
        return store(name, role, "");
    }

    public User add(String name, Role role, String password) {
        directory.requireFree(name);
        return store(name, role, Passwords.hash(password));
    }

    /** Adds an administrator only while there is none, however many people try at once. */
    public synchronized User addFirstAdministrator(String name, String password) {
        if (hasAdministrator()) {
            throw new Refusal(Messages.get("account.administratorExists"));
        }
        return add(name, Role.ADMIN, password);
    }

    /** Sets a password and ends whatever the old one may have been used to obtain: sessions, tokens and links. */
    public synchronized void setPassword(String name, String password) {
        String exactName = get(name).name();
        if (get(name).origin() != User.Origin.LOCAL) {
            // A password would go on working after the provider had shut its holder out.
            throw new Refusal(Messages.get("account.noLocalPassword", exactName));
        }
        String hash = Passwords.hash(password);
        directory.change(exactName, account -> account.withPasswordHash(hash).withTokens(List.of()));
        shutOut(exactName);
        throttle.forgive(Directory.key(exactName));
    }

    public void setRole(String name, Role role) {
        directory.change(
                name,
                account -> account.withRole(role)
                        .withEnabled(account.enabled() || account.has(Grant.NONE))
                        .granted(Grant.ADMINISTRATOR));
    }

    public synchronized void disable(String name) {
        shutOut(directory
                .change(
                        name,
                        account ->
                                account.withEnabled(false).withTokens(List.of()).granted(Grant.ADMINISTRATOR))
                .name());
    }

    public void enable(String name) {
        directory.change(name, account -> account.withEnabled(true).granted(Grant.ADMINISTRATOR));
    }

    /**
     * Checks a password and starts a session.
     *
     * @param client the network address that the attempt came from
     * @return the secret of the new session, or nothing when the name or the password is wrong
     * @throws TooManyAttempts after repeated failures, without looking at the password
     */
    public Optional<String> signIn(String name, String password, String client) {
        return verify(name, password, client).flatMap(it -> startUnlessChanged(it, client));
    }

    /** Starts a session for a user who has proved who they are, and logs it. */
    public String admit(String name, String client) {
        String session = sessions.start(name);
        directory.note(name, it -> it.signedInAt(clock.instant().truncatedTo(ChronoUnit.SECONDS)));
        log.add(get(name).name(), client, SecurityLog.Event.SIGNED_IN, "");
        return session;
    }

    /** Checks a password without starting a session. Failures count as failed sign-ins. */
    public boolean hasPassword(String name, String password, String client) {
        return verify(name, password, client).isPresent();
    }

    private Optional<Account> verify(String name, String password, String client) {
        Throttle.Attempt attempt = throttle.begin(Directory.key(name), client);
        Optional<Account> account = directory.find(name).filter(Account::enabled);
        if (!Passwords.matches(password, account.map(Account::passwordHash).orElse(""))) {
            // A name that is nobody's may be a password typed into the wrong field.
            log.add(directory.find(name).map(Account::name).orElse(""), client, SecurityLog.Event.SIGN_IN_FAILED, "");
            return Optional.empty();
        }
        throttle.succeeded(attempt);
        return account;
    }

    /** Checking a password takes a while, and an administrator may have shut the user out meanwhile. */
    private synchronized Optional<String> startUnlessChanged(Account verified, String client) {
        Account now = directory.get(verified.name());
        return now.enabled() && now.passwordHash().equals(verified.passwordHash())
                ? Optional.of(admit(now.name(), client))
                : Optional.empty();
    }

    private User store(String name, Role role, String passwordHash) {
        Account account = new Account(name.strip(), role, true, passwordHash, List.of(), "", null);
        directory.add(account);
        return account.user();
    }

    private void shutOut(String name) {
        sessions.endAll(name);
        links.cancel(name);
    }
}
