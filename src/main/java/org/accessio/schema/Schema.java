package org.accessio.schema;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.text.Bundled;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.sparql.graph.GraphReadOnly;
import org.apache.jena.sys.JenaSystem;

/** What each type of record holds: the shipped ontology and shapes, with an optional profile and local shapes. */
public final class Schema {
    /** The name of the repository's own shapes in the data folder. */
    public static final String LOCAL_FILE = "local.ttl";

    public static final List<String> ONTOLOGY_FILES =
            List.of("ontology/caais.ttl", "ontology/accessio.ttl", "ontology/vocabularies.ttl");
    public static final List<String> SHAPE_FILES = List.of(
            "shapes/common.ttl",
            "shapes/entries.ttl",
            "shapes/accession.ttl",
            "shapes/resource.ttl",
            "shapes/component.ttl",
            "shapes/digital-object.ttl",
            "shapes/deaccession.ttl",
            "shapes/agent.ttl");

    static {
        JenaSystem.init();
    }

    private final Graph graph;
    private final Rules rules;
    private final Map<RecordType, List<Element>> elements = new EnumMap<>(RecordType.class);
    private final String additions;
    private final LocalPaths localPaths;

    private Schema(Graph graph, String additions) {
        this.graph = graph;
        this.additions = additions;
        this.rules = new Rules(graph);
        this.localPaths = additions.isEmpty() ? LocalPaths.NONE : LocalPaths.of(graph, shipped().graph);
        ElementReader reader = new ElementReader(graph);
        for (RecordType type : RecordType.values()) {
            elements.put(type, reader.elementsOf(type));
        }
    }

    public static Schema shipped() {
        return Shipped.SCHEMA;
    }

    /**
     * The shipped schema and more.
     *
     * @param profiles names of files in {@code shapes/profiles}
     * @param localTurtle the text of {@link #LOCAL_FILE}, or empty
     */
    public static Schema with(List<String> profiles, String localTurtle) {
        if (profiles.isEmpty() && localTurtle.isBlank()) {
            return shipped();
        }
        Graph graph = GraphMemFactory.createDefaultGraph();
        GraphUtil.addInto(graph, shipped().graph);
        GraphUtil.addInto(
                graph,
                Turtle.bundled(profiles.stream()
                        .map(it -> "shapes/profiles/" + it + ".ttl")
                        .toList()));
        Turtle.parse(LOCAL_FILE, localTurtle, graph);
        try {
            return new Schema(graph, profiles + localTurtle);
        } catch (Refusal e) {
            throw e;
        } catch (RuntimeException e) {
            // Jena reports an ill-formed shape with several unrelated exception types.
            throw new Refusal(Messages.get("schema.brokenShape", LOCAL_FILE, String.valueOf(e.getMessage())), e);
        }
    }

    /** The record type's elements, in the order of its pages. */
    public List<Element> elements(RecordType type) {
        return Objects.requireNonNull(elements.get(type));
    }

    public Optional<Element> element(RecordType type, String key) {
        return Element.find(elements(type), key);
    }

    public List<Section> sections(RecordType type) {
        return elements(type).stream().map(Element::section).distinct().toList();
    }

    public LocalPaths localPaths() {
        return localPaths;
    }

    public Rules rules() {
        return rules;
    }

    /** The ontology, the terms and the shapes, local ones included: not for the public. */
    public Graph graph() {
        return new GraphReadOnly(graph);
    }

    /** Whether a profile or local shapes add to the shipped ones. */
    public boolean hasAdditions() {
        return !additions.isEmpty();
    }

    /** Changes whenever any of the files does. */
    public String digest() {
        return DigestUtils.sha256Hex(
                shippedFiles().stream().map(Bundled::text).collect(Collectors.joining()) + additions);
    }

    private static List<String> shippedFiles() {
        return Stream.concat(ONTOLOGY_FILES.stream(), SHAPE_FILES.stream()).toList();
    }

    private static final class Shipped {
        static final Schema SCHEMA = new Schema(Turtle.bundled(shippedFiles()), "");
    }
}
