package org.accessio.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.account.Account.StoredToken;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** API tokens. A token acts with the present role of its user, and only its hash is stored. */
public final class Tokens {
    /** Lets people and secret scanners recognise a token, and keeps it from starting with a hyphen. */
    private static final String PREFIX = "acc_";

    private static final int LONGEST_LABEL = 100;
    private static final int MOST_PER_USER = 200;
    private static final Duration BETWEEN_NOTES = Duration.ofMinutes(10);

    private final Directory directory;
    private final Clock clock;

    Tokens(Directory directory, Clock clock) {
        this.directory = directory;
        this.clock = clock;
    }

    /** Makes a token and returns it, for the only time. The label says what it is for, and may be empty. */
    public String create(String user, String label) {
        return create(user, label, "", Token.Scope.ALL);
    }

    /** The same, working through a last day such as 2027-03-31, unless that is empty. */
    public String create(String user, String label, String expires, Token.Scope scope) {
        if (label.length() > LONGEST_LABEL || label.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(Messages.get("account.badLabel", LONGEST_LABEL));
        }
        String secret = PREFIX + Secrets.create();
        String now = clock.instant().truncatedTo(ChronoUnit.SECONDS).toString();
        StoredToken token =
                new StoredToken(Secrets.digest(secret), label.strip(), now, lastDay(expires.strip()), scope, "");
        directory.change(user, account -> {
            if (!account.enabled()) {
                throw new Refusal(Messages.get("account.disabled", account.name()));
            }
            if (account.tokens().size() >= MOST_PER_USER) {
                throw new Refusal(Messages.get("account.tooManyTokens", account.name(), MOST_PER_USER));
            }
            return account.withTokens(
                    Stream.concat(account.tokens().stream(), Stream.of(token)).toList());
        });
        return secret;
    }

    public List<Token> all() {
        return directory.all().stream()
                .flatMap(account -> account.shownTokens().stream())
                .toList();
    }

    public List<Token> of(String user) {
        return directory.get(user).shownTokens();
    }

    public void revoke(String id) {
        Token token = all().stream()
                .filter(it -> it.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(Messages.get("account.noSuchToken", id)));
        directory.change(
                token.user(),
                account -> account.withTokens(account.tokens().stream()
                        .filter(it -> !it.id().equals(id))
                        .toList()));
    }

    public Optional<User> userOf(String secret) {
        return find(secret).map(it -> directory.get(it.user()).user());
    }

    /** The token that a secret stands for, if it works today. */
    public Optional<Token> find(String secret) {
        String hash = Secrets.digest(secret);
        return directory.all().stream()
                .filter(Account::enabled)
                .flatMap(account -> account.tokens().stream()
                        .filter(it -> Secrets.same(it.hash(), hash))
                        .map(it -> it.shown(account.name())))
                .filter(it -> it.expires().filter(LocalDate.now(clock)::isAfter).isEmpty())
                .findFirst();
    }

    /** As {@link #find}, noting the use to within ten minutes. */
    public Optional<Token> use(String secret) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        Optional<Token> found = find(secret);
        found.filter(token -> token.lastUsed()
                        .filter(it -> Duration.between(it, now).abs().compareTo(BETWEEN_NOTES) < 0)
                        .isEmpty())
                .ifPresent(token -> directory.note(
                        token.user(),
                        account -> account.withTokens(account.tokens().stream()
                                .map(it -> it.id().equals(token.id()) ? it.usedAt(now) : it)
                                .toList())));
        return found;
    }

    private String lastDay(String typed) {
        try {
            if (typed.isEmpty() || !LocalDate.parse(typed).isBefore(LocalDate.now(clock))) {
                return typed;
            }
        } catch (DateTimeParseException e) {
            throw new Refusal(Messages.get("account.badExpiry", typed), e);
        }
        throw new Refusal(Messages.get("account.badExpiry", typed));
    }
}
