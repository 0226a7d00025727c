package org.accessio.web;

import io.javalin.http.Context;

/** The headers that every answer carries. A route may replace any of them afterwards. */
final class Headers {
    private Headers() {}

    static void set(Visit visit, ContentPolicy policy) {
        Context context = visit.context();
        context.header("Content-Security-Policy", policy.header());
        context.header("X-Content-Type-Options", "nosniff");
        context.header("X-Frame-Options", "DENY");
        context.header("Referrer-Policy", "same-origin");
        context.header("Cross-Origin-Opener-Policy", "same-origin");
        context.header("Cache-Control", "no-store");
        context.header("Vary", "Accept, Accept-Encoding, Accept-Language, Authorization, Cookie");
        if (visit.site().isSecure()) {
            context.header("Strict-Transport-Security", "max-age=31536000");
        }
    }

    /** Public pages may be kept but must be checked again, so that a withdrawn record disappears at once. */
    static void allowKeeping(Context context) {
        context.header("Cache-Control", "no-cache");
    }

    /** With the wildcard, browsers never show another site an answer for which they sent cookies. */
    static void allowOtherSites(Context context) {
        context.header("Access-Control-Allow-Origin", "*");
        context.header("Access-Control-Expose-Headers", "*");
    }

    static void answerPreflight(Context context) {
        allowOtherSites(context);
        context.header("Access-Control-Allow-Methods", "GET, HEAD, POST");
        context.header("Access-Control-Allow-Headers", "Accept, Accept-Language, Content-Type");
        context.header("Access-Control-Max-Age", "86400");
        context.status(204);
    }
}
