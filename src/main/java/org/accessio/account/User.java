package org.accessio.account;

/**
 * A member of staff, or a program that uses the API. Users are disabled and never removed, because the history of the
 * register names them.
 */
public record User(String name, Role role, boolean enabled, boolean hasPassword) {
    public boolean is(Role least) {
        return role.includes(least);
    }
}
