package org.accessio.web.api;

import static org.accessio.web.api.Bodies.accession;
import static org.accessio.web.api.Bodies.address;
import static org.accessio.web.api.Bodies.created;
import static org.accessio.web.api.Bodies.delete;
import static org.accessio.web.api.Bodies.iri;
import static org.accessio.web.api.Bodies.post;
import static org.accessio.web.api.Bodies.put;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.accessio.account.Role;
import org.accessio.register.RecordJson;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpenApiTest {
    private static final String ADDRESS = "/api/openapi.json";
    private static final SchemaRegistry VALIDATORS =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    static final TestClient API = SERVER.withToken(Role.ARCHIVIST);
    static final JsonNode SHIPPED = API.get(ADDRESS).json();

    /** What is wrong with a value, by a schema of the document. */
    private static List<String> faults(JsonNode document, JsonNode schema, JsonNode value) {
        ObjectNode whole = schema.deepCopy();
        whole.set("$defs", document.at("/components/schemas"));
        String text = whole.toString().replace("#/components/schemas/", "#/$defs/");
        return VALIDATORS.getSchema(RecordJson.parse(text)).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    private static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? SHIPPED.at(node.path("$ref").asText().substring(1)) : node;
    }

    private static JsonNode body(JsonNode document, String path) {
        return document.path("paths").path(path).at("/post/requestBody/content/application~1json/schema");
    }

    private static void assertDescribed(String method, String path, int status, Reply reply) {
        JsonNode response = resolved(SHIPPED.path("paths").path(path).at("/" + method + "/responses/" + status));

        assertThat(reply.status()).as("%s", reply).isEqualTo(status);
        assertThat(response.has("description"))
                .as("%s %s %d", method, path, status)
                .isTrue();
        response.path("headers")
                .fieldNames()
                .forEachRemaining(it -> assertThat(reply.header(it)).isNotEmpty());
        assertThat(reply.body().isEmpty()).isEqualTo(!response.has("content"));
        if (response.has("content")) {
            JsonNode schema = response.path("content")
                    .required(reply.header("Content-Type").replaceFirst(";.*", ""));
            assertThat(faults(SHIPPED, schema.path("schema"), reply.json()))
                    .as("%s", reply)
                    .isEmpty();
        }
    }

    @Test
    void itHasEveryRouteOfTheApiAndNoOther() {
        List<String> described = new ArrayList<>();
        SHIPPED.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        described.add(method.toUpperCase(Locale.ROOT) + " " + path + " " + operation.has("security"));
                    }
                }));

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(SERVER.routes().stream()
                        .filter(it -> it.path().startsWith("/api/"))
                        .map(it -> it + " " + (it.access() == Access.OPEN))
                        .toList());
        assertThat(SHIPPED.findValuesAsText("operationId"))
                .hasSameSizeAs(described)
                .doesNotHaveDuplicates();
        assertThat(SHIPPED.findValuesAsText("$ref"))
                .noneMatch(it -> SHIPPED.at(it.substring(1)).isMissingNode());
    }

    @ParameterizedTest
    @EnumSource
    void realRequestsAndAnswersAreAsDescribed(RecordType type) {
        String all = "/api/" + type.path();
        String one = all + "/{id}";
        ObjectNode sent = Bodies.of(type, API);
        Reply made = post(API, type.path(), sent);
        String tag = made.header("ETag");

        assertThat(faults(SHIPPED, body(SHIPPED, all), sent)).isEmpty();
        assertThat(faults(SHIPPED, body(SHIPPED, all), made.json())).isEmpty();
        assertThat(faults(SHIPPED, body(SHIPPED, all), Bodies.object("{}"))).isNotEmpty();
        assertDescribed("post", all, 201, made);
        assertDescribed("post", all, 400, API.json("POST", all, "{"));
        assertDescribed("post", all, 403, post(SERVER.withToken(Role.READER), type.path(), sent));
        assertDescribed("post", all, 422, API.json("POST", all, "{}"));
        assertDescribed("get", all, 200, API.get(all));
        assertDescribed("get", all, 401, SERVER.anonymous().get(all));
        assertDescribed("get", one, 200, API.get(address(made)));
        assertDescribed("get", one, 304, API.get(address(made), "If-None-Match", tag));
        assertDescribed("put", one, 428, API.json("PUT", address(made), "{}"));
        Reply changed = put(API, made, json -> {});
        assertDescribed("put", one, 200, changed);
        assertDescribed("delete", one, 412, delete(API, made));
        assertDescribed("delete", one, 204, delete(API, changed));
        assertDescribed("get", one, 404, API.get(address(made)));
    }

    @Test
    void reportsAndAReadersViewAreAsDescribed() {
        Reply accession = created(API, "accessions", Bodies.everyElement());
        created(API, "deaccessions", Bodies.deaccession(iri(accession)).put("warningAcknowledged", true));
        String removed = "/api/reports/deaccessions";

        assertDescribed("get", removed, 200, API.get(removed + "?record=" + Addresses.encode(iri(accession))));
        assertDescribed("get", removed, 400, API.get(removed + "?from=someday"));
        assertDescribed("get", "/api/reports/accessions", 200, API.get("/api/reports/accessions?from=2023&to=2024"));
        assertDescribed(
                "get", "/api/accessions", 200, SERVER.withToken(Role.READER).get("/api/accessions"));
        assertDescribed("delete", "/api/accessions/{id}", 409, delete(API, accession));
    }

    @Test
    void everyDescribedParameterOfAListIsTaken() {
        JsonNode parameters = SHIPPED.at("/paths/~1api~1accessions/get/parameters");

        assertThat(parameters.findValuesAsText("name")).hasSameElementsAs(Parameters.OF_LISTS);
        for (JsonNode parameter : parameters) {
            String address = "/api/accessions?" + parameter.path("name").asText() + "=";
            for (JsonNode value : parameter.findPath("enum")) {
                assertThat(API.get(address + value.asText()).status())
                        .as("%s%s", address, value)
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void aLocalFieldIsDescribedToStaffAloneAndGoesThroughTheApi() throws IOException {
        try (TestServer server = TestServer.start()) {
            Files.writeString(server.folder().resolve(Schema.LOCAL_FILE), """
                    @prefix sh: <http://www.w3.org/ns/shacl#> .
                    [] a sh:NodeShape ; sh:targetClass <https://w3id.org/accessio/caais#Accession> ; sh:property [
                        sh:path <https://archives.example.org/ns#freezerBatch> ; sh:minCount 1 ; sh:maxCount 1 ;
                        sh:datatype <http://www.w3.org/2001/XMLSchema#integer> ;
                        sh:name "Freezer batch"@en, "Lot de congélation"@fr ] .
                    """);
            server.archive().register().upkeep().reloadShapes();
            TestClient api = server.withToken(Role.ARCHIVIST);
            JsonNode document = api.get(ADDRESS + "?lang=fr").json();
            JsonNode schema = body(document, "/api/accessions");

            assertThat(document.at("/components/schemas/Accession/properties/freezerBatch/title")
                            .asText())
                    .isEqualTo("Lot de congélation");
            assertThat(server.anonymous().get(ADDRESS).body())
                    .contains("sourceName")
                    .doesNotContain("freezer");
            assertThat(faults(document, schema, accession()))
                    .singleElement()
                    .asString()
                    .contains("freezerBatch");
            assertThat(Bodies.paths(post(api, "accessions", accession()))).containsExactly("freezerBatch");
            JsonNode saved = created(api, "accessions", accession().put("freezerBatch", 12))
                    .json();
            assertThat(saved.path("freezerBatch").intValue()).isEqualTo(12);
            assertThat(faults(document, schema, saved)).isEmpty();
        }
    }
}
