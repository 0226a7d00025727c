package org.accessio.account;

import java.util.Arrays;
import java.util.Locale;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** What a user may do. Each role may do everything that the ones before it may. */
public enum Role {
    READER,
    /** A student or volunteer, who sees what a reader does and may move and describe containers. */
    ASSISTANT,
    ARCHIVIST,
    ADMIN;

    public static Role named(String key) {
        return Arrays.stream(values())
                .filter(role -> role.key().equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(() -> new Refusal(Messages.get("account.unknownRole", key)));
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    /** The name used on the command line and in forms. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Words label() {
        return Messages.get("account.role." + key());
    }
}
