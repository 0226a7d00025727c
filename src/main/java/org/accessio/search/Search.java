package org.accessio.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The search indexes of one data folder. None is opened before it is used. */
public final class Search implements AutoCloseable {
    /** Where the indexes are in the data folder. A backup leaves it out, and a restore removes it. */
    public static final String FOLDER = "index";

    private static final int FAULTS_NAMED = 5;
    // Lucene advises on JVM options for vector search, which is not used. The level lasts only while this is held.
    private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

    private final Map<Audience, Index> indexes = new EnumMap<>(Audience.class);
    private final FacetCache facetCache = new FacetCache();

    public Search(Register register, Path dataFolder) {
        LUCENE_LOG.setLevel(Level.SEVERE);
        for (Audience audience : Audience.values()) {
            Path folder = dataFolder.resolve(FOLDER).resolve(folderName(audience));
            indexes.put(audience, new Index(register, audience, folder));
        }
    }

    /** Searches what an audience may see. For the public, that is the public graph alone. */
    public Finder as(Audience audience) {
        return new Finder(index(audience), facetCache);
    }

    /**
     * Indexes a few hundred records that are waiting, so that a search seldom has to. For a background job.
     *
     * @return whether more are waiting
     */
    public boolean catchUp(Audience audience) {
        return index(audience).workAhead();
    }

    /** Indexes all that is waiting for archivists and the public. Many archives have no readers, so theirs can wait. */
    public void update() {
        for (Audience audience : List.of(Audience.STAFF, Audience.PUBLIC)) {
            boolean more = true;
            while (more) {
                more = index(audience).workAhead(true);
            }
        }
    }

    /** Builds the indexes afresh from the store. */
    public void rebuild() {
        discard();
        update();
    }

    /** Compares every record with each index, and gives one sentence for each index that differs. */
    public List<Words> verify() {
        List<Words> faults = new ArrayList<>();
        indexes.forEach((audience, index) -> {
            List<RecordId> wrong = index.faults();
            if (!wrong.isEmpty()) {
                faults.add(Messages.count(
                        "search.indexDiffers",
                        wrong.size(),
                        FOLDER + "/" + folderName(audience),
                        wrong.stream().limit(FAULTS_NAMED).map(RecordId::path).collect(Collectors.joining(", "))));
            }
        });
        return faults;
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

    private static String folderName(Audience audience) {
        return audience.name().toLowerCase(Locale.ROOT);
    }

    private Index index(Audience audience) {
        return Objects.requireNonNull(indexes.get(audience));
    }
}
