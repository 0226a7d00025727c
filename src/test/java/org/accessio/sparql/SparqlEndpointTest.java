package org.accessio.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparqlEndpointTest {
    private static final String TITLE = SampleData.PREFIXES + "SELECT ?t { :a :title ?t FILTER CONTAINS(?t, 'é') }";
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final AtomicLong COMMITS = new AtomicLong();
    private static final AtomicInteger CALLS_TO_MOCK = new AtomicInteger();
    private static SampleData data;
    private static Javalin server;
    private static String root;

    @BeforeAll
    static void start(@TempDir Path folder) {
        data = new SampleData(folder);
        var limits = new QueryLimits(Duration.ofMinutes(1), 1 << 20, 2000, 30, 8 << 20, 4, 0, 1 << 20);
        var endpoint =
                new SparqlEndpoint(data.view, COMMITS::get, () -> limits, () -> root + "/sparql", Clock.systemUTC());
        server = Javalin.create(config -> {
                    config.routes.get("/sparql", it -> endpoint.serve(it.req(), it.res(), it.ip()));
                    config.routes.post("/sparql", it -> endpoint.serve(it.req(), it.res(), it.ip()));
                    config.routes.before("/mock", it -> CALLS_TO_MOCK.incrementAndGet());
                    config.routes.exception(
                            QueryRefusal.class,
                            (e, it) -> it.status(e.reason().status())
                                    .result(e.reason().code()));
                })
                .start("127.0.0.1", 0);
        root = "http://127.0.0.1:" + server.port();
    }

    @AfterAll
    static void stop() {
        server.stop();
        data.close();
    }

    @Test
    void takesAQueryInAllThreeWaysOfTheProtocol() throws Exception {
        assertThat(List.of(
                        get("query=" + encoded(TITLE) + "&default-graph-uri=", "*/*"),
                        post("application/x-www-form-urlencoded", "query=" + encoded(TITLE)),
                        post("application/sparql-query", TITLE)))
                .allSatisfy(response -> {
                    assertThat(response.body()).contains("Fonds Bélanger");
                    assertThat(response.headers().firstValueAsLong("Content-Length"))
                            .hasValue(response.body().getBytes(UTF_8).length);
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ASK {}        | */*                                     |         | application/sparql-results+json",
                "ASK {}        | text/csv;q=0.4, application/xml;q=0.5   |         | application/sparql-results+xml",
                "ASK {}        | text/csv, */*                           |         | text/csv",
                "ASK {}        | text/*, text/csv;q=0                    |         | text/tab-separated-values",
                "ASK {}        | text/csv                                | json    | application/sparql-results+json",
                "DESCRIBE <a>  | */*                                     |         | text/turtle",
                "DESCRIBE <a>  | application/ld+json, text/turtle;q=0.9  |         | application/ld+json",
                "DESCRIBE <a>  | */*                                     | xml     | application/rdf+xml",
                "DESCRIBE <a>  | */*                                     | json-ld | application/ld+json"
            })
    void choosesTheFormat(String query, String accept, String format, String expected) throws Exception {
        var response = get("query=" + encoded(query) + "&format=" + (format == null ? "" : format), accept);

        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith(expected);
    }

    @Test
    void refusesRequestsOutsideTheProtocol() throws Exception {
        assertThat(get("query=ASK%7B%7D&query=ASK%7B%7D", "*/*").body()).isEqualTo("request");
        assertThat(get("query=", "*/*").body()).isEqualTo("request");
        assertThat(get("query=ASK%7B%7D", "image/png").statusCode()).isEqualTo(406);
        assertThat(get("query=ASK%7B%7D", ";;q=x,/").statusCode()).isEqualTo(406);
        assertThat(post("text/plain", "ASK {}").statusCode()).isEqualTo(415);
        assertThat(post("application/x-www-form-urlencoded", "query=%zz").statusCode())
                .isEqualTo(400);
        assertThat(post("application/sparql-query", "ASK {}" + " ".repeat(7000)).statusCode())
                .isEqualTo(413);
    }

    @Test
    void changesNothing() throws Exception {
        assertThat(List.of(
                        post("application/sparql-update", "DROP ALL"),
                        post("application/sparql-query", "DROP ALL"),
                        post("application/x-www-form-urlencoded", "update=DROP+ALL")))
                .extracting(HttpResponse::body)
                .containsOnly("not-allowed");
        assertThat(post("application/sparql-query", TITLE + " # again").body()).contains("Bélanger");
    }

    @Test
    void contactsNoOtherServer() throws Exception {
        String mock = root + "/mock";
        for (String parameters : List.of(
                "query=" + encoded("ASK { SERVICE <" + mock + "> { ?s ?p ?o } }"),
                "query=" + encoded("ASK { FILTER EXISTS { \\u0053ERVICE SILENT <" + mock + "> {} } }"),
                "query=" + encoded("ASK FROM <" + mock + "> { ?s ?p ?o }"),
                "query=" + encoded("ASK FROM NAMED <" + mock + "> { GRAPH ?g { ?s ?p ?o } }"),
                "query=" + encoded("LOAD <" + mock + ">"),
                "query=ASK%7B%7D&default-graph-uri=" + encoded(mock),
                "query=ASK%7B%7D&named-graph-uri=" + encoded(mock))) {
            assertThat(get(parameters, "*/*").body()).as(parameters).isEqualTo("not-allowed");
        }
        assertThat(get("query=" + encoded("DESCRIBE <" + mock + ">"), "*/*").body())
                .isBlank();
        assertThat(CALLS_TO_MOCK).hasValue(0);
    }

    @Test
    void describesItselfWhenThereIsNoQuery() throws Exception {
        Graph description =
                RDFParser.fromString(get("", "text/turtle").body(), Lang.TURTLE).toGraph();

        assertThat(description.contains(
                        Node.ANY,
                        NodeFactory.createURI("http://www.w3.org/ns/sparql-service-description#endpoint"),
                        NodeFactory.createURI(root + "/sparql")))
                .isTrue();
    }

    @Test
    void repeatsAnAnswerOnlyUntilTheNextCommit() throws Exception {
        Node record = NodeFactory.createURI("urn:example:withdrawn");
        Quad statement = Quad.create(SampleData.PUBLIC, record, record, record);
        String query = "query=" + encoded("ASK { <urn:example:withdrawn> ?p ?o }");
        data.store.executeWrite(() -> data.store.add(statement));
        assertThat(get(query, "text/csv").body()).contains("true");

        data.store.executeWrite(() -> data.store.delete(statement));
        assertThat(get(query, "text/csv").body()).as("from the cache").contains("true");
        COMMITS.incrementAndGet();

        assertThat(get(query, "text/csv").body()).contains("false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RAND()", "UUID()", "STRUUID()"})
    void neverRepeatsAnAnswerThatDependsOnChance(String function) throws Exception {
        String query = "query=" + encoded("SELECT (" + function + " AS ?x) {}");

        assertThat(get(query, "text/csv").body())
                .isNotEqualTo(get(query, "text/csv").body());
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    private static HttpResponse<String> get(String parameters, String accept) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(root + "/sparql?" + parameters))
                        .header("Accept", accept)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static HttpResponse<String> post(String type, String body) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(root + "/sparql"))
                        .header("Content-Type", type)
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
