package org.accessio.web;

import java.util.Optional;
import org.accessio.account.Role;
import org.accessio.account.User;

/** Who may use a route: anyone, or a user with at least the named role. */
public enum Access {
    OPEN,
    READER,
    /** Every user but an assistant, who reads the register and may not take it away. */
    EXPORTER,
    ASSISTANT,
    ARCHIVIST,
    ADMIN;

    public boolean admits(Optional<User> user) {
        return switch (this) {
            case OPEN -> true;
            case READER -> user.isPresent();
            case EXPORTER -> user.filter(it -> it.role() != Role.ASSISTANT).isPresent();
            case ASSISTANT -> user.filter(it -> it.is(Role.ASSISTANT)).isPresent();
            case ARCHIVIST -> user.filter(it -> it.is(Role.ARCHIVIST)).isPresent();
            case ADMIN -> user.filter(it -> it.is(Role.ADMIN)).isPresent();
        };
    }
}
