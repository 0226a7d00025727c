package org.accessio.account;

import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** A user as stored, with the hashes that never leave this package. The password hash is empty when none is set. */
record Account(String name, Role role, boolean enabled, String passwordHash, List<StoredToken> tokens) {
    Account {
        Objects.requireNonNull(name);
        Objects.requireNonNull(role);
        Objects.requireNonNull(passwordHash);
        tokens = List.copyOf(tokens);
    }

    record StoredToken(String hash, String label, String created) {
        private static final int ID_LENGTH = 10;

        String id() {
            return hash.substring(0, ID_LENGTH);
        }
    }

    User user() {
        return new User(name, role, enabled, !passwordHash.isEmpty());
    }

    List<Token> shownTokens() {
        return tokens.stream()
                .map(token -> new Token(token.id(), name, token.label(), Instant.parse(token.created())))
                .toList();
    }

    boolean administers() {
        return enabled && role == Role.ADMIN;
    }

    Account withRole(Role newRole) {
        return new Account(name, newRole, enabled, passwordHash, tokens);
    }

    Account withEnabled(boolean nowEnabled) {
        return new Account(name, role, nowEnabled, passwordHash, tokens);
    }

    Account withPasswordHash(String hash) {
        return new Account(name, role, enabled, hash, tokens);
    }

    Account withTokens(List<StoredToken> newTokens) {
        return new Account(name, role, enabled, passwordHash, newTokens);
    }
}
