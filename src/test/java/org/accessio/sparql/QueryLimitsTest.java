package org.accessio.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.sparql.QueryRefusal.Reason;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class QueryLimitsTest {
    private static final String CROSS = " ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l ";
    private static final String BACKTRACKS = "'" + "a".repeat(60) + "', '(.*a){25}b'";
    private static SampleData data;

    @BeforeAll
    static void load(@TempDir Path folder) {
        data = new SampleData(folder);
    }

    @AfterAll
    static void close() {
        data.close();
    }

    /** Binds {@code ?v0} to a start, and each later variable to a step in which {@code @} is the one before. */
    private static String repeated(String start, String step, int times) {
        return "BIND(" + start + " AS ?v0) "
                + IntStream.range(0, times)
                        .mapToObj(i -> "BIND(" + step.replace("@", "?v" + i) + " AS ?v" + (i + 1) + ") ")
                        .collect(Collectors.joining());
    }

    private static String nested(String start, String step, int times) {
        return times == 0 ? start : nested(step.replace("@", start), step, times - 1);
    }

    static Stream<String> endlessQueries() {
        return Stream.of(
                "SELECT (COUNT(*) AS ?n) {" + CROSS + "}",
                "SELECT * {" + CROSS + "} ORDER BY ?l LIMIT 5",
                "ASK { FILTER NOT EXISTS {" + CROSS + "FILTER(STR(?c) = CONCAT(?l, ?i, ?f)) } }",
                "ASK { FILTER REGEX(" + BACKTRACKS + ") }",
                "SELECT (REPLACE(" + BACKTRACKS + ", 'x') AS ?r) {}",
                "SELECT * { ?s :kind ?k } ORDER BY REGEX(" + BACKTRACKS + ")",
                "SELECT * { ?s :kind ?k } ORDER BY REGEX(" + BACKTRACKS + ") LIMIT 2",
                "SELECT (MAX(REGEX(" + BACKTRACKS + ")) AS ?m) { ?s :kind ?k }",
                "SELECT ?m { ?s :kind ?k } GROUP BY (REGEX(" + BACKTRACKS + ") AS ?m)",
                "SELECT * { ?s :kind ?k OPTIONAL { ?s :note ?n FILTER EXISTS { FILTER REGEX(" + BACKTRACKS + ") } } }",
                "ASK { FILTER REGEX('', '" + "(|)".repeat(60) + "(?!)') }",
                "ASK { FILTER REGEX('', '" + "^?".repeat(60) + "(?!)') }",
                "ASK { FILTER REGEX('', '((((^){999}){999}){999}){999}(?!)') }");
    }

    @ParameterizedTest
    @MethodSource("endlessQueries")
    void stopsAtTheTimeLimit(String query) {
        assertThat(refusal(query, AnswerFormat.JSON, Duration.ofMillis(150))).isEqualTo(Reason.TIME);
    }

    static Stream<Arguments> greedyQueries() {
        String large = repeated("'abcdefgh'", "CONCAT(@, @)", 14);
        return Stream.of(
                arguments(Reason.MEMORY, "SELECT * {" + CROSS + "} ORDER BY ?l"),
                arguments(Reason.MEMORY, "SELECT (COUNT(*) AS ?n) { SELECT DISTINCT * {" + CROSS + "} }"),
                arguments(Reason.MEMORY, "SELECT (COUNT(DISTINCT *) AS ?n) {" + CROSS + "}"),
                arguments(Reason.MEMORY, "SELECT (COUNT(DISTINCT UUID()) AS ?n) {" + CROSS + "}"),
                arguments(Reason.MEMORY, "SELECT ?j {" + CROSS + "} GROUP BY ?g ?h ?i ?j ?k ?l"),
                arguments(Reason.MEMORY, "ASK { ?a ?b ?c MINUS {" + CROSS + "} }"),
                arguments(
                        Reason.MEMORY,
                        "ASK { { SELECT * {" + CROSS + "} LIMIT 99999999 } { SELECT * { ?x ?y ?z } LIMIT 9 } }"),
                arguments(Reason.MEMORY, "ASK { ?x ?y ?z OPTIONAL { SELECT * {" + CROSS + "} LIMIT 99999999 } }"),
                arguments(Reason.MEMORY, "SELECT (COUNT(BNODE('a')) AS ?n) {" + CROSS + "}"),
                arguments(Reason.NOT_ALLOWED, "ASK { FILTER REGEX('', ('" + "a".repeat(30_000) + "')) }"),
                arguments(Reason.MEMORY, "CONSTRUCT { [] :p ?l } {" + CROSS + "}"),
                arguments(Reason.MEMORY, "SELECT * { :i0 (" + "(:kind|^:kind)/".repeat(20) + ":kind)? ?x }"),
                arguments(
                        Reason.MEMORY,
                        "ASK { " + large
                                + repeated("?v14", "UCASE(@)", 60)
                                        .replace("?v", "?w")
                                        .replaceFirst("w14", "v14") + "}"),
                arguments(Reason.MEMORY, "SELECT ?s { " + large + "?s :label ?l } ORDER BY CONCAT(?l, ?v14) LIMIT 200"),
                arguments(Reason.VALUE_SIZE, "SELECT (GROUP_CONCAT(?l) AS ?all) {" + CROSS + "}"),
                arguments(Reason.VALUE_SIZE, "ASK {" + repeated("'ab'", "CONCAT(@, @)", 40) + "}"),
                arguments(Reason.VALUE_SIZE, "ASK {" + repeated("'%%'", "ENCODE_FOR_URI(CONCAT(@, @))", 40) + "}"),
                arguments(Reason.VALUE_SIZE, "ASK {" + repeated("99", "@ * @", 40) + "}"),
                arguments(Reason.VALUE_SIZE, "ASK {" + repeated("0.1", "@ * @", 40) + "}"),
                arguments(
                        Reason.VALUE_SIZE,
                        "ASK { FILTER(" + nested("'aa'", "REPLACE(@, '.+', '$0$0$0$0$0$0$0$0')", 20) + ") }"),
                arguments(
                        Reason.VALUE_SIZE,
                        "ASK {" + repeated("'99'", "CONCAT(@, @)", 17) + "FILTER(xsd:integer(?v17)) }"),
                arguments(
                        Reason.VALUE_SIZE,
                        "ASK {" + repeated("'99'", "CONCAT(@, @)", 17) + "FILTER(STRDT(?v17, xsd:decimal)) }"),
                arguments(
                        Reason.VALUE_SIZE,
                        "ASK {" + repeated("'aa'", "CONCAT(@, @)", 17) + "FILTER CONTAINS(?v17, CONCAT(?v16, 'b')) }"),
                arguments(Reason.VALUE_SIZE, "ASK { FILTER(NOW() + 'P99999999999999D'^^xsd:duration > NOW()) }"),
                arguments(
                        Reason.VALUE_SIZE,
                        "ASK { VALUES ?d { 'PT99999999999999H'^^xsd:duration } FILTER(NOW() + ?d) }"),
                arguments(Reason.QUERY_SIZE, "ASK {} #" + "x".repeat(32_000)),
                arguments(Reason.COMPLEXITY, "ASK " + "{".repeat(5000) + "}".repeat(5000)),
                arguments(Reason.COMPLEXITY, "ASK " + "\\u007B".repeat(1000) + "}".repeat(1000)),
                arguments(Reason.COMPLEXITY, "ASK { FILTER(1" + "+1".repeat(9000) + ") }"),
                arguments(Reason.COMPLEXITY, "ASK {" + nested("", "FILTER EXISTS { @ }", 5) + "}"),
                arguments(Reason.NOT_ALLOWED, "ASK { FILTER(afn:wait(1)) }"),
                arguments(Reason.NOT_ALLOWED, "ASK { FILTER(<java:org.example.Missing>(1)) }"),
                arguments(Reason.NOT_ALLOWED, "SELECT * { ?s ?p ?o } ORDER BY fn:matches('a', 'a') LIMIT 1"),
                arguments(Reason.NOT_ALLOWED, "SELECT (SUM(IF(EXISTS { FILTER(afn:wait(1)) }, 1, 0)) AS ?n) {}"),
                arguments(Reason.NOT_ALLOWED, "SELECT ?g {} GROUP BY (afn:wait(1) AS ?g)"),
                arguments(Reason.NOT_ALLOWED, "SELECT (afn:stdev(?o) AS ?d) { ?s ?p ?o }"),
                arguments(Reason.NOT_ALLOWED, "ASK { ?s <java:org.example.Missing> ?o }"),
                arguments(Reason.NOT_ALLOWED, "ASK { ?s <http://jena.apache.org/ARQ/property#strSplit> ('a' 'b') }"),
                arguments(Reason.NOT_ALLOWED, "ASK { FILTER REGEX('', '^{2000000000}') }"),
                arguments(Reason.NOT_ALLOWED, "ASK { FILTER REGEX('', CONCAT('(?', 'x)a')) }"),
                arguments(Reason.NOT_ALLOWED, "INSERT DATA { :a :b :c }"),
                arguments(Reason.SYNTAX, "SELECT * { ?s ?p "),
                arguments(Reason.SYNTAX, "ASK { \\u00 }"),
                arguments(Reason.SYNTAX, "ASK { ?s missing:prefix ?o }"),
                arguments(Reason.SYNTAX, "SELECT * { LET (?x := 1) }"));
    }

    @ParameterizedTest
    @MethodSource("greedyQueries")
    void refusesWithTheReason(Reason reason, String query) {
        assertThat(refusal(query, AnswerFormat.JSON, Duration.ofMinutes(1))).isEqualTo(reason);
    }

    @ParameterizedTest
    @EnumSource
    void givesNoPartOfAnAnswerThatIsTooLarge(AnswerFormat format) {
        String query = format.isGraph() ? "CONSTRUCT { ?a :p ?long }" : "SELECT ?long";
        String where = "{ ?a :number ?n BIND('" + "x".repeat(4000) + "' AS ?long) }";

        assertThat(refusal(query + where, format, Duration.ofMinutes(1))).isEqualTo(Reason.RESULT_SIZE);
    }

    @ParameterizedTest
    @EnumSource
    void givesNoPartOfAnAnswerWhoseTimeRunsOutAfterItsFirstRows(AnswerFormat format) {
        String query = format.isGraph() ? "CONSTRUCT { ?a :p ?n }" : "SELECT *";
        String where = "{ { ?a :number ?n } UNION { FILTER REGEX(" + BACKTRACKS + ") } }";

        assertThat(refusal(query + where, format, Duration.ofMillis(100))).isEqualTo(Reason.TIME);
    }

    @Test
    void givesMemoryBackAfterEachUseOfASubquery() {
        String query = "SELECT (COUNT(*) AS ?n) { ?s :number ?x FILTER EXISTS"
                + " { SELECT DISTINCT ?t ?l { ?t :label ?l } ORDER BY ?l OFFSET 299 } }";

        assertThat(run(query, AnswerFormat.CSV, Duration.ofMinutes(1)).text()).contains("300");
    }

    @Test
    void answersQueriesThatWouldSwellInTheOptimizer() {
        String alternatives = IntStream.range(0, 25)
                .mapToObj(i -> "?s :kind ?k" + i + " FILTER(?k" + i + " IN (:k1, :k2, :k3)) }")
                .collect(Collectors.joining());
        String longList = IntStream.range(0, 4000).mapToObj(i -> ":i" + i).collect(Collectors.joining(","));

        assertThat(run("ASK " + "{".repeat(25) + alternatives, AnswerFormat.CSV, Duration.ofMinutes(1))
                        .text())
                .contains("true");
        assertThat(run("ASK { ?s :note ?n FILTER(?s IN (" + longList + ")) }", AnswerFormat.CSV, Duration.ofMinutes(1))
                        .text())
                .contains("true");
    }

    @Test
    void fitsAllRunningQueriesInAQuarterOfTheHeap() {
        var limits =
                new QueryLimits(Duration.ofSeconds(1), 100 << 20, 1, 1, 100 << 20, 4, 0, 100 << 20).within(512 << 20);

        assertThat(List.of(limits.memoryBytes(), limits.resultBytes(), limits.cacheBytes()))
                .containsExactly(32L << 20, 16L << 20, 32L << 20);
    }

    /** The store must be as usable after a refusal as before. */
    private static Reason refusal(String query, AnswerFormat format, Duration time) {
        QueryRefusal refusal = catchThrowableOfType(QueryRefusal.class, () -> run(query, format, time));
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(data.store.isInTransaction()).isFalse();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(run("ASK { :a :next :i0 }", AnswerFormat.CSV, Duration.ofMinutes(1))
                        .text())
                .contains("true");
        return refusal.reason();
    }

    private static Answer run(String query, AnswerFormat format, Duration time) {
        var formats = format.isGraph()
                ? FormatChoice.of(AnswerFormat.JSON, format)
                : FormatChoice.of(format, AnswerFormat.TURTLE);
        return new QueryRunner(data.view)
                .answer(SampleData.PREFIXES + query, "http://example.org/", formats, SampleData.limits(time));
    }
}
