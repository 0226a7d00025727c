package org.accessio.sparql;

import java.util.List;
import java.util.regex.Matcher;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.jspecify.annotations.Nullable;

/** REGEX and REPLACE at one place in a query, with Jena's meaning but within the budget. */
final class PatternFunctions {
    private final Budget budget;
    private final ValueLimits values;
    private List<String> lastSource = List.of();
    private @Nullable StoppablePattern last;

    PatternFunctions(Budget budget, ValueLimits values) {
        this.budget = budget;
        this.values = values;
    }

    NodeValue regex(List<NodeValue> arguments) {
        return NodeValue.booleanReturn(
                pattern(arguments, 2).matcher(text(arguments.get(0))).find());
    }

    NodeValue replace(List<NodeValue> arguments) {
        String text = text(arguments.get(0));
        String replacement = text(arguments.get(2));
        Matcher matcher = pattern(arguments, 3).matcher(text);
        long references = replacement.chars().filter(c -> c == '$').count();
        StringBuilder result = new StringBuilder();
        for (boolean first = true; matcher.find(); first = false) {
            if (first || matcher.end() > matcher.start()) {
                // One replacement can repeat a long group many times, so its size is checked before it is made.
                values.checkText(references * longestGroup(matcher) / 4);
                matcher.appendReplacement(result, replacement);
                values.checkText(result.length());
            }
        }
        Node original = arguments.get(0).asNode();
        return NodeValue.makeNode(NodeFactory.createLiteral(
                matcher.appendTail(result).toString(),
                original.getLiteralLanguage(),
                original.getLiteralBaseDirection(),
                original.getLiteralDatatype()));
    }

    private static int longestGroup(Matcher matcher) {
        int longest = 0;
        for (int group = 0; group <= matcher.groupCount(); group++) {
            longest = Math.max(longest, matcher.end(group) - matcher.start(group));
        }
        return longest;
    }

    private StoppablePattern pattern(List<NodeValue> arguments, int flagsAt) {
        String source = text(arguments.get(1));
        String flags = arguments.size() > flagsAt ? text(arguments.get(flagsAt)) : "";
        if (last == null || !lastSource.equals(List.of(source, flags))) {
            values.checkPattern(source);
            last = new StoppablePattern(source, flags, budget);
            lastSource = List.of(source, flags);
        }
        return last;
    }

    private static String text(NodeValue value) {
        return NodeValueOps.checkAndGetStringLiteral("pattern", value).getLiteralLexicalForm();
    }
}
