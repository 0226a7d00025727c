package org.accessio.web.importing;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.HttpRefusal;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;

/** The uploads in progress. Their files hold donors' details, so they lie in a private folder and not for long. */
final class Uploads implements AutoCloseable {
    private static final Duration KEPT = Duration.ofHours(8);
    private static final int MOST_PER_USER = 5;
    private static final int LONGEST_NAME = 200;

    private final Path root;
    private final Clock clock;
    private final Map<String, Upload> byToken = new ConcurrentHashMap<>();

    /** Whatever lies in the folder was left by a crash. */
    Uploads(Path root, Clock clock) {
        this.root = root;
        this.clock = clock;
        delete(root);
    }

    private static void delete(Path folder) {
        if (Files.exists(folder)) {
            Uncheck.run(() -> PathUtils.deleteDirectory(folder));
        }
    }

    Upload add(String owner, List<UploadedFile> files, ImportOptions options) {
        if (unfinished(owner).size() >= MOST_PER_USER) {
            throw new Refusal(Messages.get("import.page.tooManyUploads", MOST_PER_USER));
        }
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(root), "");
            List<Upload.Part> parts = new ArrayList<>();
            for (UploadedFile file : files) {
                Path path = folder.resolve(Integer.toString(parts.size()));
                try (InputStream in = file.content()) {
                    Files.copy(in, path);
                }
                String name = plainName(file.filename());
                boolean taken = parts.stream().anyMatch(part -> part.name().equals(name));
                parts.add(new Upload.Part(taken ? name + " (" + (parts.size() + 1) + ")" : name, path, options));
            }
            Upload upload = new Upload(owner, folder, parts, clock.instant());
            byToken.put(upload.token(), upload);
            return upload;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Another user's upload is as good as none. */
    Upload get(String token, String owner) {
        Upload upload = byToken.get(token);
        if (upload == null || !upload.owner().equals(owner)) {
            throw new HttpRefusal(404, Messages.get("import.page.gone"));
        }
        upload.touch(clock.instant());
        return upload;
    }

    List<Upload> unfinished(String owner) {
        return byToken.values().stream()
                .filter(it -> it.owner().equals(owner)
                        && (!it.isConfirmed() || it.run().filter(Run::isRunning).isPresent()))
                .toList();
    }

    void remove(Upload upload) {
        upload.run().ifPresent(run -> {
            run.stop();
            run.await(Duration.ofMinutes(2));
        });
        byToken.remove(upload.token());
        delete(upload.folder());
    }

    void removeIdle() {
        Instant since = clock.instant().minus(KEPT);
        byToken.values().stream()
                .filter(upload -> upload.isIdleSince(since))
                .toList()
                .forEach(this::remove);
    }

    @Override
    public void close() {
        List.copyOf(byToken.values()).forEach(this::remove);
    }

    private static String plainName(String sent) {
        String name = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cc}", "");
        return name.codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
