package org.accessio.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Files that ship inside the jar. */
public final class Bundled {
    private Bundled() {}

    /** The UTF-8 text of a file such as {@code queries/accessions.rq}. */
    public static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(String path) {
        try (InputStream in = Bundled.class.getResourceAsStream("/" + path)) {
            if (in == null) {
                throw new IllegalArgumentException("The jar has no file " + path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
