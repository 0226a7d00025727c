package org.accessio.attachment;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;

/** The files in a data folder's {@code attachments}. They never change, and earlier versions of records keep theirs. */
public final class AttachmentFiles {
    private static final String DRAFT = ".upload-";

    private final Path folder;
    private final Cache<String, String> verified =
            Caffeine.newBuilder().maximumSize(10_000).build();

    public AttachmentFiles(Path dataFolder) {
        this.folder = dataFolder.resolve("attachments");
    }

    /** Puts a file on disk and gives its SHA-256. Do this before saving the record that names it. */
    public String store(InputStream content) {
        try {
            Files.createDirectories(folder);
            Path draft = Files.createTempFile(folder, DRAFT, "");
            try {
                MessageDigest digest = DigestUtils.getSha256Digest();
                try (OutputStream out = new DigestOutputStream(Files.newOutputStream(draft), digest)) {
                    content.transferTo(out);
                }
                String sha256 = HexFormat.of().formatHex(digest.digest());
                Files.createDirectories(path(sha256).getParent());
                SyncedFiles.moveIntoPlace(draft, path(sha256));
                return sha256;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new Refusal(Messages.get("attachment.unwritable"), e);
        }
    }

    public Optional<Path> find(String sha256) {
        return sha256.matches("[0-9a-f]{64}")
                ? Optional.of(path(sha256)).filter(Files::isRegularFile)
                : Optional.empty();
    }

    /** Whether a file is there and matches its checksum. It is read again only when its size or time has changed. */
    public boolean isWhole(String sha256) {
        Path file = path(sha256);
        try (InputStream content = Files.newInputStream(file)) {
            String stamp = Files.size(file) + " " + Files.getLastModifiedTime(file);
            if (!stamp.equals(verified.getIfPresent(sha256))
                    && !DigestUtils.sha256Hex(content).equals(sha256)) {
                return false;
            }
            verified.put(sha256, stamp);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** For an erasure, once no version of any record names the file. */
    public void delete(String sha256) {
        try {
            Optional<Path> file = find(sha256);
            if (file.isPresent()) {
                Files.delete(file.get());
            }
        } catch (IOException e) {
            throw new Refusal(Messages.get("attachment.undeletable", path(sha256)), e);
        }
    }

    /** The checksums of all the files, whether or not a record names them. */
    public List<String> checksums() {
        return names(2).filter(name -> find(name).isPresent()).sorted().toList();
    }

    /** Deletes what a crash left of uploads. None may be in progress. */
    public void deleteDrafts() {
        names(1).filter(name -> name.startsWith(DRAFT))
                .forEach(name -> FileUtils.deleteQuietly(folder.resolve(name).toFile()));
    }

    /** Unlike a walk, this does not fail when an upload is renamed meanwhile. */
    private Stream<String> names(int depth) {
        Stream<File> files = Stream.of(folder.toFile());
        for (int level = 0; level < depth; level++) {
            files = files.flatMap(it -> Stream.ofNullable(it.listFiles()).flatMap(Stream::of));
        }
        return files.map(File::getName);
    }

    private Path path(String sha256) {
        return folder.resolve(sha256.substring(0, 2)).resolve(sha256);
    }
}
