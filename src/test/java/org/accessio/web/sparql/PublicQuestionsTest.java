package org.accessio.web.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.demo.DemoRegister;
import org.accessio.sparql.Example;
import org.accessio.testing.Questions;
import org.accessio.testing.Reply;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.text.Messages;
import org.accessio.web.Addresses;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What researchers and their programs ask of the demonstration register. */
class PublicQuestionsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final String TEXT = "<http://jena.apache.org/text#query>";
    private final TestClient visitor = SERVER.anonymous();

    @BeforeAll
    static void fill() {
        DemoRegister.fill(SERVER.archive().register());
    }

    @Test
    void answersASubqueryThatSelectsEverything() {
        String query = "SELECT * { { SELECT * { ?s a <https://w3id.org/accessio/caais#Accession> } LIMIT 1 } }";
        assertThat(Questions.rows(visitor, query)).hasSize(1);
        assertThat(SERVER.withToken(Role.ARCHIVIST)
                        .get("/staff/sparql?query=" + Addresses.encode(query))
                        .body())
                .contains("/accessions/");
        assertThat(SERVER.run("query", query).succeeded()).contains("/accessions/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rico:ContentType",
                "rico:EventType",
                "rico:ActivityType",
                "rico:ExtentType",
                "rico:UnitOfMeasurement",
                "<http://www.w3.org/2002/07/owl#Class>",
                "skos:ConceptScheme"
            })
    void knowsItsTermsAndClasses(String type) {
        assertThat(Questions.rows(visitor, "SELECT ?t { ?t a " + type + " }")).isNotEmpty();
    }

    @Test
    void describesAProperty() {
        assertThat(Questions.rows(
                        visitor,
                        "SELECT ?label { caais:accessionTitle <http://www.w3.org/2000/01/rdf-schema#label> ?label }"))
                .hasSize(2);
    }

    @Test
    void searchesThePublicWordsOnly() {
        String titles = "SELECT ?title { ?s " + TEXT + " %s ; caais:accessionTitle ?title }";
        assertThat(Questions.rows(visitor, titles.formatted("'EGLISE'")))
                .containsExactly("Plans de l'église Sainte-Marine");
        assertThat(Questions.rows(visitor, titles.formatted("(caais:accessionTitle 'harbour' 1)")))
                .singleElement()
                .asString()
                .containsIgnoringCase("harbour");
        assertThat(Questions.rows(visitor, "SELECT ?text { (?s ?score ?text) " + TEXT + " 'glass negatives' }"))
                .anyMatch(it -> it.contains("glass"));
        for (String secret : List.of("'Tarrowby family papers'", "'Sample Wharf'")) {
            assertThat(Questions.rows(visitor, titles.formatted(secret))).isEmpty();
            assertThat(SERVER.run("query", "SELECT ?s { ?s " + TEXT + " " + secret + " }")
                            .succeeded())
                    .contains("/accessions/");
        }
        assertThat(Questions.ask(visitor, titles.formatted("?words"), "csv").status())
                .isEqualTo(400);
    }

    @Test
    void followsLucenesOperatorsOrRefusesThem() {
        String titles = "SELECT ?title { ?s " + TEXT + " (caais:accessionTitle '%s') ; caais:accessionTitle ?title }";
        for (String words : List.of(
                "harbours NOT pilots",
                "+harbour -pilots",
                "harbour AND (charts^2 OR église)",
                "harb* NOT (pilots OR église)")) {
            assertThat(Questions.rows(visitor, titles.formatted(words)))
                    .as(words)
                    .containsExactly("Harbour survey charts");
        }
        for (String words : List.of("title:harbour", "harbor~", "NOT harbour", "(harbour", "harbour)", "harbour OR")) {
            assertThat(Questions.ask(visitor, titles.formatted(words), "csv").body())
                    .as(words)
                    .contains("matched brackets");
        }
    }

    @Test
    void acceptsTheNameOfItsOwnGraphAndNoOther() {
        String graph = SERVER.archive().register().baseUrl().text() + "/sparql#graph";
        assertThat(Questions.rows(visitor, "SELECT ?s FROM <" + graph + "> { ?s a caais:Accession } LIMIT 2"))
                .hasSize(2);
        assertThat(Questions.ask(visitor, "SELECT ?s FROM <urn:x-arq:UnionGraph> { ?s ?p ?o }", "csv")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void keepsToHttpAndXml() {
        assertThat(visitor.send("HEAD", "/sparql?query=ASK%7B%7D", HttpRequest.BodyPublishers.noBody())
                        .status())
                .isEqualTo(200);
        assertThat(visitor.send(
                                "POST",
                                "/sparql",
                                "application/x-www-form-urlencoded",
                                "query=" + Addresses.encode("ASK { ?s ?p '" + "ᐃ".repeat(31_000) + "' }"))
                        .status())
                .isEqualTo(200);
        Reply refused = Questions.ask(visitor, "SELECT (\"a\\u000Bb\" AS ?x) {}", "xml");
        assertThat(refused.status()).isBetween(400, 422);
        assertThat(refused.body()).contains("XML");
    }

    @Test
    void saysWhenALimitMayHaveCutTheAnswer() {
        String warning = Messages.get("query.atLimit").english();
        assertThat(visitor.post("/query", "query", "SELECT * { ?s ?p ?o } LIMIT 2")
                        .text())
                .contains(warning);
        assertThat(visitor.post("/query", "query", "SELECT * {} LIMIT 2").text())
                .doesNotContain(warning);
    }

    @ParameterizedTest
    @EnumSource(names = {"STILL_HELD", "METRES_BY_YEAR", "CREATORS", "WHO_GAVE_WHAT", "RICO_HOLDERS"})
    void theMainQuestionsTakeAtMostFourPatterns(Example example) {
        List<TriplePath> patterns = new ArrayList<>();
        ElementWalker.walk(QueryFactory.create(example.query()).getQueryPattern(), new ElementVisitorBase() {
            @Override
            public void visit(ElementPathBlock block) {
                patterns.addAll(block.getPattern().getList());
            }
        });
        assertThat(patterns).hasSizeBetween(1, 4);
    }

    @Test
    void theQueryPageKeepsOneQueryAndAnswersBesideIt() {
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            Page page = browser.open("/staff/query");
            run(page, "ASK { ?s ?p ?o }", "Run");
            page.locator("#answer")
                    .getByText(Messages.get("query.yes").english())
                    .waitFor();
            page.waitForURL(it -> it.contains("ASK"));
            page.reload();
            page.click(".masthead-links a[hreflang]");
            page.locator(".CodeMirror").getByText("ASK").waitFor();
            assertThat(page.inputValue("#query")).isEqualTo("ASK { ?s ?p ?o }");
            page.click(".masthead-links a[hreflang]");

            run(page, "SELEKT", "Download");
            page.locator("#answer").getByText("line 1").waitFor();
            assertThat(page.waitForDownload(() -> run(page, "SELECT (7 AS ?n) {}", "Download"))
                            .path())
                    .content()
                    .contains("7");

            run(page, "SELECT * { ?s a ?type } LIMIT 3", "Run");
            page.locator("#answer")
                    .getByText(Messages.get("query.atLimit").english())
                    .waitFor();
            browser.screenshot("query-answer");
            assertThat(browser.width(TestBrowser.PHONE).overflows()).isFalse();

            page.context().clearCookies();
            run(page, "ASK {}", "Run");
            page.locator("#answer").getByText("Sign in again").waitFor();
        }
    }

    private static void run(Page page, String query, String button) {
        page.locator(".CodeMirror").evaluate("(editor, text) => editor.CodeMirror.setValue(text)", query);
        page.click("#query-form .actions button:has-text('" + button + "')");
    }
}
