package org.accessio.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Shortened;
import org.accessio.text.Words;
import org.apache.commons.io.function.Uncheck;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Who did what to the register's doors, as lines of JSON that are only ever added to. A subject is a name, a key or a
 * count: never a secret, and never words from a record.
 */
public final class SecurityLog {
    private static final Logger LOG = LoggerFactory.getLogger(SecurityLog.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int FILES = 10;
    private static final long FILE_BYTES = 1_000_000;
    private static final int LONGEST_VALUE = 200;

    private final Path folder;
    private final Clock clock;
    private final long fileBytes;

    /** The things that are logged. */
    public enum Event {
        SIGNED_IN,
        SIGN_IN_FAILED,
        SIGNED_OUT,
        USER_ADDED,
        USER_DISABLED,
        USER_ENABLED,
        ROLE_SET,
        PASSWORD_SET,
        PASSWORD_LINK_MADE,
        TOKEN_CREATED,
        TOKEN_REVOKED,
        SETTING_CHANGED,
        EXPORTED,
        BACKUP_MADE,
        BACKUP_DOWNLOADED,
        FALL_ACCEPTED,
        ERASED;

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public Words label() {
            return Messages.get("log.event." + key());
        }
    }

    /** The address is the network's, and is empty for a command. */
    public record Line(Instant at, String user, String address, Event event, String subject) {
        public ObjectNode json() {
            return JSON.createObjectNode()
                    .put("at", at.toString())
                    .put("user", user)
                    .put("address", address)
                    .put("event", event.key())
                    .put("subject", subject);
        }
    }

    SecurityLog(Path dataFolder, Clock clock) {
        this(dataFolder, clock, FILE_BYTES);
    }

    SecurityLog(Path dataFolder, Clock clock, long fileBytes) {
        this.folder = dataFolder.resolve("security-log");
        this.clock = clock;
        this.fileBytes = fileBytes;
    }

    /** A line that cannot be written goes to the server's log, so that a full disk does not lock everyone out. */
    public synchronized void add(String user, String address, Event event, String subject) {
        Line line = new Line(
                clock.instant().truncatedTo(ChronoUnit.SECONDS), plain(user), plain(address), event, plain(subject));
        try {
            SyncedFiles.privateFolder(folder);
            if (file(0).toFile().length() >= fileBytes) {
                for (int age = FILES - 1; age > 0; age--) {
                    if (Files.exists(file(age - 1))) {
                        Files.move(file(age - 1), file(age), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
            try (RandomAccessFile out = new RandomAccessFile(file(0).toFile(), "rwd")) {
                out.seek(Math.max(0, out.length() - 1));
                boolean torn = out.length() > 0 && out.read() != '\n';
                out.write(((torn ? "\n" : "") + line.json() + "\n").getBytes(UTF_8));
            }
        } catch (IOException e) {
            LOG.warn("The security log cannot be written: {}", line.json());
        }
    }

    /** Oldest first. A line that a crash tore is passed over. */
    public synchronized List<Line> lines() {
        return IntStream.range(0, FILES)
                .mapToObj(it -> file(FILES - 1 - it))
                .filter(Files::exists)
                .flatMap(it -> new String(Uncheck.get(() -> Files.readAllBytes(it)), UTF_8).lines())
                .flatMap(it -> parse(it).stream())
                .toList();
    }

    private static Optional<Line> parse(String text) {
        try {
            JsonNode json = JSON.readTree(text);
            return Optional.of(new Line(
                    Instant.parse(json.path("at").asText()),
                    json.path("user").asText(),
                    json.path("address").asText(),
                    Event.valueOf(
                            json.path("event").asText().toUpperCase(Locale.ROOT).replace('-', '_')),
                    json.path("subject").asText()));
        } catch (IOException | DateTimeParseException | IllegalArgumentException torn) {
            return Optional.empty();
        }
    }

    private static String plain(String text) {
        return Shortened.to(LONGEST_VALUE, text.replaceAll("\\p{Cc}", " "));
    }

    private Path file(int age) {
        return folder.resolve(age + ".jsonl");
    }
}
