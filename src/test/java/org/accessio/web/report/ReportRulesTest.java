package org.accessio.web.report;

import static org.accessio.web.report.Answers.each;
import static org.accessio.web.report.Answers.json;
import static org.accessio.web.report.Answers.totals;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.accessio.web.Addresses;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What counts and what does not. Each test keeps to years of its own. */
class ReportRulesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final Register register = SERVER.archive().register();
    private final TestClient program = SERVER.withToken(Role.ARCHIVIST);

    private StoredRecord accession(Entry content) {
        return register.create("test", RecordType.ACCESSION, content);
    }

    private StoredRecord deaccession(StoredRecord from, String date, String... extents) {
        return register.create("test", RecordType.DEACCESSION, Samples.deaccession(from.iri(), date, extents));
    }

    private void edit(StoredRecord record, UnaryOperator<Entry> change) {
        register.change("test", batch -> batch.amend(record.id(), "Corrected", change));
    }

    private JsonNode report(String address) {
        return json(program.get("/api/reports/" + address));
    }

    private JsonNode year(int year) {
        return json(SERVER.as(Role.ARCHIVIST).get("/staff/reports/annual-summary.json"))
                .get("years")
                .valueStream()
                .filter(it -> it.get("year").asInt() == year)
                .findFirst()
                .orElseGet(() -> json("{}"));
    }

    @Test
    void aPeriodIncludesBothItsEndsAndNeverAddsKindsTogether() {
        StoredRecord accession = accession(Samples.accession("1950-001", "20 m", "1950-01-01"));
        deaccession(accession, "1950-12-31", "1 m");
        StoredRecord last = deaccession(accession, "1951-06-30", "10 linear feet");
        StoredRecord first = deaccession(accession, "1951-01-01", "50 cm", "2 boxes");
        StoredRecord second = deaccession(accession, "1951-02-14");
        deaccession(accession, "1951-07-01", "1 m");

        assertThat(report("deaccessions?from=1951-01-01&to=1951-06-30"))
                .isEqualTo(json("""
                {"from": "1951-01-01", "to": "1951-06-30", "count": 3, "items": [
                  {"iri": "%2$s", "date": "1951-01-01", "description": "Duplicate tide tables", "extent": ["50 cm", "2 boxes"], "removedFrom": "%1$s"},
                  {"iri": "%3$s", "date": "1951-02-14", "description": "Duplicate tide tables", "extent": [], "removedFrom": "%1$s"},
                  {"iri": "%4$s", "date": "1951-06-30", "description": "Duplicate tide tables", "extent": ["10 linear feet"], "removedFrom": "%1$s"}],
                 "totals": [{"unit": "m", "quantity": 3.548}, {"unit": "box", "quantity": 2}], "unmeasured": 1}
                """.formatted(accession.iri(), first.iri(), second.iri(), last.iri())));
    }

    @Test
    void aMonthOrAYearCountsOnlyInAPeriodThatHoldsAllOfIt() {
        StoredRecord accession = accession(Samples.accession("1952-001", "20 m", "1952"));
        deaccession(accession, "1953", "0.1 m");
        deaccession(accession, "1953-02", "0.2 m");

        JsonNode half = report("deaccessions?from=1953-01&to=1953-06");

        assertThat(totals(half)).isEqualTo(Map.of("m", "0.2"));
        assertThat(each(half.get("listedApart"), "date")).containsExactly("1953");
        assertThat(totals(report("deaccessions?from=1953&to=1953"))).isEqualTo(Map.of("m", "0.3"));
    }

    @Test
    void aDeaccessionCountsOnlyOnItsOwnRecord() {
        StoredRecord resource = register.create("test", RecordType.RESOURCE, Samples.resource("F-54"));
        StoredRecord series = register.create("test", RecordType.COMPONENT, Samples.component(resource.iri()));
        StoredRecord accession =
                accession(Samples.accession("1954-001", "5 m", "1954-01-01").with("resource", resource.iri()));
        accession(Samples.accession("1954-002", "7 m", "1954-01-02").with("resource", series.iri()));
        deaccession(accession, "1955-01-01", "1 m");
        deaccession(resource, "1955-01-02", "2 m");

        JsonNode ofAccession = report("deaccessions?record=" + Addresses.encode(accession.iri()));

        assertThat(totals(ofAccession)).isEqualTo(Map.of("m", "1"));
        assertThat(ofAccession.get("remaining")).isEqualTo(json("[{\"unit\": \"m\", \"quantity\": 4}]"));
        assertThat(totals(report("deaccessions?record=" + Addresses.encode(resource.iri()))))
                .isEqualTo(Map.of("m", "2"));
        assertThat(totals(report("deaccessions?from=1955&to=1955"))).isEqualTo(Map.of("m", "3"));
        assertThat(totals(report("accessions?record=F-54"))).isEqualTo(Map.of("m", "12"));
        assertThat(report("deaccessions?record=1954-002").get("count").asInt()).isZero();
    }

    @Test
    void aResourceThatNothingFeedsHasNoAccessions() {
        accession(Samples.accession("1956-001", "5 m", "1956-01-01"));
        register.create("test", RecordType.RESOURCE, Samples.resource("F-56"));

        assertThat(report("accessions?record=F-56").get("items")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2.50 m, 1957", "5 m, 1958", "100 m, 1959"})
    void anEditedQuantityReplacesTheOldOne(String before, int year) {
        StoredRecord accession = accession(Samples.accession(year + "-001", before, year + "-01-01"));
        StoredRecord removal = deaccession(accession, year + "-02-01", before);
        String period = "?from=" + year + "&to=" + year;
        assertThat(totals(report("deaccessions" + period)))
                .isEqualTo(totals(year(year).get("removed")));

        edit(accession, it -> it.mapEntries("extent", extent -> extent.with("quantityAndUnitOfMeasure", "3.10 m")));
        edit(removal, it -> it.mapEntries("extent", extent -> extent.with("quantityAndUnitOfMeasure", "1.20 m")));

        assertThat(totals(report("accessions" + period)))
                .isEqualTo(totals(year(year).get("received")))
                .isEqualTo(Map.of("m", "3.1"));
        assertThat(totals(report("deaccessions" + period)))
                .isEqualTo(totals(year(year).get("removed")))
                .isEqualTo(Map.of("m", "1.2"));
    }

    @Test
    void aDeaccessionMovesWithItsDateAndLeavesWhenItIsWithdrawn() {
        StoredRecord removal =
                deaccession(accession(Samples.accession("1960-001", "5 m", "1960-01-01")), "1961-01-01", "1 m");
        assertThat(year(1961).get("deaccessions").asInt()).isOne();

        edit(removal, it -> it.with("date", "1962-01-01"));
        assertThat(year(1961)).isEmpty();
        assertThat(totals(report("deaccessions?from=1962&to=1962"))).isEqualTo(Map.of("m", "1"));

        register.change("test", batch -> batch.delete(removal.id(), removal.version() + 1, "Entered in error"));
        assertThat(year(1962)).isEmpty();
        assertThat(report("deaccessions?from=1962&to=1962").get("count").asInt())
                .isZero();
        assertThat(report("deaccessions?record=1960-001")
                        .at("/remaining/0/quantity")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void nothingRemainsAfterADeaccessionOfTheWhole() {
        StoredRecord accession = accession(Samples.accession("1963-001", "5 m", "1963-01-01"));
        register.create(
                "test",
                RecordType.DEACCESSION,
                Samples.deaccession(accession.iri(), "1963-05-01").with("deaccessionScope", KnownTerms.WHOLE));

        assertThat(report("deaccessions?record=1963-001").get("remaining")).isEmpty();
        assertThat(totals(report("accessions?from=1963&to=1963"))).isEqualTo(Map.of("m", "5"));
        assertThat(json(SERVER.as(Role.READER).get("/staff/reports/backlog.json?from=1963&to=1963"))
                        .get("items"))
                .isEmpty();
    }

    @Test
    void accessionsOfOneDayAreInTheOrderOfTheirNumbers() {
        Stream.of("64-10", "64-6a", "64-2", "64-6")
                .forEach(it -> accession(Samples.accession(it, "1 m", "1964-01-01")));

        assertThat(each(report("accessions?from=1964&to=1964").get("items"), "number"))
                .containsExactly("64-2", "64-6", "64-6a", "64-10");
    }

    @Test
    void aChangeTooLargeToWaitForStillGivesTheRightTotals() {
        year(1965);
        register.change(
                "test",
                batch -> IntStream.range(0, 1100)
                        .forEach(i -> batch.create(
                                RecordType.ACCESSION,
                                Samples.accession("65-" + i, "10 cm", "1965-01-01"),
                                Saving.PLAIN)));

        assertThat(totals(report("accessions?from=1965&to=1965"))).isEqualTo(Map.of("m", "110"));
        assertThat(totals(year(1965).get("received"))).isEqualTo(Map.of("m", "110"));
        assertThat(SERVER.as(Role.ARCHIVIST)
                        .get("/staff/reports/accessions?from=1965&to=1965&page=11")
                        .html()
                        .select("tbody a, tfoot td:last-child")
                        .eachText())
                .hasSize(101)
                .endsWith("65-1099", "110 m");
    }

    @Test
    void theCommandGivesTheSameReportAsTheApiAndATableByDefault() {
        deaccession(accession(Samples.accession("1966-001", "5 m", "1966-01-01")), "1966-02-01", "2.50 m");

        assertThat(json(SERVER.run("report", "deaccessions", "--record", "1966-001", "--format", "json")
                        .succeeded()))
                .isEqualTo(report("deaccessions?record=1966-001"));
        assertThat(SERVER.run("report", "deaccessions", "--from", "1966", "--to", "1966")
                        .succeeded())
                .contains("1966-01-01 to 1966-12-31", "Duplicate tide tables")
                .containsPattern("Extent removed +2\\.5 m");
    }

    @ParameterizedTest
    @CsvSource({
        "deaccessions --from 2025-02-30, 2, has no day 30",
        "deaccessions --from 2025 --to 2024, 2, Put the earlier date first",
        "holdings-by-location --from 2025, 2, Leave out the period",
        "deaccession, 2, annual-summary",
        "backlog --format docx, 2, xlsx",
        "deaccessions --record 0000-000, 1, No accession or resource goes by"
    })
    void theCommandSaysWhatIsWrong(String arguments, int code, String words) {
        TestCommand.Result result = SERVER.run(("report " + arguments).split(" ", -1));

        assertThat(result.code()).isEqualTo(code);
        assertThat(result.err()).contains(words);
        assertThat(result.out()).isEmpty();
    }
}
