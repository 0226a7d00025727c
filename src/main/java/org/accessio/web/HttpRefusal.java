package org.accessio.web;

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

    public int status() {
        return status;
    }
}
