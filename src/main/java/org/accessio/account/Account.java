package org.accessio.account;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A user as stored, with the hashes that never leave this package. A text is empty where there is none, and is absent
 * from a file of format 1.
 */
record Account(
        String name,
        Role role,
        boolean enabled,
        String passwordHash,
        List<StoredToken> tokens,
        String lastSignIn,
        @Nullable Identity identity) {
    Account {
        Objects.requireNonNull(name);
        Objects.requireNonNull(role);
        Objects.requireNonNull(passwordHash);
        tokens = List.copyOf(tokens);
        lastSignIn = Objects.requireNonNullElse(lastSignIn, "");
    }

    /** Who a user is at a provider of single sign-on, and where their role comes from. */
    record Identity(String issuer, String subject, Grant grant) {}

    enum Grant {
        NONE,
        GROUP,
        ADMINISTRATOR
    }

    record StoredToken(String hash, String label, String created, String expires, Token.Scope scope, String lastUsed) {
        private static final int ID_LENGTH = 10;

        StoredToken {
            expires = Objects.requireNonNullElse(expires, "");
            scope = Objects.requireNonNullElse(scope, Token.Scope.ALL);
            lastUsed = Objects.requireNonNullElse(lastUsed, "");
        }

        String id() {
            return hash.substring(0, ID_LENGTH);
        }

        Token shown(String user) {
            return new Token(
                    id(),
                    user,
                    label,
                    Instant.parse(created),
                    given(expires).map(LocalDate::parse),
                    scope,
                    given(lastUsed).map(Instant::parse));
        }

        StoredToken usedAt(Instant now) {
            return new StoredToken(hash, label, created, expires, scope, now.toString());
        }
    }

    User user() {
        return new User(
                name,
                role,
                enabled,
                !passwordHash.isEmpty(),
                given(lastSignIn).map(Instant::parse),
                identity == null
                        ? User.Origin.LOCAL
                        : identity.grant() == Grant.NONE ? User.Origin.WAITING : User.Origin.PROVIDER);
    }

    List<Token> shownTokens() {
        return tokens.stream().map(it -> it.shown(name)).toList();
    }

    boolean administers() {
        return enabled && role == Role.ADMIN;
    }

    Account withRole(Role newRole) {
        return new Account(name, newRole, enabled, passwordHash, tokens, lastSignIn, identity);
    }

    Account withEnabled(boolean nowEnabled) {
        return new Account(name, role, nowEnabled, passwordHash, tokens, lastSignIn, identity);
    }

    Account withPasswordHash(String hash) {
        return new Account(name, role, enabled, hash, tokens, lastSignIn, identity);
    }

    Account withTokens(List<StoredToken> newTokens) {
        return new Account(name, role, enabled, passwordHash, newTokens, lastSignIn, identity);
    }

    Account signedInAt(Instant now) {
        return new Account(name, role, enabled, passwordHash, tokens, now.toString(), identity);
    }

    /** A local account stays as it is. */
    Account granted(Grant grant) {
        return identity == null
                ? this
                : new Account(
                        name,
                        role,
                        enabled,
                        passwordHash,
                        tokens,
                        lastSignIn,
                        new Identity(identity.issuer(), identity.subject(), grant));
    }

    boolean isKnownAs(String issuer, String subject) {
        return identity != null
                && identity.issuer().equals(issuer)
                && identity.subject().equals(subject);
    }

    boolean has(Grant grant) {
        return identity != null && identity.grant() == grant;
    }

    private static Optional<String> given(String text) {
        return Optional.of(text).filter(it -> !it.isEmpty());
    }
}
