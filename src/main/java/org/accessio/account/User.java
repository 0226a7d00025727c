package org.accessio.account;

import java.time.Instant;
import java.util.Optional;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A member of staff, or a program that uses the API. Users are disabled and never removed, because the history of the
 * register names them.
 */
public record User(
        String name, Role role, boolean enabled, boolean hasPassword, Optional<Instant> lastSignIn, Origin origin) {
    /** Whether the user comes through single sign-on, and if so whether anyone has given them a role. */
    public enum Origin {
        LOCAL,
        PROVIDER,
        WAITING
    }

    public User(String name, Role role, boolean enabled, boolean hasPassword) {
        this(name, role, enabled, hasPassword, Optional.empty(), Origin.LOCAL);
    }

    public boolean is(Role least) {
        return role.includes(least);
    }

    /** Whether the user can sign in, in a word or two. */
    public Words state() {
        if (origin == Origin.WAITING) {
            return Messages.get("account.state.waiting");
        } else if (enabled && origin == Origin.PROVIDER) {
            return Messages.get("account.state.provider");
        } else if (!enabled) {
            return Messages.get("account.state.disabled");
        }
        return Messages.get(hasPassword ? "account.state.active" : "account.state.noPassword");
    }
}
