package org.accessio.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.demo.DemoRegister;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestJar;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The built jar with a 512 MB heap, which exits if it runs out, and a costly query in every place of both endpoints. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SmallHeapIT {
    private static final String CROSS = " { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l } ";
    private static final String BACKTRACKS = "'" + "a".repeat(60) + "', '(.*a){25}b'";
    private static final int AMPLE_SECONDS = 600;

    @TempDir
    static Path directory;

    private static final List<String> TOKENS = new ArrayList<>();
    private static TestJar server;
    private static TestClient archivist;
    private static List<Place> places;
    private static int saved;

    private record Place(TestClient client, String endpoint) {
        CompletableFuture<Reply> ask(String query) {
            return CompletableFuture.supplyAsync(
                    () -> client.send("POST", endpoint, "application/sparql-query", query),
                    task -> Thread.ofPlatform().daemon().start(task));
        }
    }

    /** A query, with the name of the refusal that it must get and some of its words. */
    private record Costly(String reason, String words, String query) {}

    @BeforeAll
    static void start() {
        try (Archive archive = Archive.open(directory.resolve("data"), Clock.systemUTC())) {
            DemoRegister.fill(archive.register());
            for (String name : List.of("first", "second")) {
                archive.accounts().add(name, Role.ARCHIVIST);
                TOKENS.add("Bearer " + archive.accounts().tokens().create(name, ""));
            }
        }
        serve(2);
    }

    private static void serve(int seconds) {
        try (Archive archive = Archive.open(directory.resolve("data"), Clock.systemUTC())) {
            LimitSettings.ALL.stream()
                    .filter(it -> it.key().endsWith("-seconds"))
                    .forEach(it -> archive.settings().set(it, String.valueOf(seconds)));
        }
        ProcessBuilder command = TestJar.command(TestJar.BUILT, directory, "serve", "--data", "data", "--port", "0");
        command.command().addAll(1, List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError"));
        server = TestJar.start(command);
        archivist = new TestClient(server.address()).withHeader("Authorization", TOKENS.getFirst());
        var colleague = new TestClient(server.address()).withHeader("Authorization", TOKENS.getLast());
        // One client gets only half of an endpoint's places.
        var visitor = new Place(new TestClient(server.address()), "/sparql");
        var signedIn = new Place(colleague, "/sparql");
        places = List.of(
                visitor,
                visitor,
                signedIn,
                signedIn,
                new Place(archivist, "/staff/sparql"),
                new Place(colleague, "/staff/sparql"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void refusesCrossProductsAndHugeSortsBeforeTheyFillTheHeap() {
        assertRefusedWhileStaffSave(
                new Costly("result-size", "none of it was sent", "SELECT *" + CROSS),
                needingMemory("SELECT ?l" + CROSS + "ORDER BY ?l"),
                needingMemory("CONSTRUCT { [] ?k ?l }" + CROSS),
                needingMemory("SELECT ?j" + CROSS + "GROUP BY ?g ?h ?i ?j ?k ?l"),
                needingMemory("SELECT *" + CROSS + "ORDER BY DESC(STR(?l)) ?i"),
                needingMemory("SELECT (COUNT(DISTINCT *) AS ?n)" + CROSS));
    }

    @Test
    void refusesStringsThatAreDoubledAgainAndAgain() {
        assertRefusedWhileStaffSave(
                makingText("ASK {" + doubled("CONCAT(@, @)", 40) + "}"),
                makingText("ASK {" + doubled("REPLACE(@, '.+', '$0$0')", 40) + "}"),
                makingText("SELECT (GROUP_CONCAT(STR(?l)) AS ?all)" + CROSS),
                keepingLongTexts(),
                keepingLongTexts(),
                keepingLongTexts());
    }

    /** First, so that the others can then have time enough on the slowest machine. */
    @Test
    @Order(1)
    void stopsBacktrackingPatternsAndEndlessCountsAtTheTimeLimit() {
        try {
            assertRefusedWhileStaffSave(
                    endless("ASK { FILTER REGEX(" + BACKTRACKS + ") }"),
                    endless("SELECT (REPLACE(" + BACKTRACKS + ", 'x') AS ?r) {}"),
                    endless("SELECT * { { ?s a ?type } UNION { FILTER REGEX(" + BACKTRACKS + ") } }"),
                    endless("SELECT (COUNT(*) AS ?n)" + CROSS),
                    endless("ASK { FILTER REGEX('', '" + "(|)".repeat(60) + "(?!)') }"),
                    endless("SELECT *" + CROSS + "ORDER BY ?l LIMIT 5"));
        } finally {
            server.close();
            serve(AMPLE_SECONDS);
        }
    }

    @ParameterizedTest
    @EnumSource
    void sendsNothingOfAnAnswerThatOutgrowsItsLimit(AnswerFormat format) {
        String query = (format.isGraph() ? "CONSTRUCT { ?s <urn:example:text> ?v16 }" : "SELECT ?s ?v16")
                + " { ?s a ?type " + doubled("CONCAT(@, @)", 16) + "}";

        Reply reply = places.getFirst()
                .client()
                .send("POST", "/sparql?format=" + format.key(), "application/sparql-query", query);

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("reason").asText()).isIn("result-size", "memory");
        assertThat(reply.body()).doesNotContain("éaéa");
    }

    /** Last, because these queries end only with the server. */
    @Test
    @Order(Integer.MAX_VALUE)
    void savesWithoutWaitingForQueriesThatAreStillRunning() {
        List<CompletableFuture<Reply>> running = places.stream()
                .map(place -> place.ask("SELECT (COUNT(*) AS ?n)" + CROSS))
                .toList();

        IntStream.range(0, 5).forEach(unused -> save());

        assertThat(archivist
                        .get("/api/resources?q=heapcheck")
                        .json()
                        .path("total")
                        .asInt())
                .isEqualTo(saved);
        assertThat(running).noneMatch(CompletableFuture::isDone);
    }

    private static Costly needingMemory(String query) {
        return new Costly("memory", "MB of memory", query);
    }

    private static Costly makingText(String query) {
        return new Costly("value-size", "shorter values", query);
    }

    private static Costly keepingLongTexts() {
        return needingMemory("SELECT ?s { ?s ?p ?o " + doubled("CONCAT(@, @)", 18) + "} ORDER BY ?v18");
    }

    private static Costly endless(String query) {
        return new Costly("time", "stopped after 2 s", query);
    }

    /** Binds {@code ?v0} to two letters, and each later variable to a step in which {@code @} is the one before. */
    private static String doubled(String step, int times) {
        return IntStream.range(0, times)
                .mapToObj(i -> "BIND(" + step.replace("@", "?v" + i) + " AS ?v" + (i + 1) + ") ")
                .collect(Collectors.joining("", "BIND('éa' AS ?v0) ", ""));
    }

    private static void assertRefusedWhileStaffSave(Costly... queries) {
        List<CompletableFuture<Reply>> replies = IntStream.range(0, places.size())
                .mapToObj(i -> places.get(i).ask(queries[i].query()))
                .toList();
        do {
            save();
        } while (!replies.stream().allMatch(CompletableFuture::isDone));

        for (int i = 0; i < queries.length; i++) {
            Reply reply = replies.get(i).join();
            assertThat(reply.status()).as(queries[i].query()).isEqualTo(422);
            assertThat(reply.json().path("reason").asText()).as(reply.body()).isEqualTo(queries[i].reason());
            assertThat(reply.json().path("detail").asText()).contains(queries[i].words());
        }
        assertThat(places)
                .allSatisfy(place ->
                        assertThat(place.ask("ASK { ?s ?p ?o }").join().body()).contains("true"));
    }

    private static void save() {
        String resource = "{\"referenceCode\": \"H-" + ++saved + "\", \"title\": \"Invented heapcheck fonds\"}";
        Reply reply = archivist.json("POST", "/api/resources", resource);
        assertThat(reply.status()).as(reply.body()).isEqualTo(201);
    }
}
