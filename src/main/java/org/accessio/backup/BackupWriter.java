package org.accessio.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.accessio.schema.Acc;
import org.accessio.schema.Keys;
import org.accessio.store.Damaged;
import org.accessio.store.DataFolder;
import org.accessio.store.Disk;
import org.accessio.store.Store;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.tdb2.TDBException;

/** Writes one moment of a data folder to a file. Saves wait only while the small files are copied. */
final class BackupWriter {
    static final String DRAFT = ".partial";

    private static final int ATTEMPTS = 5;
    private static final Node SHA256 = NodeFactory.createURI(Acc.NS + Keys.SHA256);

    private final Path folder;
    private final Store store;
    private final Clock clock;
    private final BooleanSupplier givingUp;

    /** A file went while it was being backed up, so the files no longer agree with the dataset as it was. */
    private static final class Overtaken extends RuntimeException {}

    BackupWriter(Path folder, Store store, Clock clock, BooleanSupplier givingUp) {
        this.folder = folder;
        this.store = store;
        this.clock = clock;
        this.givingUp = givingUp;
    }

    /** The file gets its name only once it is whole, has been read back and is on disk. */
    Written write(Path file) {
        Path draft = file.resolveSibling("." + file.getFileName() + DRAFT);
        store.verify();
        try {
            try {
                Written written = writeUndisturbed(draft, file);
                BackupFile.verify(draft);
                if (Loss.since(file, written)) {
                    throw new Refusal(Messages.get("backup.wouldLose", file));
                }
                SyncedFiles.moveIntoPlace(draft, file);
                return written;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException | RuntimeIOException e) {
            throw new Refusal(Messages.get("backup.unwritable", file), e);
        } catch (TDBException e) {
            throw new Damaged(Messages.get("store.damaged.unreadable", folder.resolve(Store.FOLDER)));
        }
    }

    /** Starting again after an erasure also keeps what it erased out of the backup. */
    private Written writeUndisturbed(Path draft, Path file) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try (OutputStream out = SyncedFiles.createPrivate(draft);
                    Packer packer = new Packer(out, lookout(draft))) {
                return store.snapshot(() -> {
                    Instant moment = clock.instant().truncatedTo(ChronoUnit.SECONDS);
                    List<String> attachments = Uncheck.get(() -> packWhileStill(packer));
                    return () -> Uncheck.get(() -> packTheRest(packer, attachments, moment, file));
                });
            } catch (Overtaken e) {
                if (attempt == ATTEMPTS) {
                    throw new Refusal(Messages.get("backup.overtaken"), e);
                }
            }
        }
    }

    private List<String> packWhileStill(Packer packer) throws IOException {
        List<String> names = Parts.changing(folder);
        for (String name : names) {
            pack(packer, name);
        }
        if (!names.equals(Parts.changing(folder))) {
            throw new Overtaken();
        }
        return Parts.attachments(folder);
    }

    private Written packTheRest(Packer packer, List<String> attachments, Instant moment, Path file) throws IOException {
        AtomicLong quads = new AtomicLong();
        packer.add(
                Parts.DATASET,
                out -> RDFDataMgr.writeQuads(out, Iter.iter(store.quads()).operate(quad -> quads.incrementAndGet())));
        for (String name : attachments) {
            pack(packer, name);
        }
        long records = Iter.count(store.registerGraph().find(Node.ANY, Acc.VERSION, Node.ANY));
        Manifest manifest = new Manifest(DataFolder.versionOf(folder), moment, records, quads.get(), packer.items());
        packer.add(Manifest.NAME, out -> out.write(manifest.json()));
        return new Written(file, manifest, lostAttachments(manifest));
    }

    private void pack(Packer packer, String name) throws IOException {
        try {
            packer.add(name, out -> Files.copy(folder.resolve(name), out));
        } catch (NoSuchFileException gone) {
            throw new Overtaken();
        }
    }

    private int lostAttachments(Manifest manifest) {
        Set<String> sound = manifest.files().stream()
                .filter(it -> it.sha256().equals(Parts.checksumIn(it.name())))
                .map(Manifest.Item::sha256)
                .collect(Collectors.toSet());
        return store.registerGraph()
                .find(Node.ANY, SHA256, Node.ANY)
                .mapWith(it -> it.getObject().getLiteralLexicalForm())
                .filterDrop(sound::contains)
                .toSet()
                .size();
    }

    /** On the register's own disk, a backup must not take the room that saves need. */
    private Runnable lookout(Path draft) throws IOException {
        boolean sharesDisk = Files.getFileStore(draft).equals(Files.getFileStore(folder));
        return () -> {
            if (givingUp.getAsBoolean()) {
                throw new Refusal(Messages.get("backup.stopped"));
            }
            if (sharesDisk && store.disk().isFull()) {
                throw new Refusal(Messages.get("backup.noRoom", Disk.inWords(Disk.RESERVE)));
            }
        };
    }
}
