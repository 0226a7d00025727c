package org.accessio.sparql;

import java.util.Locale;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** A query that was not answered, with the HTTP status that says why. */
public final class QueryRefusal extends Refusal {
    private final Reason reason;

    /** Why a query is refused. The names are shown to programs, so they do not change. */
    public enum Reason {
        REQUEST(400),
        SYNTAX(400),
        NOT_ALLOWED(400),
        FORMAT(406),
        QUERY_SIZE(413),
        MEDIA_TYPE(415),
        COMPLEXITY(400),
        // Not 5xx: the same query would fail again, so clients should not retry it.
        TIME(422),
        MEMORY(422),
        VALUE_SIZE(422),
        RESULT_SIZE(422),
        RATE(429),
        BUSY(503);

        private final int status;

        Reason(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }

        /** The name for programs, such as {@code result-size}. */
        public String code() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    QueryRefusal(Reason reason, String message, Object... arguments) {
        super(Messages.get(message, arguments));
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
