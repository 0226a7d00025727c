package org.accessio.attachment;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Tells the files that a browser may show from those that it may only save. Only the content decides. */
public final class Pictures {
    private static final Set<String> HARMLESS = Set.of("image/png", "image/jpeg", "image/gif");

    private Pictures() {}

    /** The media type of a plain picture, which cannot hold a script. */
    public static Optional<String> typeOf(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return Optional.ofNullable(URLConnection.guessContentTypeFromStream(in))
                    .filter(HARMLESS::contains);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
