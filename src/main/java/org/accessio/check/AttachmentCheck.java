package org.accessio.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.check.Outcome.Subject;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.commons.codec.digest.DigestUtils;

/** Reads every file that any version of any record names, and compares it with its checksum. */
final class AttachmentCheck {
    private final Register register;
    private final AttachmentFiles files;

    AttachmentCheck(Register register, Path dataFolder) {
        this.register = register;
        this.files = new AttachmentFiles(dataFolder);
    }

    Outcome run() {
        List<Finding> findings = new ArrayList<>();
        List<String> present = files.checksums();
        Map<String, RecordId> named = named(findings);
        Map<String, Words> faults = new TreeMap<>();
        named.keySet().forEach(sha256 -> faultOf(sha256).ifPresent(it -> faults.put(sha256, it)));
        if (!faults.isEmpty()) {
            // An erasure may have taken a file, and its name, since the names were read.
            named(new ArrayList<>())
                    .forEach((sha256, id) -> Optional.ofNullable(faults.get(sha256))
                            .ifPresent(it -> findings.add(Finding.fault(id, it))));
        }
        present.stream()
                .filter(sha256 -> !named.containsKey(sha256))
                .flatMap(sha256 -> files.find(sha256).stream())
                .forEach(file -> findings.add(Finding.note(Messages.get("check.fileUnnamed", file))));
        return new Outcome(Subject.ATTACHMENTS, named.size(), findings);
    }

    private Optional<Words> faultOf(String sha256) {
        Optional<Path> file = files.find(sha256);
        if (file.isEmpty()) {
            return Optional.of(Messages.get("check.fileMissing", sha256));
        }
        try (InputStream content = Files.newInputStream(file.get())) {
            return DigestUtils.sha256Hex(content).equals(sha256)
                    ? Optional.empty()
                    : Optional.of(Messages.get("check.fileChanged", file.get()));
        } catch (IOException e) {
            return Optional.of(Messages.get("check.fileUnreadable", file.get()));
        }
    }

    private Map<String, RecordId> named(List<Finding> findings) {
        Map<String, RecordId> named = new TreeMap<>();
        register.reading(() -> {
            for (RecordId id : register.upkeep().idsInHistory()) {
                collect(id, () -> register.history().earlierVersions(id), named, findings);
            }
            for (RecordId id : register.ids()) {
                collect(id, () -> List.of(register.get(id)), named, findings);
            }
        });
        return named;
    }

    private static void collect(
            RecordId id, Supplier<List<StoredRecord>> versions, Map<String, RecordId> named, List<Finding> findings) {
        try {
            versions.get().stream()
                    .flatMap(it -> it.content().entries(Keys.ATTACHMENT).stream())
                    .flatMap(it -> it.texts(Keys.SHA256).stream())
                    .forEach(sha256 -> named.put(sha256, id));
        } catch (RuntimeException unreadable) {
            findings.add(Finding.fault(id, Messages.get("check.versionUnreadable")));
        }
    }
}
