package org.accessio.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.expr.NodeValue;

/** Compares answers by value, since stores spell the same number in different ways. */
final class Answers {
    private Answers() {}

    static void requireEqual(String what, Object ours, Object theirs) {
        if (!ours.equals(theirs)) {
            throw new IllegalStateException("Different " + what + ": " + start(ours) + " against " + start(theirs));
        }
    }

    /** The rows of a SELECT in their order, or the statements of a CONSTRUCT in no order. There must be some. */
    static Collection<?> of(String body) {
        Collection<?> answer = body.stripLeading().startsWith("{")
                ? rows(body)
                : RDFParser.fromString(body, Lang.TURTLE)
                        .toGraph()
                        .find()
                        .mapWith(Answers::plain)
                        .toSet();
        if (answer.isEmpty()) {
            throw new IllegalStateException("An empty answer measures nothing");
        }
        return answer;
    }

    static List<Map<String, String>> rows(String json) {
        return Client.json(json)
                .at("/results/bindings")
                .valueStream()
                .map(row ->
                        row.propertyStream().collect(Collectors.toMap(Map.Entry::getKey, it -> value(it.getValue()))))
                .toList();
    }

    static String number(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String value(JsonNode term) {
        String text = term.path("value").asText();
        return term.path("datatype").asText().matches(".*#(decimal|integer|int)") ? number(new BigDecimal(text)) : text;
    }

    private static List<String> plain(Triple statement) {
        NodeValue value = NodeValue.makeNode(statement.getObject());
        return List.of(
                statement.getSubject().toString(),
                statement.getPredicate().toString(),
                value.isDecimal() ? number(value.getDecimal()) : value.asString());
    }

    private static String start(Object answer) {
        String text = answer.toString();
        return text.substring(0, Math.min(text.length(), 150));
    }
}
