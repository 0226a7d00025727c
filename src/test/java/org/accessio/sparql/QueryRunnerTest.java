package org.accessio.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The guards replace parts of Jena's engine, so the answers are compared with those of the engine left alone. */
class QueryRunnerTest {
    private static SampleData data;

    @BeforeAll
    static void load(@TempDir Path folder) {
        data = new SampleData(folder);
    }

    @AfterAll
    static void close() {
        data.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * { ?s :number ?n ; :label ?l FILTER(?n > 10 && CONTAINS(LCASE(?l), 'item 2')) }",
                "SELECT * { ?s :number ?n OPTIONAL { ?s :note ?o FILTER(?n < 30) } } ORDER BY DESC(?o) ?n",
                "SELECT * { ?s :number ?n OPTIONAL { ?s :kind ?k OPTIONAL { ?s :note ?o FILTER(?n < 9) } } }",
                "SELECT ?l { ?s :label ?l } ORDER BY DESC(STRLEN(?l)) ?l LIMIT 7 OFFSET 3",
                "SELECT DISTINCT ?o { ?s :note ?o } ORDER BY DESC(?o) LIMIT 3",
                "SELECT ?s { ?s :number ?n } ORDER BY (1 / ?n) LIMIT 0",
                "SELECT ?k (COUNT(*) AS ?c) (SUM(?n) AS ?t) (AVG(?n) AS ?a) (MIN(?o) AS ?m) (COUNT(DISTINCT ?o) AS ?d)"
                        + " { ?s :kind ?k ; :number ?n OPTIONAL { ?s :note ?o } } GROUP BY ?k HAVING (MAX(?n * 2) > 590)",
                "SELECT (STRLEN(GROUP_CONCAT(DISTINCT ?o; separator=', ')) AS ?all) { ?s :note ?o }",
                "SELECT (COUNT(*) AS ?c) (SUM(?o) AS ?t) (MAX(?o) AS ?m) { ?s :nothing ?o }",
                "SELECT ?o (COUNT(*) AS ?c) { ?s :nothing ?o } GROUP BY ?o",
                "SELECT (COUNT(DISTINCT *) AS ?c) { { ?s :note ?o } UNION { ?s :note ?o } }",
                "SELECT ?size { ?s :label ?l } GROUP BY (STRLEN(?l) AS ?size)",
                "SELECT * { ?s :kind :k1 MINUS { ?s :note ?o } }",
                "SELECT * { ?s :kind :k1 FILTER NOT EXISTS { ?s :note ?o FILTER REGEX(?o, '[12]$') } }",
                "SELECT * { ?s :kind :k2 OPTIONAL { ?s :number ?n FILTER EXISTS { ?s :note ?o FILTER(STRLEN(?o) > 1) } } }",
                "SELECT * { ?s :kind ?k { SELECT ?k (COUNT(?x) AS ?c) { ?x :kind ?k } GROUP BY ?k LIMIT 10 } }",
                "SELECT * { ?s :number ?n } VALUES ?n { 3 4 UNDEF }",
                "SELECT ?x { :a :next+/(:number|:note) ?x }",
                "SELECT * { ?s :number ?n FILTER(?s IN (:i1, :i2) || ?n = 9) }",
                "SELECT * { ?s :date ?d BIND(YEAR(?d) + xsd:integer('4') AS ?y) BIND(?d + 'P1D'^^xsd:duration AS ?e)"
                        + " BIND(IF(BOUND(?z), 1/0, COALESCE(?z, 'none')) AS ?c) BIND(afn:localname(:abc) AS ?l) }",
                "SELECT * { ?s :title ?t BIND(REPLACE(?t, '(\\\\w+) (.*)', '$2, $1') AS ?r) BIND(CONCAT(?t, ?t) AS ?c)"
                        + " BIND(STRBEFORE(?t, ' ') AS ?b) BIND(STRDT('x', :own) AS ?d) BIND(?d = 'x'^^:own AS ?same)"
                        + " BIND(REPLACE(?t, 'a', '$9') AS ?broken) BIND(IRI('here') AS ?i) }",
                "SELECT * { VALUES ?p { '^it(em|a)\\\\s+1?\\\\d{1,2}?$' '[^]|)]5' '(?i:M) [1-3&&[^2]]+' '(?<=m )(\\\\d)\\\\1'"
                        + " '\\\\p{Lu}t*+e' 'm 1 0' '(' } VALUES ?f { '' 'i' 'x' 'q' } ?s :label ?l FILTER REGEX(?l, ?p, ?f) }"
            })
    void answersAsJenaDoes(String query) {
        List<Binding> ours = rows(answer(query, AnswerFormat.XML).text());
        List<Binding> jenas = data.store.calculateRead(() -> Iter.toList(Iter.map(
                QueryExec.graph(data.store.getGraph(SampleData.PUBLIC))
                        .query(QueryFactory.create(SampleData.PREFIXES + query, "http://example.org/sparql"))
                        .select(),
                BindingFactory::copy)));

        if (query.contains("ORDER BY")) {
            assertThat(ours).isEqualTo(jenas);
        } else {
            assertThat(ours).containsExactlyInAnyOrderElementsOf(jenas);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TURTLE", "NTRIPLES", "JSONLD", "RDFXML"})
    void describesARecordWithItsEntries(AnswerFormat format) {
        Graph described = RDFParser.fromString(answer("DESCRIBE :a", format).text(), format.syntax())
                .toGraph();
        Graph expected =
                RDFParser.fromString(SampleData.PREFIXES + """
                                :a :title 'Fonds Bélanger'@fr ; :entry <http://example.org/a#1> ; :next :i0 .
                                <http://example.org/a#1> :quantity 2.5 ; :date '2024-03-05'^^xsd:date .
                                """, Lang.TURTLE).toGraph();

        assertThat(described.find().toSet()).isEqualTo(expected.find().toSet());
    }

    @Test
    void constructsEachStatementOnce() {
        assertThat(answer("CONSTRUCT { ?k a :Kind } { ?s :kind ?k }", AnswerFormat.NTRIPLES)
                        .text()
                        .lines())
                .hasSize(7);
        assertThat(answer("DESCRIBE ?s { ?s :number 1 }", AnswerFormat.NTRIPLES)
                        .text()
                        .lines())
                .hasSize(4);
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "XML", "CSV", "TSV"})
    void answersYesOrNo(AnswerFormat format) {
        assertThat(answer("ASK { :a :next :i0 }", format).text()).contains("true");
        assertThat(answer("ASK { :a :next :i1 }", format).text()).contains("false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?g",
                "<urn:example:history>",
                "<urn:x-arq:DefaultGraph>",
                "<urn:x-arq:DefaultGraphNode>",
                "<urn:x-arq:UnionGraph>"
            })
    void reachesNoOtherGraph(String name) {
        assertThat(answer("SELECT * { GRAPH " + name + " { { ?s ?p ?o } UNION { :a :donor+ ?o } } }", AnswerFormat.CSV)
                        .text())
                .doesNotContain(SampleData.SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HOURS(:a)", "TZ(:a)", "STRLANG('a', '--x')", "'P1M'^^xsd:duration / 7"})
    void givesNoValueForAnArgumentOfTheWrongKind(String call) {
        assertThat(answer("SELECT (COALESCE(" + call + ", 'none') AS ?x) {}", AnswerFormat.CSV)
                        .text())
                .contains("none");
    }

    @Test
    void sortsValuesThatHaveNoOneOrder() {
        String query = """
                SELECT ?when { ?s :number ?n VALUES ?zone { '' 'Z' '+09:00' '-11:00' }
                  BIND(xsd:dateTime(CONCAT('2020-01-0', STR(xsd:integer(?n / 100) + 1), 'T1', SUBSTR(STR(?n), STRLEN(STR(?n))),
                       ':00:00', ?zone)) AS ?when)
                } ORDER BY ?when
                """;

        assertThat(answer(query, AnswerFormat.CSV).text().lines().skip(1))
                .hasSize(4 * SampleData.ITEMS)
                .allMatch(line -> line.startsWith("2020"));
    }

    @Test
    void remembersNoDatatypeThatAQueryMakesUp() {
        answer("SELECT ('x'^^:first AS ?a) (STRDT('x', :second) AS ?b) {}", AnswerFormat.JSON);

        assertThat(TypeMapper.getInstance().getTypeByName("http://example.org/first"))
                .isNull();
        assertThat(TypeMapper.getInstance().getTypeByName("http://example.org/second"))
                .isNull();
    }

    @Test
    void hasEveryFunctionThatItAllows() {
        assertThat(AllowList.FUNCTIONS)
                .allSatisfy(iri -> assertThat(FunctionRegistry.get().getFunction(iri))
                        .as(iri)
                        .isNotNull());
    }

    private static Answer answer(String query, AnswerFormat format) {
        return new QueryRunner(data.view)
                .answer(
                        SampleData.PREFIXES + query,
                        "http://example.org/sparql",
                        FormatChoice.of(format, format),
                        SampleData.limits(Duration.ofMinutes(2)));
    }

    private static List<Binding> rows(String xml) {
        return Iter.toList(ResultsReader.create()
                .lang(ResultSetLang.RS_XML)
                .build()
                .readRowSet(new ByteArrayInputStream(xml.getBytes(UTF_8))));
    }
}
