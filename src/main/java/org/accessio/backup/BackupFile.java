package org.accessio.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.accessio.backup.Manifest.Item;
import org.accessio.store.DataFolder;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;

/** An open backup, every byte of which has been held against its manifest. */
public final class BackupFile implements Closeable {
    // Enough for over a million attachments.
    private static final int LARGEST_MANIFEST = 1 << 28;

    private final Path path;
    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(Path path, ZipFile zip) throws IOException {
        this.path = path;
        this.zip = zip;
        this.manifest = readManifest();
        checkNames();
        manifest.files().forEach(this::checkContent);
    }

    /** The manifest of a backup that is whole and that this release can restore, or else a refusal. */
    public static Manifest verify(Path path) throws IOException {
        try (BackupFile backup = open(path)) {
            return backup.manifest;
        }
    }

    static BackupFile open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new Refusal(Messages.get("backup.noFile", path));
        }
        if (!Files.isReadable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(path.toFile());
            return new BackupFile(path, zip);
        } catch (Refusal refusal) {
            IOUtils.closeQuietly(zip);
            throw refusal;
        } catch (IOException | IllegalArgumentException e) {
            IOUtils.closeQuietly(zip);
            throw new Refusal(Messages.get("backup.notABackup", path), e);
        }
    }

    /** Whether a file has the look of a backup, whole or not. */
    static boolean resembles(Path path) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return zip.getEntry(Manifest.NAME) != null && zip.getEntry(Parts.DATASET) != null;
        } catch (IOException e) {
            return false;
        }
    }

    /** What a backup says that it holds, unverified, if that can be read. */
    static Optional<Manifest> manifestOf(Path path) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            ZipEntry entry = zip.getEntry(Manifest.NAME);
            return entry == null
                    ? Optional.empty()
                    : Optional.of(Manifest.read(zip.getInputStream(entry).readNBytes(LARGEST_MANIFEST)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Manifest manifest() {
        return manifest;
    }

    InputStream read(String name) throws IOException {
        return zip.getInputStream(zip.getEntry(name));
    }

    Refusal damaged(String part) {
        return new Refusal(Messages.get("backup.damaged", path, part));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Manifest readManifest() throws IOException {
        ZipEntry entry = zip.getEntry(Manifest.NAME);
        if (entry == null) {
            throw new IOException("No manifest");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes(LARGEST_MANIFEST);
            CRC32 crc = new CRC32();
            crc.update(content);
            int version = Manifest.versionIn(content);
            if (crc.getValue() != entry.getCrc() || version < 1) {
                throw damaged(Manifest.NAME);
            }
            if (version > DataFolder.FORMAT_VERSION) {
                throw new Refusal(Messages.get("backup.newer", path, version, DataFolder.FORMAT_VERSION));
            }
            return Manifest.read(content);
        }
    }

    /** A backup that was unpacked and packed again has entries for its folders too, which do no harm. */
    private void checkNames() {
        Set<String> listed = manifest.files().stream().map(Item::name).collect(Collectors.toSet());
        Set<String> all = new TreeSet<>(listed);
        all.add(Parts.DATASET);
        zip.stream().filter(it -> !it.isDirectory()).map(ZipEntry::getName).forEach(all::add);
        all.remove(Manifest.NAME);
        for (String name : all) {
            if (!Parts.isKnown(name) || !listed.contains(name) || zip.getEntry(name) == null) {
                throw damaged(name.replaceAll("\\p{Cntrl}", "?"));
            }
        }
    }

    private void checkContent(Item item) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        try (InputStream in = new DigestInputStream(read(item.name()), digest)) {
            long bytes = IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, item.bytes() + 1);
            if (bytes != item.bytes()
                    || !HexFormat.of().formatHex(digest.digest()).equals(item.sha256())) {
                throw damaged(item.name());
            }
        } catch (IOException e) {
            throw damaged(item.name());
        }
    }
}
