package org.accessio.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.Progress;
import org.accessio.holding.Extent;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is one accession that arrived on 2020-03-05. Every place that shows a figure must show the same one. */
class HoldingsCasesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final AtomicInteger NUMBERS = new AtomicInteger();

    private final Register register = SERVER.archive().register();
    private final TestClient staff = SERVER.as(Role.ARCHIVIST);

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            received 2 m, - 5 m                        | ''                    | ''            | 7 m                           | 7 m                           | ''  | held | ''
            received 3 boxes, - 1 hard drive (500 GB)  | ''                    | ''            | 500 GB; 3 boxes; 1 hard drive | 500 GB; 3 boxes; 1 hard drive | ''  | held | ''
            received 3 boxes (1.5 m)                   | ''                    | ''            | 1.5 m                         | 1.5 m                         | ''  | held | ''
            received 10 m, retained 4 m                | ''                    | ''            | 10 m                          | 4 m                           | ''  | held | ''
            received 10 m, removed 6 m                 | ''                    | ''            | 10 m                          | 4 m                           | ''  | held | ''
            received 10 m, retained 4 m, removed 6 m   | 2021 6 m              | ''            | 10 m                          | 4 m                           | 6 m | held | ''
            received 10 m, retained 4 m                | 2021 1 m              | ''            | 10 m                          | 4 m                           | 1 m | held | differ on what remains
            received 7 m                               | 2021 Whole            | ''            | 7 m                           | ''                            | 7 m | gone | ''
            received 7 m                               | 2022 Whole, 2021 2 m  | ''            | 7 m                           | ''                            | 7 m | gone | ''
            received 5 m                               | 2021 3 m, 2021 2 m    | ''            | 5 m                           | ''                            | 5 m | gone | ''
            received 5 m and 40 maps                   | 2021 5 m              | ''            | 5 m; 40 maps                  | 40 maps                       | 5 m | held | ''
            received 5 m                               | ''                    | Deaccessioned | 5 m                           | ''                            | ''  | gone | no deaccession is recorded
            received 5 m                               | ''                    | event         | 5 m                           | ''                            | ''  | gone | no deaccession is recorded
            received 5 m                               | ''                    | Cancelled     | ''                            | ''                            | ''  | not-arrived | ''
            received 5 m                               | 2021 7 m              | ''            | 5 m                           | ''                            | 7 m | gone | More has been removed
            received 7 m                               | 2021 Whole 5 m        | ''            | 7 m                           | ''                            | 5 m | gone | accounts for 2 m
            received 5 m                               | 2021 2 m              | Deaccessioned | 5 m                           | ''                            | 2 m | gone | accounts for 3 m
            """)
    void everyPlaceGivesTheSameFigures(
            String extents,
            String removals,
            String status,
            String received,
            String remaining,
            String removed,
            String state,
            String warning)
            throws IOException {
        String number = "H-" + NUMBERS.incrementAndGet();
        Entry content = Samples.accession(number, "", "2020-03-05")
                .with("storageLocation", number)
                .with(
                        Keys.EXTENT,
                        Stream.of(extents.split(", ", -1))
                                .map(it -> it.split(" ", 2))
                                .map(it -> Entry.of(
                                        "extentType",
                                        it[0].equals("-") ? "" : "Extent " + it[0],
                                        "quantityAndUnitOfMeasure",
                                        it[1]))
                                .toList());
        StoredRecord accession = register.create(
                "ann",
                RecordType.ACCESSION,
                status.equals("event")
                        ? content.plus(Keys.EVENT, Entry.of("eventType", "Deaccessioned"))
                        : content.with(Keys.STATUS, status));
        Stream.of(removals.split(", ", -1))
                .filter(it -> !it.isEmpty())
                .map(it -> it.split(" ", 2))
                .forEach(it -> register.create(
                        "ann",
                        RecordType.DEACCESSION,
                        it[1].equals("Whole")
                                ? Samples.deaccession(accession.iri(), it[0]).with(Keys.DEACCESSION_SCOPE, "Whole")
                                : Samples.deaccession(accession.iri(), it[0], it[1].replace("Whole ", ""))
                                        .with(Keys.DEACCESSION_SCOPE, it[1].startsWith("Whole") ? "Whole" : "Part")));

        Document page = staff.get("/staff/" + accession.id().path()).html();
        assertThat(page.select("#received, #removed, #remaining").eachText())
                .map(it -> it.replace("Nothing", ""))
                .containsExactly(received, removed, remaining);
        assertThat(page.select("#attention").text()).contains(warning).matches(it -> it.isEmpty() == warning.isEmpty());
        assertThat(Answers.text(staff.get("/staff/" + accession.id().path() + "/receipt.pdf")))
                .contains(Extent.texts(accession))
                .doesNotContain("4 m", "6 m");

        Map<String, String> expected = Map.of(
                "accessions",
                received,
                "annual-summary",
                received,
                "acquisitions-by-method",
                received,
                "acquisitions-by-source",
                received,
                "deaccessions",
                removed,
                "backlog",
                remaining,
                "holdings-by-location",
                remaining,
                "movement",
                remaining);
        expected.forEach((report, figure) -> assertThat(
                        words(report(report + "?location=" + number).get("totals")))
                .as(report)
                .isEqualTo(figure));
        JsonNode movement = report("movement?location=" + number);
        assertThat(List.of(words(movement.get("received")), words(movement.get("removed"))))
                .containsExactly(received, removed);
        assertThat(report("backlog?location=" + number).get("count").asInt()).isEqualTo(state.equals("held") ? 1 : 0);

        assertThat(List.of(asked(accession, "received"), asked(accession, "removed"), asked(accession, "remaining")))
                .containsExactly(received, removed, remaining);
        assertThat(SERVER.run(
                                "query",
                                "SELECT ?state { <%s> <%s> ?state }".formatted(accession.iri(), Acc.STATE.getURI()))
                        .succeeded())
                .contains("terms/" + state);
        assertThat(register.facts().areCurrent(register.get(accession.id()))).isTrue();

        ObjectNode copy =
                RecordJson.write(accession, register.schema(), register.terms()).without(List.of("id", "iri"));
        Path file = Files.writeString(
                SERVER.folder().resolveSibling("copy.json"),
                "{\"accessio\": 1, \"accessions\": [" + copy.toString().replace(number, number + "b") + "]}");
        Imports imports = new Imports(register, SERVER.folder());
        assertThat(imports.preview(
                                List.of(imports.open(file, "copy.json", ImportOptions.NONE)),
                                ImportOptions.NONE,
                                "ann",
                                Progress.NONE)
                        .totals()
                        .get(RecordType.ACCESSION))
                .hasToString(received);
    }

    @Test
    void aWholeDeaccessionRemovesWhatWasLeftInItsOwnYearAndFollowsALaterCorrection() {
        StoredRecord accession =
                register.create("ann", RecordType.ACCESSION, Samples.accession("W-1", "7 m", "2010-03-05"));
        register.create(
                "ann",
                RecordType.DEACCESSION,
                Samples.deaccession(accession.iri(), "2012").with(Keys.DEACCESSION_SCOPE, "Whole"));
        StoredRecord part =
                register.create("ann", RecordType.DEACCESSION, Samples.deaccession(accession.iri(), "2011", "2 m"));

        assertThat(words(report("deaccessions?from=2012&to=2012").get("totals")))
                .isEqualTo("5 m");
        assertThat(staff.get("/staff/reports/deaccessions?from=2012&to=2012").text())
                .contains("worked out");
        assertThat(words(report("holdings-by-location?to=2011").get("totals"))).isEqualTo("5 m");
        register.change("ann", it -> it.delete(part.id(), 1, "In error"));
        assertThat(words(report("deaccessions?from=2012&to=2012").get("totals")))
                .isEqualTo("7 m");
    }

    private JsonNode report(String address) {
        return Answers.json(SERVER.withToken(Role.ARCHIVIST).get("/api/reports/" + address));
    }

    private static String asked(StoredRecord record, String fact) {
        return Totals.of(SERVER.run(
                                "query",
                                "PREFIX acc: <%s> SELECT ?q ?u { <%s> acc:%s [ acc:quantity ?q ; acc:unit/acc:symbol ?u ] }"
                                        .formatted(Acc.NS, record.iri(), fact))
                        .succeeded()
                        .lines()
                        .skip(1)
                        .map(it -> it.split(",", -1))
                        .map(it -> new Measure(new BigDecimal(it[0]), new Unit(it[1]), false))
                        .toList())
                .toString();
    }

    private static String words(JsonNode totals) {
        return Totals.of(totals.valueStream()
                        .map(it -> new Measure(
                                it.get("quantity").decimalValue(),
                                new Unit(it.get("unit").asText()),
                                false))
                        .toList())
                .toString();
    }
}
