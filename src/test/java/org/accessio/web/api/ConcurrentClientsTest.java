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
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.accessio.account.Role;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Sixteen clients start at the same instant. */
class ConcurrentClientsTest {
    private static final int CLIENTS = 16;

    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2025-09-01T12:00:00Z"));

    static final TestClient API = SERVER.withToken(Role.ARCHIVIST);

    private static <T> List<T> atOnce(IntFunction<T> client) throws Exception {
        CyclicBarrier start = new CyclicBarrier(CLIENTS);
        List<Future<T>> running = new ArrayList<>();
        try (ExecutorService threads = Executors.newFixedThreadPool(CLIENTS)) {
            IntStream.range(0, CLIENTS)
                    .forEach(n -> running.add(threads.submit(() -> {
                        start.await();
                        return client.apply(n);
                    })));
        }
        List<T> results = new ArrayList<>();
        for (Future<T> result : running) {
            results.add(result.get());
        }
        return results;
    }

    private static List<Integer> statuses(List<Reply> replies) {
        return replies.stream().map(Reply::status).toList();
    }

    @Test
    void formsAndProgramsAreAllottedEachNumberOnce() throws Exception {
        List<TestClient> clerks = IntStream.range(0, CLIENTS)
                .mapToObj(n -> SERVER.as("clerk" + n, Role.ARCHIVIST))
                .toList();
        List<Reply> forms =
                clerks.stream().map(it -> it.get("/staff/accessions/new")).toList();

        atOnce(n -> {
            clerks.get(n)
                    .submit(
                            forms.get(n),
                            "#record",
                            "accessionTitle",
                            "Allotted",
                            "source[0].sourceName",
                            "Unknown",
                            "dateOfMaterial",
                            "1950",
                            "extent[0].quantityAndUnitOfMeasure",
                            "1 m",
                            "event[0].eventDate",
                            "2025-08-01")
                    .follow();
            ObjectNode json = accession().put("accessionTitle", "Allotted");
            return created(API, "accessions?number=next", json.without("identifier"));
        });

        assertThat(API.get("/api/accessions?q=allotted&sort=number").json().findValuesAsText("identifierValue"))
                .isEqualTo(IntStream.rangeClosed(1, 2 * CLIENTS)
                        .mapToObj("2025-%03d"::formatted)
                        .toList());
    }

    @Test
    void oneOfThemGetsANumberThatAllAskFor() throws Exception {
        List<Reply> replies = atOnce(n -> {
            ObjectNode json = accession();
            json.withObject("/identifier/0")
                    .put("identifierValue", List.of("ms 7", "MS 7", "Ms  7").get(n % 3));
            return post(API, "accessions", json);
        });

        assertThat(statuses(replies)).containsOnly(201, 422).containsOnlyOnce(201);
    }

    @Test
    void noAcknowledgedEditIsLost() throws Exception {
        Reply record = created(API, "accessions", accession());

        List<String> notes = atOnce(n -> {
            String note = "Note " + n;
            Reply reply = put(
                    API, record, json -> json.withArrayProperty("generalNote").add(note));
            // Each refusal means that another client got through, so this cannot go on for ever.
            for (int tries = 1; reply.status() == 412 && tries < CLIENTS; tries++) {
                reply = put(
                        API,
                        API.get(address(record)),
                        json -> json.withArrayProperty("generalNote").add(note));
            }
            assertThat(reply.status()).as("%s", reply).isEqualTo(200);
            return note;
        });

        JsonNode last = API.get(address(record)).json();
        assertThat(last.path("generalNote")).extracting(JsonNode::asText).containsExactlyInAnyOrderElementsOf(notes);
        assertThat(last.path("creationOrRevision")).hasSize(CLIENTS + 1);
    }

    @Test
    void aRecordIsEitherDeletedOrLinkedToButNeverBoth() throws Exception {
        List<Reply> targets = IntStream.range(0, CLIENTS)
                .mapToObj(n -> created(API, "resources", Bodies.resource()))
                .toList();

        for (List<Reply> round : List.of(targets.subList(0, CLIENTS / 2), targets.subList(CLIENTS / 2, CLIENTS))) {
            List<Integer> statuses =
                    statuses(atOnce(n -> n % 2 == 0 ? delete(API, round.get(n / 2)) : linkTo(round.get(n / 2), n)));

            for (int n = 0; n < CLIENTS; n += 2) {
                int afterwards = API.get(address(round.get(n / 2))).status();
                assertThat(List.of(statuses.get(n), statuses.get(n + 1), afterwards))
                        .isIn(List.of(204, 422, 404), List.of(409, 201, 200));
            }
        }
    }

    private static Reply linkTo(Reply target, int client) {
        return switch (client % 3) {
            case 0 -> post(API, "accessions", accession().put("resource", iri(target)));
            case 1 -> post(API, "deaccessions", Bodies.deaccession(iri(target)));
            default ->
                post(API, "components", Bodies.object("{\"title\": \"Logs\"}").put("partOf", iri(target)));
        };
    }

    @Test
    void linksThatWouldCloseALoopTogetherDoNotAllSucceed() throws Exception {
        List<Reply> ring = IntStream.range(0, CLIENTS)
                .mapToObj(n -> created(API, "accessions", accession()))
                .toList();

        List<Reply> replies =
                atOnce(n -> put(API, ring.get(n), json -> json.put("accrualTo", iri(ring.get((n + 1) % CLIENTS)))));

        assertThat(statuses(replies)).containsOnly(200, 422).containsOnlyOnce(422);
    }
}
