package org.accessio.web.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Outside;
import org.accessio.testing.Questions;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What an aggregator gets, and how it learns of a change. */
class HarvestTest {
    private static final String LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc";
    private final TestClock clock = TestClock.at("2025-06-01T12:00:00Z");

    @AutoClose
    final TestServer server = TestServer.start(clock);

    private final Register register = server.archive().register();
    private final TestClient visitor = server.anonymous();

    @Test
    void aRealHarvesterTakesEverythingAndThenOnlyWhatChanged() throws Exception {
        List<StoredRecord> records = new ArrayList<>();
        register.change(
                "ann",
                batch -> IntStream.range(0, 130)
                        .forEach(it -> records.add(batch.create(RecordType.ACCESSION, content(it), Saving.PLAIN))));
        assertThat(harvest("2025-01-01").lines().filter(it -> it.contains("identifier: ")))
                .hasSize(130);

        clock.advance(Duration.ofDays(2));
        amend(records.get(0), "accessionTitle", "Retitled <&> é");
        amend(records.get(1), "public", "false");
        amend(records.get(2), "storageLocation", "A private change");
        String changed = harvest("2025-06-02");

        assertThat(changed.lines().filter(it -> it.contains("identifier: "))).hasSize(2);
        assertThat(changed)
                .contains(
                        records.get(0).iri(),
                        "Retitled &lt;&amp;&gt;",
                        records.get(1).iri(),
                        "status: deleted");
    }

    @Test
    void answersEveryVerb() {
        server.run("config", "contact", "archives@example.org").succeeded();
        StoredRecord own = register.create("ann", RecordType.ACCESSION, content(1));
        register.create("ann", RecordType.ACCESSION, content(2).with("repository", "Invented Museum"));
        register.create("ann", RecordType.ACCESSION, content(3).with("public", "false"));

        assertThat(oai("verb=Identify").select("adminEmail").text()).isEqualTo("archives@example.org");
        assertThat(oai("verb=ListMetadataFormats").select("metadataPrefix").text())
                .isEqualTo("oai_dc");
        assertThat(oai("verb=ListSets").select("setSpec").eachText()).hasSize(2).contains("main");
        assertThat(oai(LIST).select("header")).hasSize(2);
        assertThat(oai("verb=ListRecords&metadataPrefix=oai_dc&set=main")
                        .select("header > identifier")
                        .eachText())
                .containsExactly(own.iri());
        assertThat(oai("verb=GetRecord&metadataPrefix=oai_dc&identifier=" + own.iri())
                        .select("dc|creator")
                        .text())
                .isEqualTo("Invented Lighthouse Society");
        assertThat(visitor.send("POST", "/oai", "application/x-www-form-urlencoded", LIST)
                        .body())
                .contains(own.iri());
        assertThat(visitor.get("/void.nt").body()).contains("contactPoint", "mailto:archives@example.org");
        assertThat(visitor.get(own.iri()).html().select("a[href^=mailto:archives@]"))
                .isNotEmpty();
    }

    @Test
    void aWrongRequestGetsTheProtocolsOwnCode() {
        register.create("ann", RecordType.ACCESSION, content(1));
        String hidden = register.create("ann", RecordType.ACCESSION, content(2).with("public", "false"))
                .iri();

        Map.of(
                        "",
                        "badVerb",
                        "verb=Identify&verb=Identify",
                        "badVerb",
                        "verb=ListRecords",
                        "badArgument",
                        LIST + "&from=2025-02-30",
                        "badArgument",
                        LIST + "&from=2025-01-01&until=2025-07-01T00:00:00Z",
                        "badArgument",
                        LIST + "&resumptionToken=x",
                        "badArgument",
                        "verb=ListRecords&resumptionToken=%3C%00",
                        "badResumptionToken",
                        "verb=ListRecords&metadataPrefix=marc",
                        "cannotDisseminateFormat",
                        LIST + "&until=2020-01-01",
                        "noRecordsMatch",
                        "verb=GetRecord&metadataPrefix=oai_dc&identifier=" + hidden,
                        "idDoesNotExist")
                .forEach((request, code) -> assertThat(
                                oai(request).select("error").attr("code"))
                        .as(request)
                        .isEqualTo(code));
    }

    @Test
    void datesOfChangeMoveOnlyWithThePublicStatements() {
        StoredRecord record = register.create("ann", RecordType.ACCESSION, content(1));
        List<String> before = datesOfChange(record);
        assertThat(visitor.get(
                                "/dump.nt.gz",
                                "If-None-Match",
                                visitor.get("/dump.nt.gz").header("ETag"))
                        .status())
                .isEqualTo(304);
        assertThat(visitor.get(
                                record.iri(),
                                "If-Modified-Since",
                                visitor.get(record.iri()).header("Last-Modified"))
                        .status())
                .isEqualTo(304);

        clock.advance(Duration.ofDays(2));
        amend(record, "storageLocation", "Vault");
        register.create("ann", RecordType.DEACCESSION, Samples.deaccession(record.iri(), "2025", "1 m"));
        server.run("config", "repository-identifiers", "ELSE=CA-ELSE").succeeded();
        assertThat(datesOfChange(record)).isEqualTo(before);

        amend(record, "accessionTitle", "Retitled");
        assertThat(datesOfChange(record))
                .zipSatisfy(before, (now, then) -> assertThat(now).isNotEqualTo(then));
    }

    @Test
    void aRecordIsAlsoEadAndSchemaOrg() throws Exception {
        StoredRecord record =
                register.create("ann", RecordType.ACCESSION, content(1).with("accessionTitle", "</script> & ]]>"));
        Path ead = Files.write(
                server.folder().resolveSibling("ead.xml"),
                visitor.get(record.iri() + ".ead.xml").bytes());

        assertThat(visitor.get(record.iri()).html().select("script[type=application/ld+json]"))
                .anySatisfy(it -> assertThat(RecordJson.parse(it.data()).toString())
                        .contains("ArchiveComponent", "</script> & ]]>"));
        assertThat(Outside.run(
                        "apt-get install libxml2-utils",
                        "xmllint",
                        "--xpath",
                        "string(//*[local-name()='unittitle'])",
                        ead.toString()))
                .isEqualToIgnoringNewLines("</script> & ]]>");
    }

    private List<String> datesOfChange(StoredRecord record) {
        return Stream.concat(
                        Stream.of(record.iri() + ".ttl", "/dump.nt.gz")
                                .map(visitor::get)
                                .flatMap(it -> Stream.of(it.header("ETag"), it.header("Last-Modified"))),
                        Stream.of(
                                oai(LIST).select("datestamp").text(),
                                visitor.get("/sitemap.xml")
                                        .html()
                                        .select("lastmod")
                                        .text(),
                                Questions.rows(visitor, "SELECT ?at { ?s <http://purl.org/dc/terms/modified> ?at }")
                                        .toString()))
                .toList();
    }

    private String harvest(String from) throws Exception {
        return Outside.run(
                "apt-get install libhttp-oai-perl",
                "oai_pmh",
                "--from",
                from,
                "--metadataPrefix",
                "oai_dc",
                server.url("/oai"));
    }

    private Document oai(String query) {
        return Jsoup.parse(visitor.get("/oai?" + query).body(), Parser.xmlParser());
    }

    private static Entry content(int number) {
        return Samples.accession("O-" + number).with("public", "true");
    }

    private void amend(StoredRecord record, String key, String value) {
        register.change("ann", it -> it.amend(record.id(), "", content -> content.with(key, value)));
    }
}
