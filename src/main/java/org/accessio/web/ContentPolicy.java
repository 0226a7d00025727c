package org.accessio.web;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A content security policy: the sources allowed for each directive. */
record ContentPolicy(Map<String, String> sources) {
    private static final String NONE = "'none'";

    /** Pico draws its icons from {@code data:} images. */
    static final ContentPolicy STRICT = new ContentPolicy(Map.of(
            "default-src", NONE,
            "script-src", "'self'",
            "style-src", "'self'",
            "img-src", "'self' data:",
            "font-src", "'self'",
            "connect-src", "'self'",
            "form-action", "'self'",
            "base-uri", NONE,
            "frame-ancestors", NONE));

    ContentPolicy allowing(String directive, String source) {
        Map<String, String> wider = new TreeMap<>(sources);
        wider.merge(directive, source, (before, added) -> before.equals(NONE) ? added : before + " " + added);
        return new ContentPolicy(wider);
    }

    String header() {
        return new TreeMap<>(sources)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + " " + entry.getValue())
                        .collect(Collectors.joining("; "));
    }
}
