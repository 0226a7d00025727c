package org.accessio.mirror;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.text.Bundled;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;

/** One named graph of the other store, and the few things that a mirror asks of it. */
final class RemoteGraph {
    /** Virtuoso compiles an update into one SQL procedure, whose length is limited. */
    private static final int MOST_IN_ONE_UPDATE = 500;

    private final StoreClient store;
    private final Node graph;

    RemoteGraph(StoreClient store, String graph) {
        this.store = store;
        this.graph = NodeFactory.createURI(graph);
    }

    /** The versions that the graph says it holds: one, unless it was emptied or is not a mirror. */
    List<String> versions() {
        return store.select(filled("version.rq", Map.of()));
    }

    long size() {
        return store.select(filled("size.rq", Map.of())).stream()
                .mapToLong(NumberUtils::toLong)
                .sum();
    }

    void drop() {
        store.update(filled("drop.ru", Map.of()));
    }

    /** Empties the graph. The version goes in at once, so that a copy cut short is still known to be ours. */
    void start(String version) {
        drop();
        store.update(filled("start.ru", Map.of("version", literal(version))));
    }

    /** Does nothing if the graph has been emptied meanwhile, so that the loss is noticed. */
    void advance(String version) {
        store.update(filled("advance.ru", Map.of("version", literal(version))));
    }

    /**
     * Removes all that is said of some subjects, then adds statements. Removal goes by subject because stores rewrite
     * numbers and dates, so that a statement as it was sent may no longer match itself.
     */
    void replace(List<String> subjects, List<Triple> statements) {
        List<String> removals =
                inParts("remove.ru", "subjects", subjects, it -> NodeFmtLib.strNT(NodeFactory.createURI(it)));
        List<String> additions = inParts("add.ru", "statements", statements, RemoteGraph::line);
        List<String> updates =
                Stream.concat(removals.stream(), additions.stream()).toList();
        if (removals.size() == 1 && additions.size() == 1) {
            // In one request, which most stores make one transaction, an edited record is never seen missing.
            store.update(String.join(";\n", updates));
        } else {
            updates.forEach(store::update);
        }
    }

    static String line(Triple statement) {
        return NodeFmtLib.strNT(statement.getSubject()) + " " + NodeFmtLib.strNT(statement.getPredicate()) + " "
                + NodeFmtLib.strNT(statement.getObject()) + " .";
    }

    private <T> List<String> inParts(String file, String name, List<T> items, Function<T, String> written) {
        List<String> updates = new ArrayList<>();
        for (int from = 0; from < items.size(); from += MOST_IN_ONE_UPDATE) {
            String part = items.subList(from, Math.min(items.size(), from + MOST_IN_ONE_UPDATE)).stream()
                    .map(written)
                    .collect(Collectors.joining("\n"));
            updates.add(filled(file, Map.of(name, withoutFalseEscapes(part))));
        }
        return updates;
    }

    /**
     * Stores differ on whether a typed backslash followed by a u starts an escape, and one that thinks so can be led out
     * of the string. Writing the u itself as an escape makes both kinds read the same text.
     */
    private static String withoutFalseEscapes(String statements) {
        return Pattern.compile("\\\\\\\\([uU]?)")
                .matcher(statements)
                .replaceAll(it -> Matcher.quoteReplacement(
                        switch (it.group(1)) {
                            case "u" -> "\\\\\\" + "u0075";
                            case "U" -> "\\\\\\" + "u0055";
                            default -> it.group();
                        }));
    }

    private static String literal(String text) {
        return NodeFmtLib.strNT(NodeFactory.createLiteralString(text));
    }

    /** Fills each {@code $name} in one pass, with terms written by Jena's N-Triples writer. */
    private String filled(String file, Map<String, String> values) {
        String template = Bundled.text("queries/mirror/" + file).replaceAll("(?m)^#.*\n", "");
        return Pattern.compile("\\$(\\w+)")
                .matcher(template)
                .replaceAll(it -> Matcher.quoteReplacement(
                        it.group(1).equals("graph")
                                ? NodeFmtLib.strNT(graph)
                                : Objects.requireNonNull(values.get(it.group(1)))));
    }
}
