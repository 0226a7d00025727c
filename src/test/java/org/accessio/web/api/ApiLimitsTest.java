package org.accessio.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.accessio.web.api.Bodies.accession;
import static org.accessio.web.api.Bodies.created;
import static org.accessio.web.api.Bodies.paths;
import static org.accessio.web.api.Bodies.post;
import static org.accessio.web.api.Bodies.put;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.accessio.account.Role;
import org.accessio.register.RecordJson;
import org.accessio.register.RecordLimits;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiLimitsTest {
    private static final String ALL = "/api/accessions";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    static final TestClient API = SERVER.withToken(Role.ARCHIVIST);

    private static ObjectNode withEntries(String key, int count) {
        ObjectNode json = accession();
        IntStream.range(0, count).forEach(n -> json.withArrayProperty(key).add("Entry " + n));
        return json;
    }

    @Test
    void theLongestFieldGoesInAndBackAndOneCharacterMoreIsRefused() {
        String longest = "é".repeat(RecordLimits.LONGEST_TEXT);
        Reply saved = created(API, "accessions", accession().put("accessionTitle", longest));

        assertThat(put(API, saved, json -> {}).json().path("accessionTitle").asText())
                .isEqualTo(longest);
        assertThat(API.get(ALL + "?sort=title").status()).isEqualTo(200);
        Reply refused = put(API, API.get(Bodies.address(saved)), json -> json.put("accessionTitle", longest + "é"));
        assertThat(paths(refused)).containsExactly("accessionTitle");
        assertThat(refused.body()).contains("100,000 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"generalNote", "creationOrRevision", "accessionTitle"})
    void tooManyEntriesAreOneProblem(String key) {
        assertThat(paths(post(API, "accessions", withEntries(key, RecordLimits.MOST_ENTRIES + 1))))
                .containsExactly(key);
    }

    @Test
    void checkingStopsAtAThousandProblems() {
        ObjectNode json = accession();
        IntStream.range(0, 50_000).forEach(n -> json.put("key" + n, n));

        assertThat(paths(post(API, "accessions", json))).hasSize(RecordLimits.MOST_PROBLEMS);
    }

    @Test
    void aBodyWithTooManyBytesOrValuesIsRefused() {
        byte[] spaces = " ".repeat((int) SentRecord.LARGEST + 1).getBytes(UTF_8);
        Reply large = API.send("POST", ALL, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(spaces)));
        Reply crowded = API.json("POST", ALL, "{\"source\": [" + "{},".repeat(RecordLimits.MOST_JSON_TOKENS) + "{}]}");

        assertThat(List.of(large.status(), crowded.status())).containsOnly(413);
        assertThat(large.body()).contains("16 MB");
    }

    @Test
    void aClientGetsItsRefusalWhetherItSendsAllOfAHugeBodyFirstOrNoneOfIt() throws IOException {
        int length = 3 * (int) SentRecord.LARGEST;
        String announced = "POST " + ALL + " HTTP/1.1\r\nContent-Length: " + length;

        assertThat(List.of(statusLine(announced, length), statusLine(announced, 0)))
                .allMatch(it -> it.contains(" 413 "));
    }

    @Test
    void aParameterThatCannotBeDecodedIsNotPassedOver() throws IOException {
        assertThat(statusLine("GET " + ALL + "?q=100% HTTP/1.1", 0)).contains(" 400 ");
    }

    /** As a simple client asks: it writes everything, and only then reads. */
    private static String statusLine(String head, int bodyBytes) throws IOException {
        String headers = "\r\nHost: localhost\r\nAuthorization: Bearer " + SERVER.token(Role.ARCHIVIST) + "\r\n\r\n";
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(SERVER.url("")).getPort())) {
            socket.getOutputStream().write((head + headers).getBytes(UTF_8));
            socket.getOutputStream().write(new byte[bodyBytes]);
            return new String(socket.getInputStream().readNBytes("HTTP/1.1 200 ".length()), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {RecordJson.DEEPEST + 1, 20_000})
    void deepNestingIsRefused(int depth) {
        Reply reply = API.json("POST", ALL, "{\"source\":".repeat(depth) + "1" + "}".repeat(depth));

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.body()).contains("depth");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "{",
                "{} {}",
                "{'a': 1}",
                "{\"public\": true, \"public\": false}",
                "a=b",
                "[1e9999999999]"
            })
    void whatIsNotOneJsonValueIsABadRequest(String body) {
        assertThat(API.json("POST", ALL, body).status()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "null", "7", "{\"source\": [[]]}", "{\"estimatedCount\": 1e999999999}"})
    void jsonThatIsNoRecordBreaksARule(String body) {
        assertThat(paths(API.json("POST", ALL, body))).isNotEmpty();
    }

    @Test
    void textInAnotherEncodingIsRefusedRatherThanStoredDamaged() {
        String json = accession().put("accessionTitle", "Été").toString();

        assertThat(API.send("POST", ALL, BodyPublishers.ofString(json, StandardCharsets.ISO_8859_1))
                        .body())
                .contains("not UTF-8");
        assertThat(API.send("POST", ALL, "application/x-www-form-urlencoded", "\uFEFF" + json)
                        .json()
                        .path("accessionTitle")
                        .asText())
                .isEqualTo("Été");
    }
}
