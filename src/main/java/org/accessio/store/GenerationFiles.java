package org.accessio.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.dboe.base.file.Location;

/**
 * The folder {@code Data-NNNN} of one generation of the dataset, laid out as Jena's own tools expect. It carries a mark
 * until it is whole, so after a crash at any point the register is the highest generation without one.
 */
record GenerationFiles(Path container, int number) {
    private static final String SCRATCH = "dry-run-";
    private static final String PREFIX = "Data-";
    private static final String UNFINISHED = "unfinished";
    private static final String TREE_STATE = ".bpt";
    private static final int BLOCK_BYTES = 8192;
    private static final int STATE_BYTES = 3 * Long.BYTES;
    private static final String TERMS_STATE = "nodes-data.bdf";
    private static final List<String> TREES =
            List.of("SPO", "POS", "OSP", "GSPO", "GPOS", "GOSP", "SPOG", "GPU", "nodes", "prefixes");

    /** The generations in a folder, oldest first. */
    static List<GenerationFiles> in(Path container) throws IOException {
        try (Stream<Path> folders = Files.list(container)) {
            return folders.map(it -> it.getFileName().toString())
                    .filter(name -> name.matches(PREFIX + "\\d{4,9}"))
                    .map(name -> new GenerationFiles(container, Integer.parseInt(name.substring(PREFIX.length()))))
                    .sorted(Comparator.comparingInt(GenerationFiles::number))
                    .toList();
        }
    }

    /** Makes the folder of the next generation, which never exists without its mark. */
    static GenerationFiles begin(Path container) throws IOException {
        List<GenerationFiles> earlier = in(container);
        var files = new GenerationFiles(
                container, earlier.isEmpty() ? 1 : earlier.getLast().number() + 1);
        Path draft = emptied(container.resolve("next"));
        SyncedFiles.write(Files.createDirectory(draft).resolve(UNFINISHED), new byte[0]);
        Files.move(draft, files.path(), StandardCopyOption.ATOMIC_MOVE);
        SyncedFiles.syncFolder(container);
        return files;
    }

    /** In a folder of its own, where nothing takes it for the register. */
    static GenerationFiles scratch(Path container) throws IOException {
        GenerationFiles files = new GenerationFiles(Files.createTempDirectory(container, SCRATCH), 0);
        Files.createDirectory(files.path());
        return files;
    }

    Path path() {
        return container.resolve(String.format(Locale.ROOT, "%s%04d", PREFIX, number));
    }

    Location location() {
        return Location.create(path());
    }

    boolean isFinished() {
        return Files.notExists(path().resolve(UNFINISHED));
    }

    /** Makes this generation the register. Its content must have been committed. */
    void finish() throws IOException {
        sync();
        Files.delete(path().resolve(UNFINISHED));
        SyncedFiles.syncFolder(path());
    }

    void sync() throws IOException {
        for (Path file : files()) {
            // Closing any descriptor of the lock file would release this process's lock on it.
            if (!file.endsWith("tdb.lock")) {
                SyncedFiles.sync(file);
            }
        }
        SyncedFiles.syncFolder(path());
    }

    /** The bytes in use. The files look longer, because they grow in sparse steps of 8 MB. */
    long size() {
        try {
            long blocks = 0;
            for (Tree tree : trees()) {
                blocks += tree.branchBlocks() + tree.leafBlocks();
            }
            return blocks * BLOCK_BYTES + termBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long committedTermBytes() throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(path().resolve(TERMS_STATE))).getLong();
    }

    /** Refuses a generation that another process has open, as one may if the data folder's own lock was deleted. */
    void refuseIfOpen() throws IOException {
        try (FileChannel lock =
                FileChannel.open(path().resolve("tdb.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new Refusal(Messages.get("store.lockDeleted", container.resolveSibling(DataFolder.LOCK_FILE)));
            }
        }
    }

    /** Refuses files that are missing or shorter than their own state says. TDB2 would make them afresh, and empty. */
    void refuseIfCutShort() throws IOException {
        require("tdb.cfg", 1);
        require("prefixes-data.bdf", 2L * Long.BYTES);
        require(TERMS_STATE, 2L * Long.BYTES);
        require("nodes-data.obj", committedTermBytes());
        for (String tree : TREES) {
            require(tree + TREE_STATE, STATE_BYTES);
        }
        for (Tree tree : trees()) {
            require(tree.name() + ".idn", Math.max(1, tree.branchBlocks()) * BLOCK_BYTES);
            require(tree.name() + ".dat", Math.max(1, tree.leafBlocks()) * BLOCK_BYTES);
        }
    }

    private void require(String name, long bytes) throws IOException {
        Path file = path().resolve(name);
        if (!Files.isRegularFile(file) || Files.size(file) < bytes) {
            throw Damaged.cutShort(file);
        }
    }

    long termBytes() {
        return path().resolve("nodes-data.obj").toFile().length();
    }

    /** Gives back the space that an undone transaction wrote to. No write transaction may be open. */
    void releaseUnusedBlocks() throws IOException {
        for (Tree tree : trees()) {
            hollowFrom(tree.branchBlocks(), path().resolve(tree.name() + ".idn"));
            hollowFrom(tree.leafBlocks(), path().resolve(tree.name() + ".dat"));
        }
    }

    /** Deletes a generation that is not open. */
    void delete() throws IOException {
        for (Path file : files()) {
            if (!file.endsWith(UNFINISHED)) {
                // Java cannot unmap a file, and a deleted file that is still mapped keeps its space.
                try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
                    content.setLength(0);
                }
                Files.delete(file);
            }
        }
        // Without its mark, even an empty folder would pass for the newest generation.
        emptied(Files.move(path(), emptied(container.resolve("gone-" + number)), StandardCopyOption.ATOMIC_MOVE));
        if (number == 0) {
            Files.delete(container);
        }
    }

    /** Deletes the folders that a crash left between two names. */
    static void sweep(Path container) throws IOException {
        try (Stream<Path> folders = Files.list(container)) {
            for (Path folder : folders.toList()) {
                if (folder.getFileName().toString().matches("next|(gone-|" + SCRATCH + ")\\d+")) {
                    emptied(folder);
                }
            }
        }
    }

    /** A B+tree, with the number of blocks allotted in each of its two files. */
    record Tree(String name, long branchBlocks, long leafBlocks) {}

    List<Tree> trees() throws IOException {
        List<Tree> trees = new ArrayList<>();
        for (String name : TREES) {
            // The state is three numbers: the root block, then the two limits.
            ByteBuffer state = ByteBuffer.wrap(Files.readAllBytes(path().resolve(name + TREE_STATE)));
            trees.add(new Tree(name, state.getLong(Long.BYTES), state.getLong(2 * Long.BYTES)));
        }
        return trees;
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(path())) {
            return files.toList();
        }
    }

    /** The file keeps its length, since TDB2 has all of it mapped. */
    private static void hollowFrom(long block, Path file) throws IOException {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
            long length = content.length();
            // A tree that was never written to has a root block that its state does not count.
            long used = (block + 1) * BLOCK_BYTES;
            if (used < length) {
                content.setLength(used);
                content.setLength(length);
            }
        }
    }

    private static Path emptied(Path folder) throws IOException {
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
        return folder;
    }
}
