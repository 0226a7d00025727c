package org.accessio.account;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * What can be shown of an API token. The token itself is known only to whoever created it.
 *
 * @param expires the last day on which it works
 */
public record Token(
        String id,
        String user,
        String label,
        Instant created,
        Optional<LocalDate> expires,
        Scope scope,
        Optional<Instant> lastUsed) {
    /** What a token opens: all that its user may, or the metrics alone whoever its user is. */
    public enum Scope {
        ALL,
        METRICS;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Words label() {
            return Messages.get("signin.token.scope." + key());
        }
    }

    public Token(String id, String user, String label, Instant created) {
        this(id, user, label, created, Optional.empty(), Scope.ALL, Optional.empty());
    }
}
