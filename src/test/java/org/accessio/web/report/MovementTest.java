package org.accessio.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.accessio.account.Role;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.report.Movement;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the movement report to sums made here, in whole metres, from the numbers that the records were written from. */
class MovementTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Random RANDOM = new Random(20_260_401);
    private static final LocalDate START = LocalDate.of(2015, 1, 1);
    private static final List<Move> MOVES = new ArrayList<>();
    private static int heldToday;

    private record When(String text, LocalDate first, LocalDate last) {}

    private record Move(When when, int metres) {}

    private static When when(int fromYear) {
        LocalDate day = LocalDate.of(fromYear, 1, 1).plusDays(RANDOM.nextInt(700));
        return switch (RANDOM.nextInt(8)) {
            case 0 ->
                new When(
                        String.valueOf(day.getYear()),
                        day.withDayOfYear(1),
                        day.withMonth(12).withDayOfMonth(31));
            case 1 ->
                new When(
                        day.getYear() + "-" + (day.getYear() + 1),
                        day.withDayOfYear(1),
                        LocalDate.of(day.getYear() + 1, 12, 31));
            case 2 -> new When("Unknown", LocalDate.MIN, LocalDate.MAX);
            default -> new When(day.toString(), day, day);
        };
    }

    @BeforeAll
    static void fill() {
        SERVER.archive().register().change("ann", batch -> {
            for (int i = 0; i < 120; i++) {
                When arrival = when(2015 + RANDOM.nextInt(4));
                int came = 5 + RANDOM.nextInt(20);
                int retained = RANDOM.nextInt(4) == 0 ? 1 + RANDOM.nextInt(came) : came;
                Entry content = Samples.accession("M-" + i, came + " m", arrival.text())
                        .plus(Keys.EXTENT, Entry.of("quantityAndUnitOfMeasure", "1000 maps", "confidential", "true"));
                StoredRecord accession = batch.create(
                        RecordType.ACCESSION,
                        retained == came
                                ? content
                                : content.plus(
                                        Keys.EXTENT,
                                        Entry.of(
                                                "extentType",
                                                "Extent retained",
                                                "quantityAndUnitOfMeasure",
                                                retained + " m")),
                        Saving.PLAIN);
                MOVES.add(new Move(arrival, came));
                int went = 0;
                for (int n = RANDOM.nextInt(3); n > 0; n--) {
                    Move out = new Move(when(2017 + RANDOM.nextInt(4)), -1 - RANDOM.nextInt(9));
                    batch.create(
                            RecordType.DEACCESSION,
                            Samples.deaccession(accession.iri(), out.when().text(), -out.metres() + " m"),
                            Saving.PLAIN);
                    MOVES.add(out);
                    went -= out.metres();
                }
                boolean whole = RANDOM.nextInt(6) == 0;
                int left = Math.clamp(came - went, 0, retained);
                if (whole) {
                    batch.create(
                            RecordType.DEACCESSION,
                            Samples.deaccession(accession.iri(), "2024-02-02", "1 m")
                                    .with(Keys.DEACCESSION_SCOPE, "Whole"),
                            Saving.PLAIN);
                    MOVES.add(new Move(new When("", LocalDate.of(2024, 2, 2), LocalDate.of(2024, 2, 2)), -1));
                }
                heldToday += whole ? 0 : left;
            }
        });
    }

    private static JsonNode ask(Role role, String parameters) {
        return Answers.json(SERVER.withToken(role).get("/api/reports/" + parameters));
    }

    private static int metres(JsonNode totals) {
        return totals.valueStream()
                .filter(it -> it.get("unit").asText().equals("m"))
                .mapToInt(it -> it.get("quantity").asInt())
                .sum();
    }

    @ParameterizedTest
    @EnumSource(names = {"ARCHIVIST", "READER"})
    void everySplitBalancesAndEachClosingIsTheNextOpening(Role role) {
        Random days = new Random(role.key().hashCode());
        int closing = 0;
        for (LocalDate next = START; next.getYear() < 2025; ) {
            LocalDate from = next;
            LocalDate to =
                    days.nextBoolean() ? from.withMonth(12).withDayOfMonth(31) : from.plusDays(days.nextInt(400));
            JsonNode report = ask(role, "movement?from=" + from + "&to=" + to);
            List<Move> sure = MOVES.stream()
                    .filter(it -> !it.when().first().isBefore(from)
                            && !it.when().last().isAfter(to))
                    .toList();

            assertThat(metres(report.get("opening"))).isEqualTo(closing);
            assertThat(metres(report.get("received")))
                    .isEqualTo(sure.stream()
                            .mapToInt(Move::metres)
                            .filter(it -> it > 0)
                            .sum());
            assertThat(metres(report.get("removed")))
                    .isEqualTo(-sure.stream()
                            .mapToInt(Move::metres)
                            .filter(it -> it < 0)
                            .sum());
            closing += metres(report.get("received")) - metres(report.get("removed")) + metres(report.get("adjusted"));
            assertThat(metres(report.get("closing")))
                    .isEqualTo(closing)
                    .isEqualTo(metres(ask(role, "holdings-by-location?to=" + to).get("totals")));
            assertThat(report.path("listedApart").size())
                    .isEqualTo(MOVES.stream()
                                    .filter(it -> !it.when().last().isBefore(from)
                                            && !it.when().first().isAfter(to))
                                    .count()
                            - sure.size());
            assertThat(role == Role.READER && report.get("closing").toString().contains("map"))
                    .isFalse();
            next = to.plusDays(1);
        }
        assertThat(metres(ask(role, "movement").get("closing")))
                .isEqualTo(heldToday)
                .isEqualTo(metres(ask(role, "holdings-by-location").get("totals")));
    }

    @ParameterizedTest
    @EnumSource
    void eachFigureOpensTheRecordsBehindIt(Movement figure) {
        TestClient staff = SERVER.as(Role.ARCHIVIST);
        String address = staff.get("/staff/reports/movement?from=2018&to=2018")
                .html()
                .expectFirst("th a:contains(" + figure.label().english() + ")")
                .attr("href");
        JsonNode report = ask(Role.ARCHIVIST, address.replace("/staff/reports/", ""));

        assertThat(report.get("items")
                        .valueStream()
                        .mapToInt(it -> metres(it.at("/extent/totals")))
                        .sum())
                .isNotZero()
                .isEqualTo(metres(report.get(figure.key())));
        assertThat(staff.get(address).html().select("#items ~ div a[href^=/staff/accessions/]"))
                .isNotEmpty();
    }

    @Test
    void theAnnualSummaryAndTheShortcutsFollowTheFiscalYear() {
        SERVER.run("config", "year-start", "04-01").succeeded();
        try {
            JsonNode year = ask(Role.ARCHIVIST, "annual-summary")
                    .get("years")
                    .valueStream()
                    .filter(it -> it.get("year").asText().equals("2016/17"))
                    .findFirst()
                    .orElseThrow();
            assertThat(metres(year.at("/received/totals")))
                    .isEqualTo(metres(ask(Role.ARCHIVIST, "accessions?from=2016-04-01&to=2017-03-31")
                            .get("totals")));
            assertThat(SERVER.as(Role.READER)
                            .get("/staff/reports/movement")
                            .html()
                            .select(".periods a")
                            .first()
                            .attr("href"))
                    .contains("-04-01", "-03-31");
            assertThat(SERVER.run("config", "year-start", "02-29").err()).contains("04-01");
        } finally {
            SERVER.run("config", "year-start", "");
        }
    }
}
