package org.accessio.web;

import io.javalin.http.Context;
import io.javalin.http.util.MultipartUtil;
import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.accessio.text.Messages;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Counts a request's body as it arrives, underneath Javalin, whose own limit is one for the whole server and misses
 * bodies that are streamed without a length.
 */
final class BodyLimit extends Request.Wrapper {
    private static final String ATTRIBUTE = BodyLimit.class.getName();
    private static final int UPLOAD_BYTES_IN_MEMORY = 1024 * 1024;
    private static final long KIB = 1024;
    private static final long MOST_DISCARDED = 256 * KIB * KIB;

    private final AtomicLong received = new AtomicLong();
    private volatile long limit = Route.USUAL_LIMIT;
    private volatile boolean stillArriving;

    private BodyLimit(Request request) {
        super(request);
    }

    static org.eclipse.jetty.server.Handler handler() {
        return new org.eclipse.jetty.server.Handler.Wrapper() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) throws Exception {
                BodyLimit counted = new BodyLimit(request);
                request.setAttribute(ATTRIBUTE, counted);
                return super.handle(
                        counted, response, Callback.from(() -> counted.discardRest(callback), callback::failed));
            }
        };
    }

    static BodyLimit of(Context context) {
        return (BodyLimit) Objects.requireNonNull(context.req().getAttribute(ATTRIBUTE));
    }

    /** Sets the limit, and refuses at once a body that announces itself as larger. */
    void apply(Context context, long bytes) {
        limit = bytes;
        if (getLength() > bytes) {
            stillArriving = !getHeaders().contains(HttpHeader.EXPECT);
            throw refusal();
        }
        context.attribute(
                MultipartUtil.MULTIPART_CONFIG_ATTRIBUTE,
                new MultipartConfigElement(System.getProperty("java.io.tmpdir"), -1, -1, UPLOAD_BYTES_IN_MEMORY));
    }

    boolean isExceeded() {
        return received.get() > limit;
    }

    HttpRefusal refusal() {
        return new HttpRefusal(
                413,
                limit < KIB * KIB
                        ? Messages.get("web.tooLargeKb", limit / KIB)
                        : Messages.get("web.tooLargeMb", limit / KIB / KIB));
    }

    @Override
    public Content.Chunk read() {
        Content.Chunk chunk = super.read();
        if (chunk != null && !Content.Chunk.isFailure(chunk) && received.addAndGet(chunk.remaining()) > limit) {
            stillArriving = !chunk.isLast();
            chunk.release();
            return Content.Chunk.from(new IOException("The body is larger than " + limit + " bytes"), true);
        }
        return chunk;
    }

    /** Left to itself, Jetty would give the body up for lost before {@link #discardRest} can read it. */
    @Override
    public boolean consumeAvailable() {
        return !stillArriving && super.consumeAvailable();
    }

    /**
     * Runs once the refusal has been sent, and holds no thread while it waits. Many clients send all of a body before
     * they read anything, and would see only a broken connection if it were closed on them.
     */
    private void discardRest(Callback done) {
        while (stillArriving) {
            Content.Chunk chunk = getWrapped().read();
            if (chunk == null) {
                getWrapped().demand(() -> discardRest(done));
                return;
            }
            stillArriving = !chunk.isLast()
                    && !Content.Chunk.isFailure(chunk)
                    && received.addAndGet(chunk.remaining()) < limit + MOST_DISCARDED;
            chunk.release();
        }
        done.succeeded();
    }
}
