package org.accessio.exchange.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.RecordType;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Matchings of columns that users have corrected and kept under a name, for the next file of the same kind. */
public final class SavedMatchings {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Object LOCK = new Object();
    private static final int LONGEST_NAME = 60;

    private final Path file;

    SavedMatchings(Path file) {
        this.file = file;
    }

    public List<String> names() {
        return read().propertyStream().map(Map.Entry::getKey).sorted().toList();
    }

    /** The saved choices, under any that the user has made this time. */
    public TableChoices apply(String name, TableChoices now) {
        JsonNode saved = read().get(name.strip());
        if (saved == null) {
            throw new Refusal(Messages.get("import.matching.noSuch", name, String.join(", ", names())));
        }
        Map<String, String> columns = new LinkedHashMap<>();
        saved.path("columns")
                .properties()
                .forEach(
                        column -> columns.put(column.getKey(), column.getValue().asText()));
        columns.putAll(now.columns());
        return new TableChoices(
                now.type() != null
                        ? now.type()
                        : RecordType.ofPath(saved.path("type").asText()).orElse(null),
                columns,
                now.sheet(),
                now.dateOrder() != DateOrder.UNDECIDED
                        ? now.dateOrder()
                        : DateOrder.valueOf(saved.path("dateOrder").asText()),
                now.decimalMark() != DecimalMark.UNDECIDED
                        ? now.decimalMark()
                        : DecimalMark.valueOf(saved.path("decimalMark").asText()));
    }

    /** Keeps the choices, in place of any that had the name. */
    public void save(String name, TableChoices choices) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new Refusal(Messages.get("import.matching.badName", LONGEST_NAME));
        }
        synchronized (LOCK) {
            ObjectNode all = read();
            ObjectNode saved = all.putObject(name.strip())
                    .put("type", choices.type() == null ? "" : choices.type().path())
                    .put("dateOrder", choices.dateOrder().name())
                    .put("decimalMark", choices.decimalMark().name());
            choices.columns().forEach(saved.putObject("columns")::put);
            try {
                Files.createDirectories(file.getParent());
                SyncedFiles.write(file, all.toPrettyString().getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private ObjectNode read() {
        try {
            return Files.exists(file)
                    ? JSON.readValue(Files.readString(file), ObjectNode.class)
                    : JSON.createObjectNode();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
