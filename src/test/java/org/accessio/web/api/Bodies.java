package org.accessio.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.accessio.register.RecordJson;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.text.Bundled;

/** Invented records as JSON, and short ways to send them. */
final class Bodies {
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private Bodies() {}

    static ObjectNode object(String json) {
        return (ObjectNode) RecordJson.parse(json);
    }

    /** The mandatory elements, with a number that no other has. */
    static ObjectNode accession() {
        return object("""
                {"identifier": [{"identifierType": "Accession number", "identifierValue": "T-%d"}],
                 "source": [{"sourceName": "Invented Lighthouse Society", "sourceRole": "Creator"}],
                 "dateOfMaterial": "1901-1950",
                 "extent": [{"extentType": "Extent received", "quantityAndUnitOfMeasure": "5 m"}],
                 "event": [{"eventType": "Physical transfer", "eventDate": "2024-03-05"}]}
                """.formatted(SERIAL.incrementAndGet()));
    }

    static ObjectNode everyElement() {
        ObjectNode json = object(Bundled.text("records/every-element.json"));
        json.withObject("/identifier/0").put("identifierValue", "T-" + SERIAL.incrementAndGet());
        return json;
    }

    static ObjectNode resource() {
        return object("{}")
                .put("referenceCode", "F-" + SERIAL.incrementAndGet())
                .put("title", "Invented fonds");
    }

    static ObjectNode deaccession(String removedFrom) {
        return object("{\"description\": \"Duplicate tide tables\", \"date\": \"2024-06-30\"}")
                .put("removedFrom", removedFrom);
    }

    /** A valid record of any type. What it has to point to is created first. */
    static ObjectNode of(RecordType type, TestClient client) {
        return switch (type) {
            case ACCESSION -> everyElement();
            case RESOURCE -> resource();
            case COMPONENT ->
                object("{\"title\": \"Logbooks\"}").put("partOf", iri(created(client, "resources", resource())));
            case DIGITAL_OBJECT ->
                object("{\"title\": \"Scan of a logbook\"}")
                        .put("partOf", iri(created(client, "resources", resource())));
            case DEACCESSION -> deaccession(iri(created(client, "accessions", accession())));
            case AGENT -> object("{\"name\": \"Invented Lighthouse Society\"}");
        };
    }

    static Reply post(TestClient client, String type, JsonNode json) {
        return client.json("POST", "/api/" + type, json.toString());
    }

    static Reply created(TestClient client, String type, JsonNode json) {
        Reply reply = post(client, type, json);
        assertThat(reply.status()).as("%s", reply).isEqualTo(201);
        return reply;
    }

    /** Sends a change to the record that was read. */
    static Reply put(TestClient client, Reply read, Consumer<ObjectNode> change) {
        ObjectNode json = (ObjectNode) read.json();
        change.accept(json);
        return client.json("PUT", address(read), json.toString(), "If-Match", read.header("ETag"));
    }

    static Reply delete(TestClient client, Reply read) {
        return client.json("DELETE", address(read), "", "If-Match", read.header("ETag"));
    }

    static String iri(Reply record) {
        return record.json().path("iri").asText();
    }

    static String address(Reply record) {
        return "/api" + URI.create(iri(record)).getPath();
    }

    static List<String> paths(Reply refusal) {
        assertThat(refusal.status()).as("%s", refusal).isEqualTo(422);
        return refusal.json().path("errors").findValuesAsText("path");
    }
}
