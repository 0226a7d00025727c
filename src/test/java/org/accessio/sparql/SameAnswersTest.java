package org.accessio.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.store.Store;
import org.accessio.testing.TestRegister;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.rowset.RowSetReaderRegistry;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Whatever is done for speed, a query gives the rows that plain ARQ gives on the same statements in memory. */
class SameAnswersTest {
    private static final String NS = "urn:x:";
    private final Random random = new Random(17);
    private final Graph plain = GraphMemFactory.createDefaultGraphSameTerm();

    @AutoClose
    final TestRegister register = new TestRegister();

    private Node thing() {
        return NodeFactory.createURI(NS + "n" + random.nextInt(300));
    }

    private Triple statement() {
        return Triple.create(
                thing(),
                NodeFactory.createURI(NS + "p" + random.nextInt(4)),
                switch (random.nextInt(6)) {
                    case 0 -> NodeValue.makeInteger(random.nextInt(-5, 30)).asNode();
                    case 1 ->
                        NodeValue.makeDate("2020-01-" + random.nextInt(10, 29)).asNode();
                    case 2 -> NodeFactory.createLiteralString("t" + random.nextInt(20));
                    default -> thing();
                });
    }

    private String term(String variable) {
        return switch (random.nextInt(12)) {
            case 0 -> "<" + thing() + ">";
            case 1 -> "?a";
            default -> variable;
        };
    }

    private String pattern(String from, String to) {
        String property = switch (random.nextInt(14)) {
            case 0 -> "?p";
            case 1 -> ":absent";
            case 2 -> ":p0|:p1";
            case 3 -> ":p2/:p3";
            default -> ":p" + random.nextInt(4);
        };
        return random.nextInt(4) == 0
                ? term(to) + " " + property + " " + from + " . "
                : from + " " + property + " " + term(to) + " . ";
    }

    private String query() {
        StringBuilder where = new StringBuilder(pattern("?a", "?b"));
        for (String variable : List.of("?c", "?d")) {
            String more = pattern(random.nextBoolean() ? "?a" : "?b", variable);
            where.append(
                    switch (random.nextInt(9)) {
                        case 0 -> "OPTIONAL { " + more + "} ";
                        case 1 -> "OPTIONAL { " + more + pattern(variable, "?e") + "FILTER (?e != ?a) } ";
                        case 2 -> "FILTER NOT EXISTS { " + more + "} ";
                        case 3 -> "MINUS { " + more + "} ";
                        case 4 -> "{ " + more + "} UNION { " + pattern("?a", "?e") + "} ";
                        case 5 -> more + "FILTER (" + variable + " > 3 || " + variable + " >= '2020-01-20'^^xsd:date) ";
                        case 6 -> "VALUES " + variable + " { UNDEF :n1 :nowhere 7 } " + more;
                        default -> more;
                    });
        }
        return "PREFIX : <" + NS + "> PREFIX xsd: <" + XSD.NS + "> "
                + (random.nextBoolean()
                        ? "SELECT * { " + where + "}"
                        : random.nextBoolean()
                                ? "SELECT ?a (COUNT(*) AS ?n) { " + where
                                        + "} GROUP BY ?a ORDER BY DESC(?n) ?a LIMIT 40"
                                : "SELECT ?a (MAX(?b) AS ?m) (SUM(?c) AS ?n) { " + where
                                        + "} GROUP BY ?a ORDER BY ?m DESC(?a) LIMIT 40");
    }

    @Test
    void randomQueriesAgreeBeforeAndAfterEachCommit() {
        Store store = register.get().store();
        QueryRunner runner = new QueryRunner(store.publicView());
        QueryLimits limits = LimitSettings.STAFF.read(register.get().settings());
        int rows = 0;
        for (int commit = 0; commit < 4; commit++) {
            store.write(
                    () -> {
                        plain.find().toList().stream()
                                .filter(unused -> random.nextInt(3) == 0)
                                .forEach(it -> {
                                    plain.delete(it);
                                    store.publicGraph().delete(it);
                                });
                        Stream.generate(this::statement).limit(700).forEach(it -> {
                            plain.add(it);
                            store.publicGraph().add(it);
                            store.registerGraph().add(statement());
                        });
                        return true;
                    },
                    () -> {});
            for (int asked = 0; asked < 60; asked++) {
                Triple some = statement();
                Triple pattern = Triple.create(
                        (asked & 1) == 0 ? Node.ANY : some.getSubject(),
                        (asked & 2) == 0 ? Node.ANY : some.getPredicate(),
                        (asked & 4) == 0 ? Node.ANY : some.getObject());
                assertThat(store.read(() -> store.publicGraph().find(pattern).toSet()))
                        .isEqualTo(plain.find(pattern).toSet());

                String query = query();
                List<Binding> expected =
                        Iter.toList(QueryExec.graph(plain).query(query).select());

                Answer answer =
                        runner.answer(query, NS, FormatChoice.of(AnswerFormat.JSON, AnswerFormat.TURTLE), limits);

                List<Binding> ours = Iter.toList(
                        RowSetReaderRegistry.createReader(ResultSetLang.RS_JSON).read(answer.open(), ARQ.getContext()));
                assertThat(texts(ours)).as(query).isEqualTo(texts(expected));
                rows += ours.size();
            }
        }
        assertThat(rows).isGreaterThan(5000);
    }

    private static List<String> texts(List<Binding> rows) {
        return rows.stream()
                .map(row -> Stream.of("a", "b", "c", "d", "e", "p", "m", "n")
                        .map(it -> String.valueOf(row.get(it)))
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }
}
