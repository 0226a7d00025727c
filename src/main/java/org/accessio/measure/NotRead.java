package org.accessio.measure;

import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** Ends a reading from deep inside it, carrying the outcome. It never leaves this package. */
final class NotRead extends RuntimeException {
    private final @Nullable Words why;
    private final boolean ambiguous;

    private NotRead(@Nullable Words why, boolean ambiguous) {
        super(null, null, false, false);
        this.why = why;
        this.ambiguous = ambiguous;
    }

    static NotRead unread() {
        return new NotRead(null, false);
    }

    static NotRead ambiguous(Words why) {
        return new NotRead(why, true);
    }

    static NotRead impossible(Words why) {
        return new NotRead(why, false);
    }

    <T> Reading<T> reading() {
        if (why == null) {
            return new Reading.Unread<>();
        }
        return ambiguous ? new Reading.Ambiguous<>(why) : new Reading.Impossible<>(why);
    }
}
