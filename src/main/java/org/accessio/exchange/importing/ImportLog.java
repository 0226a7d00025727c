package org.accessio.exchange.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.Register;
import org.accessio.store.SyncedFiles;

/**
 * The {@code imports} folder: for each import a summary, and the ids and versions of its records. A summary is written
 * as pending before the commit and renamed after it, so that a crash between the two neither loses nor invents one.
 */
final class ImportLog {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern SUMMARY = Pattern.compile("(\\d{1,9})\\.(json|pending)");

    private final Path folder;
    private final Register register;

    ImportLog(Path folder, Register register) {
        this.folder = folder;
        this.register = register;
    }

    /** The key of {@link DerivedIds}. */
    byte[] key() {
        return io(() -> {
            synchronized (register) {
                Path file = Files.createDirectories(folder).resolve("id.key");
                if (!Files.exists(file)) {
                    byte[] key = new byte[32];
                    new SecureRandom().nextBytes(key);
                    SyncedFiles.write(file, key);
                }
                return Files.readAllBytes(file);
            }
        });
    }

    /** The latest first. */
    List<PastImport> all() {
        return summaries().stream()
                .filter(file -> !isPending(file) || wasCommitted(idOf(file)))
                .map(this::read)
                .toList();
    }

    /** Call inside the batch, when no other import can be between its commit and its renaming without being seen. */
    String begin(String by, List<String> files, Tally tally, List<String> terms) {
        for (Path file : summaries()) {
            if (isPending(file) && wasCommittedBefore(idOf(file), tally.changes())) {
                finish(idOf(file));
            } else if (isPending(file)) {
                io(() -> Files.deleteIfExists(file));
            }
        }
        String id = Long.toString(summaries().stream()
                        .mapToLong(file -> Long.parseLong(idOf(file)))
                        .max()
                        .orElse(0)
                + 1);
        long created = tally.changes().stream().filter(Change::created).count();
        write(id + ".changes", tally.changes().stream().map(Change::line).collect(Collectors.joining("\n")));
        write(
                id + ".pending",
                json(new PastImport(
                        id,
                        register.clock().instant(),
                        by,
                        files,
                        created,
                        tally.changes().size() - created,
                        terms,
                        "")));
        return id;
    }

    void finish(String id) {
        io(() -> {
            synchronized (register) {
                Path pending = folder.resolve(id + ".pending");
                return Files.exists(pending)
                        ? Files.move(pending, folder.resolve(id + ".json"), StandardCopyOption.ATOMIC_MOVE)
                        : pending;
            }
        });
    }

    void undone(PastImport past, String by) {
        finish(past.id());
        write(
                past.id() + ".json",
                json(new PastImport(
                        past.id(),
                        past.at(),
                        past.by(),
                        past.files(),
                        past.created(),
                        past.updated(),
                        past.terms(),
                        by)));
    }

    List<Change> changes(String id) {
        return io(() -> Files.readAllLines(folder.resolve(id + ".changes"))).stream()
                .map(Change::parse)
                .toList();
    }

    /** The same file imported again after a crash makes the same changes, which are not yet committed either. */
    private boolean wasCommittedBefore(String id, List<Change> current) {
        return wasCommitted(id) && !current.contains(changes(id).getFirst());
    }

    private boolean wasCommitted(String id) {
        Change first = changes(id).getFirst();
        return register.find(first.id())
                .filter(record -> record.version() >= first.version())
                .isPresent();
    }

    private List<Path> summaries() {
        return !Files.isDirectory(folder)
                ? List.of()
                : io(() -> {
                    try (Stream<Path> files = Files.list(folder)) {
                        return files.filter(file -> SUMMARY.matcher(
                                                file.getFileName().toString())
                                        .matches())
                                .sorted(Comparator.comparingLong(file -> -Long.parseLong(idOf(file))))
                                .toList();
                    }
                });
    }

    private static boolean isPending(Path file) {
        return file.toString().endsWith(".pending");
    }

    private static String idOf(Path file) {
        return SUMMARY.matcher(file.getFileName().toString()).replaceFirst("$1");
    }

    private PastImport read(Path file) {
        JsonNode json = io(() ->
                JSON.readTree(Files.readString(Files.exists(file) ? file : folder.resolve(idOf(file) + ".json"))));
        return new PastImport(
                idOf(file),
                Instant.parse(json.path("at").asText()),
                json.path("by").asText(),
                texts(json.path("files")),
                json.path("created").asLong(),
                json.path("updated").asLong(),
                texts(json.path("terms")),
                json.path("undoneBy").asText());
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static String json(PastImport past) {
        ObjectNode json = JSON.createObjectNode()
                .put("at", past.at().toString())
                .put("by", past.by())
                .put("created", past.created())
                .put("updated", past.updated())
                .put("undoneBy", past.undoneBy());
        past.files().forEach(json.putArray("files")::add);
        past.terms().forEach(json.putArray("terms")::add);
        return json.toPrettyString();
    }

    private void write(String name, String text) {
        io(() -> {
            SyncedFiles.write(Files.createDirectories(folder).resolve(name), text.getBytes(StandardCharsets.UTF_8));
            return name;
        });
    }

    private static <T> T io(Step<T> step) {
        try {
            return step.take();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Step<T> {
        T take() throws IOException;
    }
}
