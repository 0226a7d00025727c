package org.accessio.exchange.incoming;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.accessio.register.Batch;
import org.accessio.text.Words;

/** A file whose format has been recognised. */
public interface RecordSource {
    /** The name of the format, such as "EAD 2002". */
    Words format();

    /**
     * Hands over every record. It is called several times, and must give the same records in the same order each time.
     * They may link to one another in any order. A file that cannot be read at all is a {@code Refusal}.
     */
    void read(Consumer<Incoming> records);

    /** As {@link #read}, with what each record says of the version that it was copied from. */
    default void readWithBasis(BiConsumer<Incoming, Basis> records) {
        read(record -> records.accept(record, Basis.FOREIGN));
    }

    /** The first reading, in which only each record's type, handle, identifiers and repository need be right. */
    default void outline(Consumer<Incoming> records) {
        read(records);
    }

    /** Adds any local terms that the file describes, before its records are saved. */
    default void addTerms(Batch batch) {}

    /** What there is to say about the file as a whole. Asked after the {@link #outline}. */
    default List<Finding> findings() {
        return List.of();
    }

    /** How a row differs from an earlier one with its number, if the two could be merged. */
    default Optional<Words> howItRepeats(Origin origin) {
        return Optional.empty();
    }

    /** Whether the file has room for every element of its records. */
    default boolean wholeRecords() {
        return false;
    }
}
