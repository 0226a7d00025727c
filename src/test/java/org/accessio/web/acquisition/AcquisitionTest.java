package org.accessio.web.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.ReportFormat;
import org.accessio.report.ReportKind;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.search.Selection;
import org.accessio.search.WorkList;
import org.accessio.testing.Questions;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.accessio.web.report.Answers;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AcquisitionTest {
    private final TestClock clock = TestClock.at("2026-01-10T12:00:00Z");

    @AutoClose
    final TestServer server = TestServer.start(clock);

    @Test
    void oneGiftGoesFromOfferToThanksAndItsRestrictionIsLifted() throws IOException {
        String path;
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, server)) {
            Page page = browser.open("/staff/accessions");
            page.click("text=New offer");
            page.fill("#accessionTitle", "Invented ferry logs");
            page.selectOption("#acquisitionMethod", "Donation");
            page.fill("#source-0-sourceName", "Invented Ferry Company");
            page.fill("#extent-0-quantityAndUnitOfMeasure", "12 m");
            look(browser, "offer-form");
            page.click(".save-bar button");
            page.click("text=Record a decision");
            page.check("[value=accept]");
            page.fill("#reason", "Fits the mandate");
            page.fill("#expected", "2026-02-01");
            look(browser, "offer-decision");
            page.click("#decide button");
            page.getByText("The decision is recorded").waitFor();
            look(browser, "offer");
            path = URI.create(page.url()).getPath();
            assertThat(page.innerText("main")).contains("OFFER-2026-001", "Fits the mandate");
            assertThat(report("accessions").get("count").asInt()).isZero();

            page.click("text=It has arrived");
            page.fill("#extent-0-quantityAndUnitOfMeasure", "9 m");
            page.click("[value='add:rights']");
            page.selectOption("#rights-0-rightsType", "Access");
            page.fill("#rights-0-rightsValue", "Closed for 6 months from transfer");
            page.locator("#rights-0-rightsValue-read")
                    .getByText("Restricted until 2026-07-10")
                    .waitFor();
            look(browser, "offer-arrival");
            page.click(".save-bar button");
            page.locator("#restrictions").waitFor();
            assertThat(page.url()).endsWith(path);
            assertThat(page.innerText("main")).contains(" 2026-001", "OFFER-2026-001", "12 m");
            assertThat(page.innerText("#remaining")).isEqualTo("9 m");

            browser.open("/staff/accessions?list=unthanked").click("text=Thank the donors");
            look(browser, "thanks");
            try (PDDocument letters = Loader.loadPDF(page.waitForDownload(() -> page.click("#ticked button"))
                    .path()
                    .toFile())) {
                assertThat(new PDFTextStripper().getText(letters))
                        .contains("Invented Ferry Company", "Thank you", "2026-001", "9 m");
            }
            assertThat(listed("unthanked") + listed("due")).isZero();
        }
        clock.advance(Duration.ofDays(182));
        assertThat(List.of(listed("restricted"), listed("due"))).containsExactly(1, 1);
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, server)) {
            browser.open("/staff/reports/restrictions");
            look(browser, "restrictions");
            Page page = browser.open("/staff");
            page.click("#due li a");
            look(browser, "restriction-ended");
            page.click("#restrictions button");
            page.getByText("Lifted: this no longer restricts").waitFor();
        }
        assertThat(listed("restricted") + listed("due")).isZero();
    }

    @Test
    void anOfferTakesNoAccessionNumberIsInNoTotalAndIsNeverPublic() {
        TestClient api = server.withToken(Role.ARCHIVIST);
        String offer =
                "{\"status\": \"Offered\", \"public\": true, \"accessionTitle\": \"Quietmark\", \"extent\": [{\"extentType\": \"Extent received\", \"quantityAndUnitOfMeasure\": \"12 m\"}]}";
        String iri = api.json("POST", "/api/accessions?number=next", offer)
                .json()
                .get("iri")
                .asText();
        assertThat(api.json("POST", "/api/accessions", offer).body()).contains("OFFER-2026-002");
        assertThat(register().numbers().next("", 2026)).isEqualTo("2026-001");
        assertThat(List.of(listed("offers"), listed("backlog"), listed("attention")))
                .containsExactly(2, 0, 0);
        Stream.of(ReportKind.values())
                .forEach(it ->
                        assertThat(report(it.key()).get("totals")).as(it.key()).isEmpty());
        assertThat(staff().get("/staff").text()).contains("0 accessions", "2 Offers waiting");
        assertThat(server.anonymous().get(iri).status()).isEqualTo(404);
        assertThat(server.anonymous()
                        .get("/oai?verb=ListRecords&metadataPrefix=oai_dc")
                        .body())
                .contains("noRecordsMatch");

        assertThat(staff().get("/staff/publish?type=accessions").text())
                .contains("Nothing to publish", "2 records in the list are left out");

        String decide = "/staff" + URI.create(iri).getPath() + "/decide";
        TestClient one = staff();
        Reply form = one.get(decide);
        assertThat(one.submit(form, "#decide", "decision", "decline", "date", "soon")
                        .text())
                .contains("Write a date");
        one.submit(form, "#decide", "decision", "accept", "expected", "2026-01-20")
                .follow();
        assertThat(one.submit(form, "#decide", "decision", "decline", "reason", "Kept words")
                        .body())
                .contains("meanwhile", "Kept words");
        assertThat(listed("offers")).isEqualTo(1);
        server.restart(() -> clock.advance(Duration.ofDays(11)));
        assertThat(listed("offers")).isEqualTo(2);
        amend(register().find(iri).orElseThrow(), it -> it.without("status"));
        assertThat(server.anonymous().get(iri).status()).isEqualTo(404);
        server.run("check").succeeded();
    }

    @Test
    void depositsAndReviewsAreDueUntilSomeoneSeesToThem() {
        StoredRecord deposit = create(Samples.accession("D-1").plus("event", event("Deposit ends", "2025")));
        StoredRecord review = create(Samples.accession("D-2").plus("event", event("Retention review due", "2026")));
        create(Samples.accession("D-3")
                .plus("event", event("Deposit ends", "2026"))
                .plus("rights", Entry.of("value", "Closed from 2030 to 2035")));
        assertThat(report("restrictions").get("due").findValuesAsText("number")).containsExactly("D-1", "D-2");
        assertThat(report("restrictions?from=2027&to=2027").get("due").findValuesAsText("number"))
                .containsExactly("D-3");
        assertThat(listed("restricted")).isZero();

        amend(deposit, it -> it.plus("event", event("Deposit ends", "2030")));
        amend(review, it -> it.plus("event", event("Retention reviewed", "2026-01-09")));
        assertThat(listed("due")).isZero();
    }

    @Test
    void thePublicAndReadersGetTheEndOfAnOpenEntryOnly() {
        StoredRecord gift = create(Samples.accession("R-1")
                .with("public", "true")
                .plus("rights", Entry.of("rightsType", "Access", "rightsValue", "Closed for 25 years from transfer"))
                .plus(
                        "rights",
                        Entry.of("rightsType", "Access", "rightsValue", "Closed until 2019", "confidential", "true")));

        assertThat(server.anonymous().get(gift.iri()).text())
                .contains("Restricted until 2049-03-05")
                .doesNotContain("2019");
        assertThat(Questions.rows(server.anonymous(), "SELECT ?end { ?s acc:restriction/acc:restrictedUntil ?end }"))
                .containsExactly("2049-03-05");
        assertThat(server.withToken(Role.READER)
                        .get("/api/reports/restrictions")
                        .body())
                .contains("2049-03-05")
                .doesNotContain("2019", "2020");
        assertThat(server.archive().search().as(Audience.READER).count(Selection.ALL.in(WorkList.DUE)))
                .isZero();
        assertThat(listed("due")).isEqualTo(1);
    }

    @Test
    void aRestrictionThatWasChangedMeanwhileIsNotLifted() {
        StoredRecord gift = create(Samples.accession("R-1").plus("rights", Entry.of("value", "Closed until 2020")));
        TestClient staff = staff();
        Reply seen = staff.get("/staff/" + gift.id().path());
        amend(gift, it -> it.mapEntries("rights", rights -> rights.with("value", "Closed until 2090")));

        assertThat(staff.submit(
                                seen,
                                "#restrictions form",
                                "entry",
                                gift.content().entries("rights").getFirst().id())
                        .follow()
                        .body())
                .contains("nothing was lifted");
        assertThat(listed("restricted")).isEqualTo(1);
    }

    @Test
    void valuationsAreToldApartReplacedAndNeverConverted() {
        create(Samples.accession("V-1")
                .with("public", "true")
                .with("storageLocation", "Vault")
                .plus("appraisal", worth("Monetary appraisal", "$12,500 (2024)"))
                .plus("appraisal", worth("Monetary appraisal", "$9,000 (2019)"))
                .plus("appraisal", worth("Monetary appraisal", "2020: $9,500"))
                .plus("appraisal", worth("Monetary appraisal", "$9,700, 2021-03-04"))
                .plus("appraisal", worth("Insured value", "USD 4,200")));
        create(Samples.accession("V-2")
                .plus("appraisal", worth("Monetary appraisal", "$1"))
                .plus("appraisal", worth("Monetary appraisal", "500,50 $"))
                .plus("appraisal", worth("Archival appraisal", "$77")));
        create(Samples.accession("V-3").plus("appraisal", worth("Purchase price", "$5,000-7,000")));
        create(Samples.accession("V-4").with("status", "Declined").plus("appraisal", worth("Purchase price", "$88")));

        JsonNode report = report("valuations");
        assertThat(report.get("totals").toString())
                .isEqualTo("[{\"unit\":\"CAD\",\"quantity\":13000.5},{\"unit\":\"USD\",\"quantity\":4200}]");
        assertThat(report.get("unmeasured").asInt()).isEqualTo(1);
        assertThat(report.get("byLocation").findValuesAsText("location"))
                .containsExactly("Not recorded", "Not recorded", "Vault", "Vault");
        assertThat(staff().get("/staff/reports/valuations?within=Vault").text())
                .contains("12,500 CAD")
                .doesNotContain("13,000");
        assertThat(listed("attention")).isEqualTo(1);
        assertThat(server.withToken(Role.READER)
                        .get("/api/reports/valuations")
                        .json()
                        .get("count")
                        .asInt())
                .isZero();
        assertThat(Questions.rows(server.anonymous(), "SELECT * { ?s acc:amount|acc:valuation ?o }"))
                .isEmpty();

        for (ReportFormat format : ReportFormat.values()) {
            for (String kind : List.of("valuations", "restrictions")) {
                assertThat(staff().inFrench()
                                .get("/staff/reports/" + kind + "." + format.extension())
                                .status())
                        .isEqualTo(200);
            }
        }
        server.run("config", "currency", "usd").succeeded();
        assertThat(server.run("report", "valuations", "--format", "csv").succeeded())
                .contains("USD")
                .doesNotContain("CAD");
    }

    @Test
    void anAgentsPageAddsUpOnlyWhatTheyGave() throws IOException {
        StoredRecord agent = register()
                .create(
                        "ann",
                        RecordType.AGENT,
                        Entry.of("name", "Invented Giver", "contactInformation", "1 Sample Street"));
        Entry donor = Entry.of("sourceName", "I. Giver", "sourceRole", "Donor", "agent", agent.iri());
        StoredRecord gift = create(Samples.accession("G-1")
                .with("acquisitionMethod", "Donation")
                .plus("source", donor)
                .plus("rights", Entry.of("value", "Closed until 2040")));
        register().create("ann", RecordType.DEACCESSION, Samples.deaccession(gift.iri(), "2025", "1 m"));
        create(Samples.accession("G-2").plus("source", donor));
        create(Samples.accession("G-3").with("status", "Offered").plus("source", donor));
        create(Samples.accession("G-4")
                .plus("source", donor.with("sourceRole", "Creator"))
                .plus("source", Entry.of("sourceName", "Another", "sourceRole", "Donor")));

        Document page = staff().get("/staff/" + agent.id().path()).html();
        assertThat(page.select("#gifts tbody tr")).hasSize(4);
        assertThat(page.select("#gifts tfoot td").eachText()).containsExactly("10 m", "1 m", "9 m");
        assertThat(page.select("#gifts").text()).contains("Restricted until 2040-12-31", "Not thanked");
        assertThat(Answers.text(staff().get("/staff/" + agent.id().path() + "/gifts.pdf")))
                .contains("G-4", "10 m", "9 m");

        TestClient staff = staff();
        staff.post("/staff/thanks", "record", gift.id().id()).follow();
        staff.post("/staff/thanks", "record", gift.id().id()).follow();
        assertThat(register().get(gift.id()).content().entries("event")).hasSize(2);
        assertThat(Answers.text(staff.inFrench()
                        .get("/staff/thanks.pdf?record=" + gift.id().id())))
                .contains("1 Sample Street", "remercions");
        server.run("changes", "--undo", "1").succeeded();
        assertThat(listed("unthanked")).isEqualTo(1);
    }

    @Test
    void archivesSpacesFlagsAndDatesComeAndGo() throws IOException {
        Path file = Files.writeString(server.folder().resolveSibling("in.json"), """
                [{"jsonmodel_type": "accession", "id_0": "A-1", "accession_date": "2020-01-01", "use_restrictions": true, "use_restrictions_note": "Credit the donor", "access_restrictions_note": "Open"},
                 {"jsonmodel_type": "resource", "id_0": "F-1", "title": "Invented fonds", "notes": [{"type": "accessrestrict", "publish": true, "content": ["Personnel files"], "rights_restriction": {"begin": "2020-01-01", "end": "2025-06-30"}}]}]""");
        server.run("import", file.toString()).succeeded();

        assertThat(report("restrictions").get("items").findValuesAsText("end")).containsExactly("2025-06-30", "null");
        Path out = file.resolveSibling("out.csv");
        server.run("export", "--format", "archivesspace", "--out", out.toString())
                .succeeded();
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(out))) {
            assertThat(rows.getRecords().getFirst().toMap())
                    .containsEntry("accession_use_restrictions", "1")
                    .containsEntry("accession_access_restrictions", "");
        }
    }

    private static void look(TestBrowser browser, String name) {
        browser.page().waitForLoadState();
        browser.screenshot(name);
        assertThat(browser.violationsOfWidthOrLanguage()).isEmpty();
    }

    private static Entry event(String type, String date) {
        return Entry.of("eventType", type, "eventDate", date);
    }

    private static Entry worth(String type, String words) {
        return Entry.of("appraisalType", type, "appraisalValue", words);
    }

    private Register register() {
        return server.archive().register();
    }

    private TestClient staff() {
        return server.as(Role.ARCHIVIST);
    }

    private StoredRecord create(Entry content) {
        return register().create("ann", RecordType.ACCESSION, content);
    }

    private void amend(StoredRecord record, UnaryOperator<Entry> edit) {
        register().change("ann", it -> it.amend(record.id(), "", edit));
    }

    private int listed(String list) {
        return server.archive().search().as(Audience.STAFF).count(Selection.parse(Map.of("list", List.of(list))));
    }

    private JsonNode report(String address) {
        return server.withToken(Role.ARCHIVIST).get("/api/reports/" + address).json();
    }
}
