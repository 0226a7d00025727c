package org.accessio.web.report;

import static org.accessio.web.report.Answers.json;
import static org.accessio.web.report.Answers.totals;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.testing.TestServer;
import org.accessio.web.report.InventedRegister.Arrival;
import org.accessio.web.report.InventedRegister.Removal;
import org.accessio.web.report.InventedRegister.Size;
import org.accessio.web.report.InventedRegister.When;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every report to sums made here, from the numbers that the records were written from. */
class SeededTotalsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final InventedRegister INVENTED = new InventedRegister(20_250_630);
    private static final List<Arrival> ALL = INVENTED.fill(SERVER.archive().register(), 200);

    record Question(Role role, LocalDate from, LocalDate to) {
        String parameters() {
            return "?from=" + (from.equals(LocalDate.MIN) ? "" : from) + "&to=" + (to.equals(LocalDate.MAX) ? "" : to);
        }

        JsonNode ask(String report) {
            return json(SERVER.as(role).get("/staff/reports/" + report + ".json" + parameters()));
        }

        When date(Arrival arrival) {
            return role == Role.READER && arrival.dateConfidential() ? When.UNKNOWN : arrival.when();
        }

        boolean holds(When when) {
            return !when.first().isBefore(from) && !when.last().isAfter(to);
        }

        boolean doubts(When when) {
            return !holds(when) && !when.last().isBefore(from) && !when.first().isAfter(to);
        }

        List<Size> seen(List<Size> sizes) {
            return sizes.stream()
                    .filter(it -> role != Role.READER || !it.confidential())
                    .toList();
        }

        List<List<Size>> received(Predicate<Arrival> which) {
            return ALL.stream()
                    .filter(it -> holds(date(it)))
                    .filter(which)
                    .map(it -> seen(it.sizes()))
                    .toList();
        }

        List<List<Size>> removed(Predicate<Removal> which) {
            return removals()
                    .filter(it -> holds(it.when()))
                    .filter(which)
                    .map(it -> seen(it.sizes()))
                    .toList();
        }
    }

    static List<Question> questions() {
        List<LocalDate> days = ALL.stream()
                .map(Arrival::when)
                .filter(it -> it.first().equals(it.last()))
                .map(When::first)
                .sorted()
                .toList();
        return Stream.of(Role.ARCHIVIST, Role.READER)
                .flatMap(role -> Stream.of(
                        new Question(role, LocalDate.MIN, LocalDate.MAX),
                        new Question(role, LocalDate.of(2020, 1, 1), LocalDate.of(2021, 12, 31)),
                        new Question(role, days.get(20), days.get(70)),
                        new Question(role, days.get(50), days.get(50)),
                        new Question(role, days.get(90), LocalDate.MAX),
                        new Question(role, LocalDate.MIN, days.get(30))))
                .toList();
    }

    static List<Question> questionsOfArchivists() {
        return questions().stream().filter(it -> it.role() == Role.ARCHIVIST).toList();
    }

    @ParameterizedTest
    @MethodSource("questions")
    void accessionsAndDeaccessionsAddUpAndTheDoubtfulAreListedApart(Question question) {
        JsonNode accessions = question.ask("accessions");
        JsonNode deaccessions = question.ask("deaccessions");

        assertSum(accessions.get("count"), accessions, question.received(unused -> true));
        assertSum(deaccessions.get("count"), deaccessions, question.removed(unused -> true));
        assertThat(accessions.path("listedApart").size())
                .isEqualTo(ALL.stream()
                        .map(question::date)
                        .filter(question::doubts)
                        .count());
        assertThat(deaccessions.path("listedApart").size())
                .isEqualTo(
                        removals().map(Removal::when).filter(question::doubts).count());
        assertThat(Answers.each(accessions.get("items"), "number"))
                .doesNotHaveDuplicates()
                .allMatch(it -> it.startsWith("A-"));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void eachYearOfTheAnnualSummaryAddsUp(Question question) {
        JsonNode report = question.ask("annual-summary");

        assertSum(report.get("count"), report, question.received(unused -> true));
        assertThat(report.get("years")
                        .valueStream()
                        .mapToInt(it -> it.get("deaccessions").asInt())
                        .sum())
                .isEqualTo(question.removed(unused -> true).size());
        assertThat(report.path("listedApart").size())
                .isEqualTo(Stream.concat(
                                ALL.stream().map(question::date), removals().map(Removal::when))
                        .filter(question::doubts)
                        .count());
        for (JsonNode row : report.get("years")) {
            String year = row.get("year").asText();
            assertSum(
                    row.get("accessions"),
                    row.get("received"),
                    question.received(it -> year(question.date(it)).equals(year)));
            assertSum(
                    row.get("deaccessions"),
                    row.get("removed"),
                    question.removed(it -> year(it.when()).equals(year)));
        }
    }

    @ParameterizedTest
    @MethodSource("questions")
    void anAccessionIsInTheRowOfEachOfItsDonorsAndOnceInTheTotal(Question question) {
        JsonNode bySource = question.ask("acquisitions-by-source");
        JsonNode byMethod = question.ask("acquisitions-by-method");

        assertSum(bySource.get("count"), bySource, question.received(unused -> true));
        assertSum(byMethod.get("count"), byMethod, question.received(unused -> true));
        for (JsonNode row : bySource.get("items")) {
            String name = row.get("source").asText();
            assertSum(
                    row.get("accessions"),
                    row.get("received"),
                    question.received(it -> it.donors().isEmpty()
                            ? name.equals("Maker")
                            : it.donors().contains(name)));
        }
        for (JsonNode row : byMethod.get("items")) {
            assertSum(
                    row.get("accessions"),
                    row.get("received"),
                    question.received(it -> it.method().equals(row.get("method").asText())));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ARCHIVIST", "READER"})
    void holdingsAndTheBacklogCountWhatRemainsOfEachAccessionOnce(Role role) {
        Question question = new Question(role, LocalDate.MIN, LocalDate.MAX);
        List<Arrival> held = ALL.stream()
                .filter(it -> it.removals().stream().noneMatch(Removal::whole))
                .filter(it -> question.seen(it.sizes()).isEmpty()
                        || question.seen(it.sizes()).stream()
                                .anyMatch(size -> size.unit().isEmpty())
                        || !remaining(question, Stream.of(it)).isEmpty())
                .toList();
        JsonNode holdings = question.ask("holdings-by-location");

        assertThat(holdings.get("count").asInt()).isEqualTo(held.size());
        assertThat(totals(holdings)).isEqualTo(remaining(question, held.stream()));
        assertThat(holdings.get("items"))
                .hasSize(8)
                .allSatisfy(row -> assertThat(totals(row.get("remaining")))
                        .isEqualTo(remaining(
                                question,
                                held.stream()
                                        .filter(it -> location(it)
                                                .equals(row.get("location").asText())))));
        assertThat(totals(question.ask("backlog")))
                .isEqualTo(remaining(question, held.stream().filter(it -> !it.processed())));
    }

    @ParameterizedTest
    @MethodSource("questionsOfArchivists")
    void theQueriesShownForTheTotalsGiveTheSameSumsAtTheEndpoint(Question question) {
        Map<String, String> received =
                sum(question.received(unused -> true).stream().flatMap(List::stream));
        Map<String, String> removed =
                sum(question.removed(unused -> true).stream().flatMap(List::stream));

        assertThat(atEndpoint(question, "accessions", "")).isEqualTo(received);
        assertThat(atEndpoint(question, "deaccessions", "")).isEqualTo(removed);
        assertThat(atEndpoint(question, "annual-summary", "received")).isEqualTo(received);
        assertThat(atEndpoint(question, "annual-summary", "removed")).isEqualTo(removed);
    }

    private static Map<String, String> atEndpoint(Question question, String report, String movement) {
        return sum(Answers.rowsOfShownQuery(
                        SERVER.as(Role.ARCHIVIST), "/staff/reports/" + report + question.parameters(), 1)
                .valueStream()
                .filter(it ->
                        it.has("unit") && it.at("/movement/value").asText().equals(movement))
                .map(it -> new Size(
                        "",
                        it.at("/unit/value").asText(),
                        new BigDecimal(it.at("/total/value").asText()),
                        false)));
    }

    private static void assertSum(JsonNode count, JsonNode amount, List<List<Size>> records) {
        assertThat(count.asInt()).isEqualTo(records.size());
        assertThat(totals(amount)).isEqualTo(sum(records.stream().flatMap(List::stream)));
        assertThat(amount.get("unmeasured").asLong())
                .isEqualTo(records.stream()
                        .filter(sizes -> sizes.isEmpty()
                                || sizes.stream().anyMatch(it -> it.unit().isEmpty()))
                        .count());
    }

    private static Map<String, String> remaining(Question question, Stream<Arrival> arrivals) {
        return sum(arrivals.flatMap(arrival -> {
            List<Size> received = question.seen(arrival.sizes());
            Stream<Size> changes = Stream.concat(
                    received.stream(),
                    arrival.removals().stream()
                            .flatMap(it -> question.seen(it.sizes()).stream())
                            .filter(size ->
                                    received.stream().anyMatch(it -> it.unit().equals(size.unit())))
                            .map(it -> new Size("", it.unit(), it.quantity().negate(), false)));
            return changes.collect(Collectors.toMap(Size::unit, Size::quantity, BigDecimal::add)).entrySet().stream()
                    .filter(it -> it.getValue().signum() > 0)
                    .map(it -> new Size("", it.getKey(), it.getValue(), false));
        }));
    }

    private static Map<String, String> sum(Stream<Size> sizes) {
        return sizes.filter(it -> !it.unit().isEmpty())
                .collect(Collectors.groupingBy(
                        Size::unit,
                        Collectors.collectingAndThen(
                                Collectors.reducing(BigDecimal.ZERO, Size::quantity, BigDecimal::add),
                                Answers::plain)));
    }

    private static Stream<Removal> removals() {
        return ALL.stream().flatMap(it -> it.removals().stream());
    }

    private static String year(When when) {
        return when.first().getYear() == when.last().getYear()
                ? String.valueOf(when.first().getYear())
                : "No single year";
    }

    private static String location(Arrival arrival) {
        return arrival.places().isEmpty()
                ? "Not recorded"
                : String.join(" + ", arrival.places().stream().sorted().toList());
    }
}
