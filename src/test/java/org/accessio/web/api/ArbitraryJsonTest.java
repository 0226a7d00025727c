package org.accessio.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterContainer;
import org.accessio.account.Role;
import org.accessio.schema.Element;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Addresses;

/** Whatever is sent, the answer is a saved record that can be put back, or a refusal that says why. */
class ArbitraryJsonTest {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final TestServer SERVER = TestServer.start();
    private static final TestClient API = SERVER.withToken(Role.ARCHIVIST);
    private static final List<String> KEYS = Stream.of(RecordType.values())
            .flatMap(type -> Schema.shipped().elements(type).stream())
            .flatMap(it -> Stream.concat(Stream.of(it), it.children().stream()))
            .map(Element::key)
            .distinct()
            .toList();

    @AfterContainer
    static void stop() {
        SERVER.close();
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(12),
                Arbitraries.strings().ascii().ofMaxLength(12),
                Arbitraries.of(
                        "",
                        " ",
                        "\u00a0",
                        "Unknown",
                        "Creator",
                        "true",
                        "-1",
                        "0000-00-00",
                        "9999-12-31",
                        "0001-01-01",
                        "1/0 m",
                        "1e400 GB",
                        "[X]1",
                        "{0} $1 \\",
                        "<b>\"'",
                        "\ud83d\udcdc",
                        "https://example.org/a b",
                        "https://example.org/<a>",
                        "https://example.org/%zz",
                        "http://localhost:8080/accessions/none"));
    }

    @Provide
    Arbitrary<JsonNode> values() {
        Arbitrary<JsonNode> plain = Arbitraries.frequencyOf(
                Tuple.of(6, texts().<JsonNode>map(NODES::textNode)),
                Tuple.of(1, Arbitraries.doubles().<JsonNode>map(NODES::numberNode)),
                Tuple.of(1, Arbitraries.bigIntegers().<JsonNode>map(NODES::numberNode)),
                Tuple.of(1, Arbitraries.<JsonNode>of(NODES.nullNode(), NODES.booleanNode(true))));
        return Arbitraries.recursive(() -> plain, this::containers, 0, 2);
    }

    private Arbitrary<JsonNode> containers(Arbitrary<JsonNode> inner) {
        return Arbitraries.oneOf(
                inner,
                inner.list().ofMaxSize(3).<JsonNode>map(it -> NODES.arrayNode().addAll(it)),
                Arbitraries.maps(Arbitraries.oneOf(Arbitraries.of(KEYS), texts()), inner)
                        .ofMaxSize(4)
                        .<JsonNode>map(it -> NODES.objectNode().setAll(it)));
    }

    @Property(seed = "1867", tries = 300, shrinking = ShrinkingMode.OFF)
    void anyJson(@ForAll RecordType type, @ForAll("values") JsonNode json) {
        assertSavedOrExplained(Bodies.post(API, type.path(), json));
    }

    @Property(seed = "1867", tries = 30, shrinking = ShrinkingMode.OFF)
    void anyTextInAnyPlaceOfAGoodRecord(@ForAll int place, @ForAll("texts") String text) {
        assertSavedOrExplained(Bodies.post(API, "accessions", goodRecordWith(place, NODES.textNode(text))));
    }

    /** The unknown key spares the commit, which is the slow part. Everything is still read and checked. */
    @Property(seed = "1867", tries = 300, shrinking = ShrinkingMode.OFF)
    void anyValueInAnyPlaceOfARefusedRecord(@ForAll int place, @ForAll("values") JsonNode value) {
        assertSavedOrExplained(
                Bodies.post(API, "accessions", goodRecordWith(place, value).put("colour", "red")));
    }

    private static ObjectNode goodRecordWith(int place, JsonNode value) {
        ObjectNode json = Bodies.everyElement();
        List<Runnable> replacements = new ArrayList<>();
        for (String key : KEYS) {
            json.findParents(key).forEach(parent -> replacements.add(() -> ((ObjectNode) parent).set(key, value)));
        }
        replacements.get(Math.floorMod(place, replacements.size())).run();
        return json;
    }

    @Property(seed = "1867", tries = 100, shrinking = ShrinkingMode.OFF)
    void aGoodRecordCutShort(@ForAll int place, @ForAll("texts") String ending) {
        String json = Bodies.everyElement().toString();

        assertSavedOrExplained(API.json(
                "POST", "/api/accessions", json.substring(0, Math.floorMod(place, json.length())) + ending));
    }

    @Property(seed = "1867", tries = 200, shrinking = ShrinkingMode.OFF)
    void anyParameterOfAList(@ForAll int which, @ForAll("texts") String value) {
        String name = Parameters.OF_LISTS.get(Math.floorMod(which, Parameters.OF_LISTS.size()));

        assertThat(API.get("/api/accessions?pageSize=1&" + name + "=" + Addresses.encode(value))
                        .status())
                .isIn(200, 400);
    }

    private static void assertSavedOrExplained(Reply reply) {
        assertThat(reply.status()).as("%s", reply).isIn(201, 400, 422);
        if (reply.status() == 201) {
            ObjectNode again = (ObjectNode) Bodies.put(API, reply, json -> {}).json();
            again.withArrayProperty("creationOrRevision")
                    .remove(again.path("creationOrRevision").size() - 1);
            assertThat(again).isEqualTo(reply.json());
        } else {
            assertThat(reply.json().path("detail").asText()).isNotEmpty().doesNotContain("Exception");
        }
    }
}
