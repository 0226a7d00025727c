package org.accessio.search;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.accessio.register.Audience;
import org.accessio.register.Register;

/** The search indexes of one data folder. None is opened before it is used. */
public final class Search implements AutoCloseable {
    /** Where the indexes are in the data folder. A backup leaves it out, and a restore removes it. */
    public static final String FOLDER = "index";

    // Lucene advises on JVM options for vector search, which is not used. The level lasts only while this is held.
    private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

    private final Map<Audience, Index> indexes = new EnumMap<>(Audience.class);

    public Search(Register register, Path dataFolder) {
        LUCENE_LOG.setLevel(Level.SEVERE);
        for (Audience audience : Audience.values()) {
            Path folder = dataFolder.resolve(FOLDER).resolve(audience.name().toLowerCase(Locale.ROOT));
            indexes.put(audience, new Index(register, audience, folder));
        }
    }

    /** Searches what an audience may see. For the public, that is the public graph alone. */
    public Finder as(Audience audience) {
        return new Finder(index(audience));
    }

    /** Spends about a second bringing an index up to date, so that a search seldom has to. For a background job. */
    public void catchUp(Audience audience) {
        index(audience).workAhead();
    }

    /**
     * Deletes the indexes, which are built again when next needed. Lucene keeps replaced text in its files for a while,
     * so call this after erasing something for good.
     */
    public void discard() {
        indexes.values().forEach(Index::discard);
    }

    @Override
    public void close() {
        indexes.values().forEach(Index::close);
    }

    private Index index(Audience audience) {
        return Objects.requireNonNull(indexes.get(audience));
    }
}
