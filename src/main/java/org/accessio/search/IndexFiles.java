package org.accessio.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.accessio.register.Journal.Position;
import org.accessio.register.RecordId;
import org.accessio.store.SyncedFiles;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NRTCachingDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An open Lucene index. Changes are searchable at once, and reach the disk only with a commit. One thread at a time. */
final class IndexFiles {
    private static final Logger LOG = LoggerFactory.getLogger(IndexFiles.class);
    private static final String EPOCH = "epoch";
    private static final String COMMIT = "commit";
    private static final String BASIS = "basis";
    private static final Duration BETWEEN_COMMITS = Duration.ofMinutes(5);
    private static final int CHANGES_WORTH_A_COMMIT = 500;
    private static final double LARGEST_CACHED_FILE_MB = 1;
    private static final double CACHE_MB = 8;

    private final Directory directory;
    private final IndexWriter writer;
    private final SearcherManager searchers;
    private final Map<String, String> committed = new HashMap<>();
    private long committedAt = System.nanoTime();
    private int uncommitted;

    private IndexFiles(Directory directory, IndexWriter writer) throws IOException {
        this.directory = directory;
        this.writer = writer;
        this.searchers = new SearcherManager(writer, null);
        writer.getLiveCommitData().forEach(it -> committed.put(it.getKey(), it.getValue()));
    }

    /** Opens the index in a folder, or an empty one if it is missing or fails its checksums. */
    static IndexFiles open(Path folder) throws IOException {
        try {
            return openChecked(folder);
        } catch (IOException | RuntimeException e) {
            LOG.warn("The search index in {} is damaged and will be built again: {}", folder, e.toString());
            delete(folder);
            return openChecked(folder);
        }
    }

    static IndexFiles inMemory() throws IOException {
        return openChecked(new ByteBuffersDirectory());
    }

    static void deleteIfPossible(Path folder) {
        try {
            delete(folder);
        } catch (UncheckedIOException e) {
            LOG.warn("The search index in {} could not be removed: {}", folder, e.toString());
        }
    }

    static void delete(Path folder) {
        try {
            if (Files.exists(folder)) {
                IOUtils.rm(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static IndexFiles openChecked(Path folder) throws IOException {
        // The staff's index holds private details, and somebody may have made the data folder open to others.
        SyncedFiles.privateFolder(folder);
        // The data folder's own lock already keeps other processes out.
        return openChecked(new NRTCachingDirectory(
                new MMapDirectory(folder, NoLockFactory.INSTANCE), LARGEST_CACHED_FILE_MB, CACHE_MB));
    }

    private static IndexFiles openChecked(Directory directory) throws IOException {
        IndexWriter writer = null;
        try {
            if (DirectoryReader.indexExists(directory)) {
                try (DirectoryReader reader = DirectoryReader.open(directory)) {
                    for (LeafReaderContext segment : reader.leaves()) {
                        segment.reader().checkIntegrity();
                    }
                }
            }
            writer = new IndexWriter(
                    directory,
                    new IndexWriterConfig(new WhitespaceAnalyzer())
                            .setCommitOnClose(false)
                            .setMaxFullFlushMergeWaitMillis(0));
            return new IndexFiles(directory, writer);
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(writer, directory);
            throw e;
        }
    }

    Optional<Position> committedPosition() {
        return Optional.ofNullable(committed.get(COMMIT))
                .map(it -> new Position(committed.getOrDefault(EPOCH, ""), Long.parseLong(it)));
    }

    boolean isOpen() {
        return writer.isOpen();
    }

    String committedBasis() {
        return committed.getOrDefault(BASIS, "");
    }

    void replace(RecordId id, Optional<Document> document) throws IOException {
        if (document.isPresent()) {
            writer.updateDocument(IndexFields.idTerm(id), document.get());
        } else {
            writer.deleteDocuments(IndexFields.idTerm(id));
        }
        uncommitted++;
    }

    void clear() throws IOException {
        writer.deleteAll();
        uncommitted++;
    }

    /** A searcher over all changes so far. The caller releases it by decrementing its reader's count. */
    IndexSearcher acquire() throws IOException {
        refresh();
        return searchers.acquire();
    }

    void refresh() throws IOException {
        searchers.maybeRefreshBlocking();
    }

    boolean isDueForCommit() {
        return uncommitted >= CHANGES_WORTH_A_COMMIT
                || (uncommitted > 0 && System.nanoTime() - committedAt > BETWEEN_COMMITS.toNanos());
    }

    void commit(Position position, String basis) throws IOException {
        if (uncommitted > 0) {
            writer.setLiveCommitData(
                    Map.of(EPOCH, position.epoch(), COMMIT, String.valueOf(position.commit()), BASIS, basis)
                            .entrySet());
            writer.commit();
            uncommitted = 0;
            committedAt = System.nanoTime();
        }
    }

    /** Closes without a commit. */
    void abandon() {
        IOUtils.closeWhileHandlingException(searchers, writer, directory);
    }
}
