package org.accessio.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.change.Spot;
import org.accessio.schema.Entry;

/** An earlier version as the history keeps it. */
final class VersionJson {
    private VersionJson() {}

    static String write(Version version, BaseUrl base) {
        StoredRecord record = version.record();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", record.version())
                .put("savedAt", record.savedAt().toString())
                .put("savedBy", record.savedBy())
                .put("base", base.text())
                .put("trail", version.trail());
        json.set("content", RecordJson.verbatim(record.content()));
        json.set("readings", ReadingsJson.write(record.readings(), record.content()));
        version.erased().stream()
                .map(Spot::toString)
                .sorted()
                .forEach(it -> json.withArrayProperty("erased").add(it));
        return json.toString();
    }

    /** Its terms and links follow any change of the base URL since. */
    static Version read(RecordId id, String text, Register register) {
        JsonNode json = RecordJson.parse(text);
        BaseUrl then = new BaseUrl(json.path("base").asText());
        BaseUrl now = register.baseUrl();
        Entry content = Contents.mapTexts(
                RecordJson.readVerbatim(json.path("content")),
                register.schema().elements(id.type()),
                (element, value) -> Optional.of(Contents.isReference(element) ? then.move(value, now) : value));
        StoredRecord record = new StoredRecord(
                id,
                now.iri(id),
                json.path("version").asLong(),
                Instant.parse(json.path("savedAt").asText()),
                json.path("savedBy").asText(),
                content,
                ReadingsJson.read(json.path("readings")));
        return new Version(
                record,
                json.path("trail").asInt(),
                json.path("erased")
                        .valueStream()
                        .map(it -> Spot.parse(it.asText()))
                        .collect(Collectors.toSet()));
    }
}
