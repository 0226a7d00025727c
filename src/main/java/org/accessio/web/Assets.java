package org.accessio.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Stylesheets, scripts and images from the jar: ours under {@code /static}, and libraries under {@code /webjars}. */
final class Assets implements Routes {
    /** No segment starts with a dot, so no name leads out of its folder. */
    private static final Pattern FILE = Pattern.compile("(?:\\w[\\w.-]{0,80}/){0,8}\\w[\\w.-]{0,80}\\.(\\w+)");

    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png",
            "woff2", "font/woff2");

    @Override
    public void addTo(Router router) {
        router.get("/static/<file>", Access.OPEN, visit -> send(visit, "/static/", "no-cache"));
        // A library's address holds its version.
        router.get(
                "/webjars/<file>",
                Access.OPEN,
                visit -> send(visit, "/META-INF/resources/webjars/", "max-age=31536000, immutable"));
    }

    private static void send(Visit visit, String folder, String caching) throws IOException {
        Matcher file = FILE.matcher(visit.path("file"));
        String type = file.matches() ? TYPES.get(file.group(1)) : null;
        if (type == null) {
            throw HttpRefusal.notFound();
        }
        try (InputStream in = Assets.class.getResourceAsStream(folder + file.group())) {
            if (in == null) {
                throw HttpRefusal.notFound();
            }
            byte[] content = in.readAllBytes();
            CRC32 checksum = new CRC32();
            checksum.update(content);
            visit.context()
                    .header("Cache-Control", caching)
                    .header("Vary", "Accept-Encoding")
                    .header("ETag", "\"" + Long.toHexString(checksum.getValue()) + "\"")
                    .contentType(type)
                    .result(content);
        }
    }
}
