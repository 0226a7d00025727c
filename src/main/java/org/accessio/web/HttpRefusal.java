package org.accessio.web;

import org.accessio.account.TooManyAttempts;
import org.accessio.register.StaleVersion;
import org.accessio.register.StillLinked;
import org.accessio.store.CannotSaveNow;
import org.accessio.store.DiskFull;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A refusal with a status of its own. Any other is answered with 400 on a read and 422 on a change. */
public final class HttpRefusal extends Refusal {
    private final int status;

    public HttpRefusal(int status, Words words) {
        super(words);
        this.status = status;
    }

    /** The one answer for what does not exist and for what the visitor may not know to exist. */
    public static HttpRefusal notFound() {
        return new HttpRefusal(404, Messages.get("web.notFound"));
    }

    public static HttpRefusal forbidden() {
        return new HttpRefusal(403, Messages.get("web.forbidden"));
    }

    /** The status that a kind of refusal has wherever it is met, or the given one if it has none. */
    public static int statusOf(Refusal refusal, int otherwise) {
        return switch (refusal) {
            case HttpRefusal http -> http.status();
            case TooManyAttempts paused -> 429;
            case StaleVersion stale -> 409;
            case StillLinked linked -> 409;
            case DiskFull full -> 507;
            case CannotSaveNow busy -> 503;
            default -> otherwise;
        };
    }

    public int status() {
        return status;
    }
}
