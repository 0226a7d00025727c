package org.accessio.account;

import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A member of staff, or a program that uses the API. Users are disabled and never removed, because the history of the
 * register names them.
 */
public record User(String name, Role role, boolean enabled, boolean hasPassword) {
    public boolean is(Role least) {
        return role.includes(least);
    }

    /** Whether the user can sign in, in a word or two. */
    public Words state() {
        if (!enabled) {
            return Messages.get("account.state.disabled");
        }
        return Messages.get(hasPassword ? "account.state.active" : "account.state.noPassword");
    }
}
