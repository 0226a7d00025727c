package org.accessio.web.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.accessio.account.Role;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.sparql.LimitSettings;
import org.accessio.store.Setting;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.accessio.web.Addresses;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SparqlRoutesTest {
    private static final String TITLES =
            "SELECT ?title { ?a <https://w3id.org/accessio/caais#accessionTitle> ?title } ORDER BY ?title";
    private static final String MARKUP = "=1+1 <img src=x> Bélanger";

    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2025-09-01T12:00:00Z"));

    @BeforeAll
    static void fill() {
        save("2024-001", MARKUP, true);
        save("2024-002", "Private diaries", false);
    }

    @Test
    void showsAnyoneThePublicGraphOnlyEvenWhenSignedIn() {
        for (TestClient client : List.of(SERVER.anonymous(), SERVER.as(Role.ADMIN))) {
            Reply reply = client.get(asking("/sparql", TITLES));

            assertThat(reply.body()).contains("Bélanger").doesNotContain("Private diaries");
            assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("*");
        }
    }

    @Test
    void showsTheRegisterToArchivistsOnly() {
        assertThat(SERVER.anonymous().get(asking("/staff/sparql", TITLES)).status())
                .isEqualTo(401);
        assertThat(SERVER.withToken(Role.READER)
                        .get(asking("/staff/sparql", TITLES))
                        .status())
                .isEqualTo(403);
        for (TestClient client : List.of(SERVER.as(Role.ARCHIVIST), SERVER.withToken(Role.ADMIN))) {
            Reply reply = client.send(
                    "POST", "/staff/sparql", "application/x-www-form-urlencoded", "query=" + Addresses.encode(TITLES));

            assertThat(reply.body()).contains("Private diaries");
            assertThat(reply.header("Access-Control-Allow-Origin")).isEmpty();
            assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        }
        assertThat(SERVER.as(Role.ADMIN)
                        .get(asking("/staff/sparql", "ASK { GRAPH ?g { ?s ?p ?o } }"))
                        .json()
                        .get("boolean")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void forgetsAWithdrawnRecordAtOnce() {
        StoredRecord record = save("2024-003", "Soon withdrawn", true);
        assertThat(SERVER.anonymous().get(asking("/sparql", TITLES)).body()).contains("Soon withdrawn");

        SERVER.archive()
                .register()
                .batch("test", it -> it.amend(record.id(), "", content -> content.with("public", "false")));

        assertThat(SERVER.anonymous().get(asking("/sparql", TITLES)).body()).doesNotContain("Soon withdrawn");
    }

    @Test
    void explainsARefusalInTheReadersLanguage() {
        Reply reply = SERVER.anonymous().inFrench().get(asking("/sparql", "DROP ALL"));

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.json().get("reason").asText()).isEqualTo("not-allowed");
        assertThat(reply.json().get("detail").asText()).contains("ne modifie rien");
    }

    @Test
    void appliesAChangedLimitAtOnce() {
        Setting<?> rate = LimitSettings.ALL.stream()
                .filter(it -> it.key().equals("staff-sparql-per-minute"))
                .findFirst()
                .orElseThrow();
        SERVER.archive().settings().set(rate, "1");
        try {
            TestClient hasty = SERVER.as("hasty", Role.ARCHIVIST);
            assertThat(hasty.get(asking("/staff/sparql", TITLES)).status()).isEqualTo(200);
            Reply second = hasty.get(asking("/staff/sparql", TITLES));

            assertThat(second.status()).isEqualTo(429);
            assertThat(second.header("Retry-After")).isNotEmpty();
        } finally {
            SERVER.archive().settings().set(rate, "");
        }
    }

    @Test
    void answersOnThePageWithoutJavaScript() {
        TestClient visitor = SERVER.anonymous();
        Reply page = visitor.get("/query");

        assertThat(visitor.submit(page, "#query-form", "query", TITLES)
                        .html()
                        .select("#answer td")
                        .eachText())
                .containsExactly(MARKUP);
        assertThat(visitor.post("/query", "query", "ASK {}")
                        .html()
                        .select("#answer")
                        .text())
                .isEqualTo("Yes");
        assertThat(visitor.post("/query", "query", "CONSTRUCT WHERE { ?s ?p '2024-001' }")
                        .html()
                        .select("#answer pre")
                        .text())
                .contains("identifierValue");
        Reply refused = visitor.post("/query", "query", "SELECT nonsense");
        assertThat(refused.text()).contains("not valid SPARQL");
        assertThat(refused.html().select("textarea").text()).isEqualTo("SELECT nonsense");
    }

    @Test
    void downloadsRowsThatASpreadsheetWillNotRun() {
        Reply reply = SERVER.anonymous().post("/sparql", "query", TITLES, "format", "spreadsheet", "download", "true");

        assertThat(reply.header("Content-Disposition")).isEqualTo("attachment; filename=answer.csv");
        assertThat(reply.body()).contains("'" + MARKUP);
    }

    @Test
    void runsQueriesInYasguiWithoutContactingAnotherHost() {
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            List<String> requests = new CopyOnWriteArrayList<>();
            browser.page().onRequest(request -> requests.add(request.url()));
            Page page = browser.open("/staff/query");
            page.getByText("Run the query").click();
            page.waitForSelector(".yasr td:has-text('Private diaries')");

            assertThat(page.locator(".yasr table").last().innerText()).contains(MARKUP);
            browser.screenshot("query-staff");
            assertThat(browser.accessibilityViolations()).isEmpty();
            assertThat(browser.width(TestBrowser.PHONE).overflows()).isFalse();
            browser.screenshot("query-phone");

            page.locator(".yasqe .CodeMirror").click();
            page.keyboard().press("Control+a");
            page.keyboard().type("SELECT * { ?s a rico:");
            page.waitForFunction("document.getElementById('query').value.startsWith('PREFIX rico:')");
            page.keyboard().press("Control+Enter");
            assertThat(page.locator("#answer [role=alert]").innerText()).contains("not valid SPARQL");
            assertThat(requests).allMatch(url -> url.startsWith(SERVER.url("/")));
            assertThat(page.evaluate("JSON.stringify(localStorage)").toString()).doesNotContain("diaries", "SELECT");
        }
    }

    @Test
    void answersTheCommandLine() {
        assertThat(SERVER.run("query", TITLES).succeeded())
                .startsWith("title\r\n")
                .contains("Private diaries");
        assertThat(SERVER.run("query", TITLES, "--public", "--format", "json").succeeded())
                .contains("\"bindings\"")
                .doesNotContain("Private diaries");
        assertThat(SERVER.run("query", "DROP ALL").code()).isEqualTo(1);
        assertThat(SERVER.run("query", TITLES, "--format", "pdf").code()).isEqualTo(2);
    }

    @Test
    void answersPythonsSparqlWrapper() throws Exception {
        Path python = Path.of("/usr/bin/python3");
        assumeTrue(
                System.getenv("ACCESSIO_REQUIRE_TOOLS") != null
                        || Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/SPARQLWrapper")),
                "Install python3-sparqlwrapper to run this test.");
        String script = """
                import sys
                from SPARQLWrapper import *
                def ask(query, form, method=GET):
                    endpoint = SPARQLWrapper(sys.argv[1], returnFormat=form)
                    endpoint.setMethod(method)
                    endpoint.setQuery(query)
                    return endpoint.queryAndConvert()
                rows, graph = "SELECT * { ?s ?p '2024-001' }", "CONSTRUCT WHERE { ?s ?p '2024-001' }"
                print(len(ask(rows, JSON)["results"]["bindings"]), len(ask(rows, JSON, POST)["results"]["bindings"]),
                      len(ask(rows, XML).getElementsByTagName("result")), len(ask(rows, CSV).splitlines()) - 1,
                      len(ask(graph, XML)), len(ask(graph, JSONLD)), ask(graph, TURTLE).count(b"2024-001"))
                """;
        Process process = new ProcessBuilder(
                        python.toString(), "-W", "error::RuntimeWarning", "-c", script, SERVER.url("/sparql"))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("3 3 3 3 3 3 3\n");
    }

    private static String asking(String endpoint, String query) {
        return endpoint + "?query=" + Addresses.encode(query);
    }

    private static StoredRecord save(String number, String title, boolean published) {
        return SERVER.archive()
                .register()
                .create(
                        "test",
                        RecordType.ACCESSION,
                        Samples.accession(number)
                                .with("accessionTitle", title)
                                .with("public", String.valueOf(published)));
    }
}
