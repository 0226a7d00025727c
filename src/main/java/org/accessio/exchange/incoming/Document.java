package org.accessio.exchange.incoming;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.accessio.exchange.table.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A file within the limits, whose format is not yet known.
 *
 * @param start its first characters, without a byte-order mark or leading space; nonsense if it is not text
 * @param encoding the encoding that the user has stated, if any
 */
public record Document(Path path, String start, @Nullable Charset encoding) {

    public static Document at(Path path, @Nullable Charset encoding) {
        return new Document(path, TextFile.glimpse(path).stripLeading(), encoding);
    }

    /** The file as text, in whatever encoding it was saved. */
    public TextFile text() {
        return TextFile.of(path, encoding);
    }
}
