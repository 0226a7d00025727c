package org.accessio.changeset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.schema.Statements;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The change sets in the history graph. Each has a small description, kept apart from its long list of steps. */
final class ChangeLog {
    private static final String SETS = "urn:accessio:change:";
    private static final Node DESCRIPTION = NodeFactory.createURI("urn:accessio:changeSet");
    private static final Node STEPS = NodeFactory.createURI("urn:accessio:steps");
    private static final Node UNDO_STEPS = NodeFactory.createURI("urn:accessio:undoSteps");
    private static final Node LEFT = NodeFactory.createURI("urn:accessio:left");

    private final Graph graph;
    private final Statements statements;

    ChangeLog(Register register) {
        graph = register.store().historyGraph();
        statements = new Statements(graph);
    }

    /** The latest first. */
    List<ChangeSet> all() {
        return ids().flatMap(it -> find(Long.toString(it)).stream()).toList();
    }

    String nextId() {
        return Long.toString(ids().findFirst().orElse(0L) + 1);
    }

    Optional<ChangeSet> find(String id) {
        return statements
                .text(node(id), DESCRIPTION)
                .map(RecordJson::parse)
                .map(json -> new ChangeSet(
                        id,
                        ChangeSet.Kind.valueOf(json.path("kind").asText()),
                        Instant.parse(json.path("at").asText()),
                        json.path("by").asText(),
                        texts(json.path("subjects")),
                        json.path("created").asLong(),
                        json.path("updated").asLong(),
                        json.path("deleted").asLong(),
                        texts(json.path("terms")),
                        json.path("undoneBy").asText()));
    }

    List<Step> steps(ChangeSet set) {
        return lines(set, STEPS).map(Step::parse).toList();
    }

    List<Step> undoSteps(ChangeSet set) {
        return lines(set, UNDO_STEPS).map(Step::parse).toList();
    }

    List<Leftover> left(ChangeSet set) {
        return lines(set, LEFT).map(Leftover::parse).toList();
    }

    ChangeSet add(
            String id,
            ChangeSet.Kind kind,
            Instant at,
            String by,
            List<String> subjects,
            List<String> terms,
            List<Step> steps) {
        ChangeSet set = new ChangeSet(
                id,
                kind,
                at,
                by,
                subjects,
                count(steps, it -> it.before() == 0),
                count(steps, it -> it.before() > 0 && it.after() > 0),
                count(steps, it -> it.after() == 0),
                terms,
                "");
        describe(set);
        write(set, STEPS, steps.stream().map(Step::line));
        return set;
    }

    ChangeSet undone(ChangeSet set, String by, List<Step> steps, List<Leftover> left) {
        ChangeSet undone = set.with(set.subjects(), by);
        describe(undone);
        write(set, UNDO_STEPS, steps.stream().map(Step::line));
        write(set, LEFT, left.stream().map(Leftover::line));
        return undone;
    }

    void describe(ChangeSet set) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("kind", set.kind().name())
                .put("at", set.at().toString())
                .put("by", set.by())
                .put("created", set.created())
                .put("updated", set.updated())
                .put("deleted", set.deleted())
                .put("undoneBy", set.undoneBy());
        set.subjects().forEach(json.putArray("subjects")::add);
        set.terms().forEach(json.putArray("terms")::add);
        write(set, DESCRIPTION, Stream.of(json.toString()));
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static long count(List<Step> steps, Predicate<Step> wanted) {
        return steps.stream().filter(wanted).map(Step::id).distinct().count();
    }

    private Stream<Long> ids() {
        return statements.subjects(DESCRIPTION, Node.ANY).stream()
                .map(it -> Long.valueOf(it.getURI().substring(SETS.length())))
                .sorted(Comparator.reverseOrder());
    }

    private Stream<String> lines(ChangeSet set, Node property) {
        return statements.text(node(set.id()), property).orElse("").lines();
    }

    private void write(ChangeSet set, Node property, Stream<String> lines) {
        graph.remove(node(set.id()), property, Node.ANY);
        graph.add(node(set.id()), property, NodeFactory.createLiteralString(lines.collect(Collectors.joining("\n"))));
    }

    private static Node node(String id) {
        return NodeFactory.createURI(SETS + id);
    }
}
