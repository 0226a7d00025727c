package org.accessio.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;

/**
 * What a backup says of itself.
 *
 * @param quads the number of statements in all graphs
 * @param files everything in the backup but the manifest
 */
public record Manifest(int formatVersion, Instant created, long records, long quads, List<Item> files) {
    static final String NAME = "manifest.json";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** A file of the backup. Its name is its path in the data folder, with forward slashes. */
    public record Item(String name, long bytes, String sha256) {}

    public long attachments() {
        return files.stream().filter(it -> Parts.isAttachment(it.name())).count();
    }

    /** The one member that every format will have, so that a newer backup is not mistaken for a damaged one. */
    static int versionIn(byte[] content) throws IOException {
        return JSON.readTree(content).path("formatVersion").asInt();
    }

    static Manifest read(byte[] content) throws IOException {
        JsonNode json = JSON.readTree(content);
        try {
            return new Manifest(
                    json.path("formatVersion").asInt(),
                    Instant.parse(json.path("created").asText()),
                    json.path("records").asLong(),
                    json.path("quads").asLong(),
                    json.path("files")
                            .valueStream()
                            .map(it -> new Item(
                                    it.path("name").asText(),
                                    it.path("bytes").asLong(),
                                    it.path("sha256").asText()))
                            .toList());
        } catch (DateTimeParseException e) {
            throw new IOException(e);
        }
    }

    byte[] json() throws IOException {
        ObjectNode json = JSON.createObjectNode()
                .put("formatVersion", formatVersion)
                .put("created", created.toString())
                .put("records", records)
                .put("quads", quads);
        ArrayNode items = json.putArray("files");
        files.forEach(it -> items.addObject()
                .put("name", it.name())
                .put("bytes", it.bytes())
                .put("sha256", it.sha256()));
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(json);
    }
}
