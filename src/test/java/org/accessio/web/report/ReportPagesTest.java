package org.accessio.web.report;

import static org.accessio.web.report.Answers.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.Table;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.ReportKind;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Addresses;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportPagesTest {
    private static final String SECRET = "Zanzibar";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static StoredRecord accession;

    private final TestClient archivist = SERVER.as(Role.ARCHIVIST);
    private final TestClient reader = SERVER.as(Role.READER);

    @BeforeAll
    static void fill() {
        Register register = SERVER.archive().register();
        accession = register.create(
                "test",
                RecordType.ACCESSION,
                Samples.accession("2020-001", "5 m", "2020-03-05")
                        .with("accessionTitle", "=Société <b>ᐃᓄᐃᑦ</b>")
                        .with("storageLocation", "Vault 1")
                        .plus("storageLocation", Entry.of("value", SECRET + " safe", "confidential", "true"))
                        .plus("identifier", Entry.of("identifierValue", SECRET + "-7", "confidential", "true"))
                        .plus(
                                "source",
                                Entry.of(
                                        "sourceName",
                                        SECRET + " Trust",
                                        "sourceRole",
                                        "Donor",
                                        "sourceConfidentiality",
                                        "Donor wishes to remain anonymous"))
                        .plus(
                                "extent",
                                Entry.of(
                                        "extentType",
                                        "Extent received",
                                        "quantityAndUnitOfMeasure",
                                        "7 m",
                                        "confidential",
                                        "true")));
        register.create("test", RecordType.DEACCESSION, Samples.deaccession(accession.iri(), "2021-01-01", "50 cm"));
        register.create(
                "test", RecordType.DEACCESSION, Samples.deaccession(accession.iri(), "2021-02-01", "25 cm", "2 boxes"));
        register.create("test", RecordType.DEACCESSION, Samples.deaccession(accession.iri(), "2021-03-01", "a few"));
    }

    private static String path(ReportKind kind) {
        return "/staff/reports/" + kind.key();
    }

    private static List<List<String>> rows(Reply reply, Path folder, String name) throws IOException {
        try (Stream<Row> rows = Table.in(Files.write(folder.resolve(name), reply.bytes()))
                .getFirst()
                .rows()) {
            return rows.map(Row::texts).toList();
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"RESTRICTIONS", "VALUATIONS", "SHELF_LIST"})
    void everyReportGivesTheSameTotalInEveryFormat(ReportKind kind, @TempDir Path folder) throws IOException {
        String metres = switch (kind) {
            case DEACCESSIONS -> "0.75";
            case BACKLOG, HOLDINGS_BY_LOCATION, MOVEMENT -> "11.25";
            default -> "12";
        };
        Reply page = archivist.get(path(kind));
        Function<String, Reply> download = format -> archivist.get(
                page.html().expectFirst("a:matchesOwn(^" + format + "$)").attr("href"));

        assertThat(page.html()
                        .select(kind == ReportKind.MOVEMENT ? "td:last-child" : "tfoot")
                        .text())
                .contains(metres + " m");
        assertThat(Answers.totals(json(download.apply("JSON")))).containsEntry("m", metres);
        assertThat(Answers.text(download.apply("PDF"))).contains(kind.title().english(), metres + " m");
        for (String format : List.of("CSV", "XLSX")) {
            assertThat(rows(download.apply(format), folder, format))
                    .anySatisfy(row -> assertThat(row)
                            .startsWith(kind == ReportKind.MOVEMENT ? "Closing holdings" : "Total")
                            .contains(metres));
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"RESTRICTIONS", "VALUATIONS", "SHELF_LIST"})
    void theQueryShownRunsAsItIsAtTheEndpoint(ReportKind kind) {
        JsonNode rows =
                Answers.rowsOfShownQuery(archivist, path(kind) + (kind.takesPeriod() ? "?from=2020&to=2021" : ""), 0);

        assertThat(rows.findValuesAsText("value")).containsAnyOf("12.0", "0.5");
        assertThat(archivist
                        .get(archivist
                                .get(path(kind))
                                .html()
                                .expectFirst(".queries a")
                                .attr("href"))
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"RESTRICTIONS", "VALUATIONS", "SHELF_LIST"})
    void aReaderLearnsNothingConfidentialEvenFromATotal(ReportKind kind, @TempDir Path folder) throws IOException {
        List<String> seen = List.of(
                reader.get(path(kind)).text(),
                Answers.text(reader.get(path(kind) + ".pdf")),
                reader.get(path(kind) + ".json").body(),
                reader.get(path(kind) + ".csv").body(),
                rows(reader.get(path(kind) + ".xlsx"), folder, "report.xlsx").toString());

        assertThat(seen).allSatisfy(it -> assertThat(it).doesNotContain(SECRET, "7 m", "12 m", "11.25"));
        assertThat(seen.subList(0, 2)).allMatch(it -> it.contains("Confidential entries are left out"));
        assertThat(Answers.totals(json(seen.get(2))).get("m")).isIn("5", "4.25", "0.75");
    }

    @Test
    void aReaderCannotFindOrBalanceARecordByWhatIsConfidential() {
        assertThat(reader.get("/staff/reports/deaccessions?record=" + SECRET + "-7")
                        .status())
                .isEqualTo(400);
        assertThat(reader.get("/staff/reports/deaccessions?record=2020-001").text())
                .contains("Extent received 5 m", "Remaining today 4.25 m");
        assertThat(reader.get("/staff").html().select("#charts").text())
                .contains("5 m")
                .doesNotContain("12 m");
    }

    @Test
    void anArchivistIsToldWhichNamesAreConfidential() {
        assertThat(archivist.get(path(ReportKind.ACQUISITIONS_BY_SOURCE)).text())
                .contains(SECRET + " Trust (confidential)");
        assertThat(archivist.get(path(ReportKind.HOLDINGS_BY_LOCATION)).text())
                .contains("Vault 1 + " + SECRET + " safe (confidential)");
    }

    @Test
    void oneRecordsReportShowsTheCumulativeExtentAndWhatCouldNotBeMeasured() {
        Reply page = archivist.get(archivist
                .get("/staff/" + accession.id().path())
                .html()
                .expectFirst("a[href^=/staff/reports/deaccessions]")
                .attr("href"));

        assertThat(page.html().select("tbody td.amount + td.amount").eachText())
                .containsExactly("0.5 m", "0.75 m; 2 boxes", "0.75 m; 2 boxes");
        assertThat(page.text()).contains("Could not be measured 1", "Remaining today 11.25 m");
        assertThat(page.html().expectFirst("[name=record]").val()).isEqualTo("2020-001");
    }

    @Test
    void aTitleStaysTextOnThePageAndInASpreadsheet() {
        assertThat(archivist.get(path(ReportKind.ACCESSIONS)).text()).contains("=Société <b>ᐃᓄᐃᑦ</b>");
        assertThat(archivist.get(path(ReportKind.ACCESSIONS) + ".csv").body())
                .contains("Société <b>ᐃᓄᐃᑦ</b>")
                .doesNotContain(",=Soc");
    }

    @Test
    void everyMistakeInTheFormIsShownAtOnceAndWhatWasTypedIsKept() {
        Reply page = archivist.get(
                "/staff/reports/deaccessions?from=soon&to=2025-02-30&record=" + Addresses.encode("> } #"));

        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().select("[aria-invalid=true]").eachAttr("value"))
                .containsExactly("soon", "2025-02-30", "> } #");
    }

    @Test
    void theApiRefusesABackwardsPeriodAsAProblem() {
        Reply reply = SERVER.withToken(Role.READER).get("/api/reports/accessions?from=2025&to=2024");

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.json().get("detail").asText()).contains("Put the earlier date first");
    }

    @Test
    void aReportIsInTheVisitorsLanguage() {
        assertThat(archivist.inFrench().get(path(ReportKind.DEACCESSIONS)).text())
                .contains("Étendue cumulative", "0,75 m", "2 boîtes");
    }

    @Test
    void theHomePageCountsEachWorkListAndLeadsToIt() {
        Document home = archivist.get("/staff").html();

        assertThat(home.select(".work-count").eachText()).containsExactly("1", "1", "1", "3");
        assertThat(home.select(".work-lists section"))
                .allSatisfy(card -> assertThat(archivist
                                .get(card.expectFirst("h3 a").attr("href"))
                                .html()
                                .select("main a")
                                .eachAttr("href"))
                        .containsAll(card.select("li a").eachAttr("href")));
        assertThat(home.select("#recent li")).hasSize(4);
        assertThat(home.select("#charts figure").getFirst().select("tbody tr").eachText())
                .containsExactly("2020 12 m 0 m", "2021 0 m 0.75 m");
    }

    @Test
    void aReadersHomePageHasNoHistoryAndNoListThatHiddenValuesFill() {
        Document home = reader.get("/staff").html();

        assertThat(home.select(".work-lists section").eachAttr("id"))
                .containsExactly("backlog", "no-legal-transfer", "not-notified");
        assertThat(home.select("#recent").text())
                .contains("Latest accessions", "2020-03-05")
                .doesNotContain("saved");
    }
}
