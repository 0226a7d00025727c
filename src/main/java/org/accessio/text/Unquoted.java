package org.accessio.text;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * An unexpected failure as it may be logged: its kinds and stack traces, without the messages. Libraries quote the
 * text that they stumbled on, and that may be a donor's address.
 */
public final class Unquoted extends Exception {
    private Unquoted(Throwable failure, Set<Throwable> seen) {
        super(quotesNothing(failure) ? failure.toString() : failure.getClass().getName());
        setStackTrace(failure.getStackTrace());
        Throwable cause = failure.getCause();
        if (cause != null && seen.add(cause)) {
            initCause(new Unquoted(cause, seen));
        }
    }

    public static Unquoted of(Throwable failure) {
        return new Unquoted(failure, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** What the JVM says of files, sockets and memory is what an administrator needs most, and holds no record. */
    private static boolean quotesNothing(Throwable failure) {
        return (failure instanceof IOException || failure instanceof Error)
                && failure.getClass().getName().startsWith("java.")
                && failure.getCause() == null;
    }
}
