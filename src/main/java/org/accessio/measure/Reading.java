package org.accessio.measure;

import java.util.Optional;
import org.accessio.text.Words;

/** What came of reading a text as a date or an extent. */
public sealed interface Reading<T> {
    /** The text was understood. */
    record Read<T>(T value) implements Reading<T> {}

    /** The text says that the value is not known, as "n.d." does. */
    record Unknown<T>() implements Reading<T> {}

    /** The text was not understood, and is only kept. */
    record Unread<T>() implements Reading<T> {}

    /** The text has two meanings; {@code why} says how to write each. */
    record Ambiguous<T>(Words why) implements Reading<T> {}

    /** The text names something that cannot be, such as 30 February; {@code why} gives the remedy. */
    record Impossible<T>(Words why) implements Reading<T> {}

    /** The value, when the text was understood. */
    default Optional<T> understood() {
        return this instanceof Read<T> read ? Optional.of(read.value()) : Optional.empty();
    }
}
