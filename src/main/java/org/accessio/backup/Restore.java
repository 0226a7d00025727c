package org.accessio.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.store.DataFolder;
import org.accessio.store.Disk;
import org.accessio.store.DiskFull;
import org.accessio.store.Store;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.io.FileUtils;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;

/** Makes a data folder from a backup. It never replaces data, and a folder that it has half filled cannot be opened. */
public final class Restore {
    private static final Set<String> NOT_DATA = Set.of(DataFolder.LOCK_FILE, Backups.USUAL_FOLDER, "lost+found");

    private final BackupFile backup;
    private final DataFolder folder;

    private Restore(BackupFile backup, DataFolder folder) {
        this.backup = backup;
        this.folder = folder;
    }

    /** The folder is left in the backup's own format, so opening it upgrades it like any other. */
    public static Manifest run(Path file, Path into) throws IOException {
        refuseIfUsed(into, file);
        try (BackupFile backup = BackupFile.open(file);
                DataFolder folder = DataFolder.holdAsItIs(into)) {
            // Verifying takes a while, in which somebody may have started a register there.
            refuseIfUsed(into, file);
            new Restore(backup, folder).fill();
            return backup.manifest();
        }
    }

    private static void refuseIfUsed(Path folder, Path file) throws IOException {
        if (!Files.isDirectory(folder) || Files.exists(folder.resolve(DataFolder.RESTORING))) {
            return;
        }
        try (Stream<Path> content = Files.list(folder)) {
            if (content.anyMatch(it ->
                    !it.equals(file) && !NOT_DATA.contains(it.getFileName().toString()))) {
                throw new Refusal(Messages.get("backup.folderInUse", folder));
            }
        }
    }

    private void fill() throws IOException {
        Path mark = folder.path().resolve(DataFolder.RESTORING);
        Files.write(mark, new byte[0]);
        SyncedFiles.syncFolder(folder.path());
        boolean whole = false;
        try {
            clear();
            for (Manifest.Item item : backup.manifest().files()) {
                if (!item.name().equals(Parts.DATASET)) {
                    unpack(item);
                }
            }
            load();
            folder.unseal();
            folder.markVersion(backup.manifest().formatVersion());
            whole = true;
        } catch (DiskFull e) {
            throw new Refusal(Messages.get("backup.noRoomToRestore", folder.path()), e);
        } finally {
            if (!whole) {
                clear();
            }
            Files.delete(mark);
            SyncedFiles.syncFolder(folder.path());
        }
    }

    private void clear() throws IOException {
        folder.unseal();
        for (List<String> names : List.of(List.of(DataFolder.VERSION_FILE, Store.FOLDER), Parts.roots())) {
            for (String name : names) {
                if (Files.exists(folder.path().resolve(name))) {
                    FileUtils.forceDelete(folder.path().resolve(name).toFile());
                }
            }
        }
    }

    private void unpack(Manifest.Item item) throws IOException {
        Disk.of(folder.path()).require(item.bytes());
        Path file = folder.path().resolve(item.name());
        if (Parts.isAttachment(item.name())) {
            SyncedFiles.privateFolder(folder.path().resolve(Parts.ATTACHMENTS));
        }
        Path parent = SyncedFiles.privateFolder(file.resolveSibling(".").normalize());
        try (InputStream in = backup.read(item.name());
                OutputStream out = SyncedFiles.createPrivate(file)) {
            in.transferTo(out);
        }
        SyncedFiles.sync(file);
        SyncedFiles.syncFolder(parent);
        if (Parts.isAttachment(item.name())) {
            SyncedFiles.syncFolder(folder.path().resolve(Parts.ATTACHMENTS));
        }
    }

    private void load() throws IOException {
        try (Store store = Store.open(folder);
                InputStream in = backup.read(Parts.DATASET)) {
            long quads = store.write(
                    () -> {
                        parse(in, store);
                        return Iter.count(store.quads());
                    },
                    () -> {});
            if (quads != backup.manifest().quads()) {
                throw backup.damaged(Parts.DATASET);
            }
        } catch (RiotException e) {
            throw backup.damaged(Parts.DATASET);
        }
    }

    /** What the store once held it must hold again, so no term is judged or tidied. */
    private static void parse(InputStream in, Store store) {
        RDFParser.source(in)
                .forceLang(Lang.NQUADS)
                .checking(false)
                .resolveURIs(false)
                .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
                .parse(new StreamRDFBase() {
                    @Override
                    public void triple(Triple triple) {
                        store.registerGraph().add(triple);
                    }

                    @Override
                    public void quad(Quad quad) {
                        store.add(quad);
                    }
                });
    }
}
