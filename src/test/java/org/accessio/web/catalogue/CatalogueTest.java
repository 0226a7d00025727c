package org.accessio.web.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.accessio.account.Role;
import org.accessio.demo.DemoRegister;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Addresses;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Register REGISTER = SERVER.archive().register();

    private final TestClient anyone = SERVER.anonymous();

    @BeforeAll
    static void fill() {
        DemoRegister.fill(REGISTER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"record", "/void", "/ontology/caais"})
    void everyFormatHoldsTheSameStatementsByAcceptOrSuffix(String what) throws IOException {
        String path = what.equals("record") ? accession("H2022-01") : what;
        Model expected = parse(anyone.get(path + ".nt"));
        assertThat(expected).hasSizeGreaterThan(30);
        for (Format format : Format.RDF) {
            Reply negotiated = anyone.get(path, "Accept", format.mediaType());
            assertThat(negotiated.header("Content-Type")).startsWith(format.mediaType());
            assertThat(negotiated.header("Access-Control-Allow-Origin")).isEqualTo("*");
            assertThat(parse(negotiated)).as(format.label()).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(anyone.get(path + "." + format.suffix()).body()).isEqualTo(negotiated.body());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                               | text/html
            text/html,application/xml;q=0.9,*/*;q=0.8         | text/html
            application/rdf+xml, text/rdf;q=0.6, */*;q=0.1    | application/rdf+xml
            text/turtle, */*                                  | text/turtle
            text/html;q=0, text/*                             | text/turtle
            Application/LD+JSON;profile="x"                   | application/ld+json
            application/json                                  | application/ld+json
            text/turtle;q=0.2, application/n-triples;q=0.9    | application/n-triples
            """)
    void theClientsPreferenceDecides(String accept, String expected) {
        assertThat(anyone.get(accession("2019-001"), "Accept", accept).header("Content-Type"))
                .startsWith(expected);
    }

    @Test
    void typedMarkupStaysTextInThePageAndItsJsonLd() throws IOException {
        String title = "</script><b>\"bold\" <!-- ]]> & ᐃᓄᒃ";
        StoredRecord record = REGISTER.create(
                "test",
                RecordType.ACCESSION,
                Samples.accession("T-1").with(Keys.ACCESSION_TITLE, title).with(Keys.PUBLIC, "true"));
        var html = anyone.get(record.iri()).html();
        assertThat(html.select("h1").text()).isEqualTo(title);
        change(record.id(), Keys.ACCESSION_TITLE, "ab\u000Bc\fd\u0085e\u2028fg\\ " + title);
        html = anyone.get(record.iri()).html();
        Model embedded = Rio.parse(
                new StringReader(
                        html.expectFirst("script[type=application/ld+json]").data()),
                RDFFormat.JSONLD);
        assertThat(embedded).containsExactlyInAnyOrderElementsOf(parse(anyone.get(record.iri() + ".rdf")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".ttl"})
    void theTagFollowsWhatIsPublicAndNothingElse(String suffix) {
        StoredRecord record = published("T-2" + suffix);
        Reply first = anyone.get(record.iri() + suffix);
        String tag = first.header("ETag");
        assertThat(first.header("Vary")).contains("Accept", "Authorization", "Cookie");
        change(record.id(), Keys.STORAGE_LOCATION, "Vault 9");
        assertThat(anyone.get(record.iri() + suffix, "If-None-Match", "\"x\", " + tag)
                        .status())
                .isEqualTo(304);
        change(record.id(), Keys.ACCESSION_TITLE, "Renamed");
        assertThat(anyone.get(record.iri() + suffix, "If-None-Match", tag).body())
                .contains("Renamed");
    }

    @Test
    void aWithdrawnRecordVanishesAtOnce() throws IOException {
        StoredRecord record = published("T-3");
        assertThat(publicOutputs()).allMatch(it -> it.contains(record.id().id()));
        change(record.id(), Keys.PUBLIC, "false");
        assertThat(publicOutputs()).noneMatch(it -> it.contains(record.id().id()));
        assertThat(anyone.get(record.iri(), "If-None-Match", "*").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"text/html, 404", "text/turtle, 404", "application/json, 404", "image/png, 406"})
    void aPrivateRecordIsAnsweredAsAnAbsentOne(String accept, int status) {
        Reply hidden = anyone.get(accession("2020-001"), "Accept", accept);
        assertThat(hidden.status()).isEqualTo(status);
        assertThat(hidden.body().replace(id("2020-001").id(), "nosuchone"))
                .isEqualTo(anyone.get("/accessions/nosuchone", "Accept", accept).body());
    }

    @Test
    void staffAreSentToTheirOwnPageUnlessTheyAskForThePublicView() {
        TestClient staff = SERVER.as(Role.ARCHIVIST);
        String path = accession("2022-001");
        assertThat(staff.get(path).header("Location")).isEqualTo("/staff" + path);
        assertThat(staff.get(path + "?view=public").text())
                .isEqualTo(anyone.get(path).text());
        assertThat(staff.get(path + ".ttl?view=public").body())
                .isEqualTo(anyone.get(path + ".ttl").body());
    }

    @Test
    void aTokenGetsTheRdfThatItsRoleMaySee() {
        Reply archivist = SERVER.withToken(Role.ARCHIVIST).get(accession("2022-001"));
        assertThat(archivist.body()).contains("Quayside Trust", "Cold room");
        assertThat(archivist.header("Access-Control-Allow-Origin")).isEmpty();
        assertThat(archivist.header("Cache-Control")).isEqualTo("no-store");
        assertThat(SERVER.withToken(Role.READER).get(accession("2022-001")).body())
                .contains("Cold room")
                .doesNotContain("Quayside");
    }

    @Test
    void thePreviewOfAPrivateRecordIsWhatThePublicThenGets() {
        RecordId id = id("2022-002");
        change(REGISTER.referrers(id).getFirst(), Keys.PUBLIC, "true");
        Reply preview = SERVER.as(Role.ARCHIVIST).get("/staff/" + id.path() + "/preview");
        assertThat(preview.text()).contains("This record is not public", "Sign and fence permits 2024-05-06");
        assertThat(preview.html().select("#description a").eachAttr("href"))
                .isNotEmpty()
                .allMatch(it -> SERVER.as(Role.ARCHIVIST).get(it).status() == 200);
        change(id, Keys.PUBLIC, "true");
        assertThat(preview.html().select("#description").text())
                .isEqualTo(anyone.get("/" + id.path())
                        .html()
                        .select("#description")
                        .text()
                        .replaceFirst(" Last changed \\S+", ""));
        assertThat(preview.html().expectFirst("#statements").wholeText())
                .isEqualToIgnoringWhitespace(
                        anyone.get("/" + id.path() + ".ttl").body().replaceFirst("(?m)^\\s*dcterms:modified .*;$", ""));
    }

    @Test
    void aLocalTermHasAnAddressOnlyWhileAPublicRecordUsesIt() {
        StoredRecord record = REGISTER.batch(
                "test",
                batch -> batch.create(
                        RecordType.ACCESSION,
                        Samples.accession("T-4").with(Keys.ACQUISITION_METHOD, "Found on the doorstep"),
                        Saving.PLAIN.addingTerms()));
        String term = record.content().text(Keys.ACQUISITION_METHOD).orElseThrow();
        assertThat(anyone.get(term).status()).isEqualTo(404);
        change(record.id(), Keys.PUBLIC, "true");
        assertThat(anyone.get(term).text()).contains("Found on the doorstep", "Acquisition methods");
        assertThat(anyone.get(term + ".ttl").body()).contains("skos:prefLabel");
        assertThat(anyone.get("/ontology.ttl").body()).doesNotContain("doorstep");
    }

    @Test
    void theDumpIsThePublicGraph() throws IOException {
        String everything = "/sparql?query=" + Addresses.encode("CONSTRUCT WHERE { ?s ?p ?o }");
        try (InputStream dump = dump()) {
            assertThat(Rio.parse(dump, RDFFormat.NTRIPLES))
                    .hasSizeGreaterThan(1000)
                    .isEqualTo(parse(anyone.get(everything, "Accept", "application/n-triples")));
        }
    }

    @Test
    void theDatasetIsDescribedWithItsLicence() {
        assertThat(anyone.get("/.well-known/void", "Accept", "text/turtle").body())
                .contains("void:Dataset", "dcat:Dataset", "/dump.nt.gz>", "/sparql>", "publicdomain/zero");
        assertThat(SERVER.run("config", "licence", "CC-BY").err()).contains("is not a web address");
        assertThat(anyone.get("/robots.txt").body()).contains("Disallow: /staff", "/sitemap.xml");
    }

    @Test
    void theOntologyIsServedAsAPageAndAsRdf() throws IOException {
        Reply page = anyone.get("/ontology");
        assertThat(page.text()).contains("2.1.3 Source contact information", "term:deed-of-gift", "rico:hasCreator");
        assertThat(page.html().select("svg .link").eachText()).contains("removedFrom", "partOf", "accrualTo");
        int size = parse(anyone.get("/ontology.nt")).size();
        for (Format format : Format.RDF) {
            assertThat(parse(anyone.get("/ontology", "Accept", format.mediaType())))
                    .hasSize(size);
        }
        assertThat(anyone.get("/ontology/shapes.ttl").body()).contains("sh:targetClass caais:Accession");
        assertThat(anyone.get("/ontology/local.ttl").status()).isEqualTo(404);
    }

    private List<String> publicOutputs() throws IOException {
        try (InputStream dump = dump()) {
            return List.of(
                    new String(dump.readAllBytes(), UTF_8),
                    anyone.get("/sitemap.xml").body(),
                    anyone.get("/sparql?query=" + Addresses.encode("SELECT DISTINCT ?s { ?s a ?c }"))
                            .body(),
                    anyone.get("/?q=T-3").body());
        }
    }

    private InputStream dump() throws IOException {
        return new GZIPInputStream(
                new ByteArrayInputStream(anyone.get("/dump.nt.gz").bytes()));
    }

    /** By RDF4J, which shares no code with the writers. */
    private static Model parse(Reply reply) throws IOException {
        RDFFormat format =
                Rio.getParserFormatForMIMEType(reply.header("Content-Type")).orElseThrow();
        return Rio.parse(new ByteArrayInputStream(reply.bytes()), format);
    }

    private static StoredRecord published(String number) {
        return REGISTER.create(
                "test", RecordType.ACCESSION, Samples.accession(number).with(Keys.PUBLIC, "true"));
    }

    private static void change(RecordId id, String key, String text) {
        REGISTER.batch("test", batch -> batch.amend(id, "", content -> content.with(key, text)));
    }

    private static RecordId id(String number) {
        return REGISTER.numbers().find(RecordType.ACCESSION, number).getFirst();
    }

    private static String accession(String number) {
        return "/" + id(number).path();
    }
}
