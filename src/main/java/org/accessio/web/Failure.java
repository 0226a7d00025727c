package org.accessio.web;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.accessio.account.TooManyAttempts;
import org.accessio.register.NoSuchRecord;
import org.accessio.store.CannotSaveNow;
import org.accessio.store.DiskFull;
import org.accessio.text.Accepted;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Unquoted;
import org.accessio.text.Words;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.EofException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The answer to a request that went wrong: a page for a person, or problem details for a program. */
final class Failure {
    private static final Logger LOG = LoggerFactory.getLogger(Failure.class);
    private static final int DEEPEST_CAUSE = 10;

    private final Visit visit;
    private final Context context;
    private final boolean api;

    Failure(Visit visit, boolean api) {
        this.visit = visit;
        this.context = visit.context();
        this.api = api;
    }

    void explain(Throwable thrown, Route route) {
        BodyLimit body = BodyLimit.of(context);
        Refusal refusal = body.isExceeded() ? body.refusal() : asRefusal(thrown, route);
        if (context.res().isCommitted() || context.res().containsHeader("Content-Encoding")) {
            // Half an answer has gone out. Only a broken connection tells the client that it is not whole.
            context.status(status(refusal, route));
            body.getConnectionMetaData().getConnection().getEndPoint().close(thrown);
            return;
        }
        context.res().resetBuffer();
        Stream.of("Content-Disposition", "Content-Length", "ETag", "Location").forEach(context::removeHeader);
        if (refusal instanceof TooManyAttempts paused) {
            context.header("Retry-After", Long.toString(paused.pause().toSeconds() + 1));
        }
        if (refusal instanceof CannotSaveNow) {
            context.header("Retry-After", refusal instanceof DiskFull ? "600" : "10");
        }
        if (refusal instanceof CannotSaveNow && !api && !visit.hasToken() && context.isFormUrlencoded()) {
            visit.status(status(refusal, route))
                    .render("web/sendAgain.jte", Map.of("words", refusal.words(), "kept", ExpiredForm.kept(context)));
        } else if (!visit.site().router().explained(refusal, visit)) {
            show(status(refusal, route), refusal.words());
        }
    }

    void show(int status, Words words) {
        context.header("Cache-Control", "no-store");
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer realm=\"Accessio\"");
        }
        Accepted accept = new Accepted(context.header("Accept"));
        if (api || (!accept.names("text/html") && (accept.names("json") || visit.hasToken()))) {
            visit.problem(status, words, Map.of());
        } else {
            visit.status(status).render("web/failure.jte", Map.of("title", title(status), "words", words));
        }
    }

    private static Refusal asRefusal(Throwable thrown, Route route) {
        if (thrown instanceof NoSuchRecord) {
            return HttpRefusal.notFound();
        }
        if (thrown instanceof Refusal refusal) {
            return refusal;
        }
        if (thrown instanceof HttpResponseException javalin && javalin.getStatus() < 500) {
            return javalin.getStatus() == 404
                    ? HttpRefusal.notFound()
                    : new HttpRefusal(javalin.getStatus(), Messages.get("web.malformed"));
        }
        if (isClientsFault(thrown)) {
            return new HttpRefusal(400, Messages.get("web.malformed"));
        }
        // The route's pattern is logged, and not the address, which may hold a secret or a donor's name.
        LOG.error("{} failed", route, Unquoted.of(thrown));
        return new HttpRefusal(500, Messages.get("web.broken"));
    }

    /** The client hung up, stalled or broke the protocol. */
    private static boolean isClientsFault(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(cause -> cause instanceof EofException
                        || (cause instanceof HttpException http && http.getCode() < 500)
                        || (cause instanceof TimeoutException
                                && String.valueOf(cause.getMessage()).startsWith("Idle timeout")));
    }

    private static int status(Refusal refusal, Route route) {
        return HttpRefusal.statusOf(refusal, route.isRead() ? 400 : 422);
    }

    private static Words title(int status) {
        return switch (status) {
            case 401, 403 -> Messages.get("web.failure.forbidden");
            case 404 -> Messages.get("web.failure.notFound");
            case 500 -> Messages.get("web.failure.broken");
            default -> Messages.get("web.failure.refused");
        };
    }
}
