package org.accessio.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Element.Trait;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;

/**
 * Reads elements from shapes. All property shapes with one path make one element, so that a repository's own shapes can
 * tighten or publish a shipped element by naming its path.
 */
final class ElementReader {
    private static final Set<Node> WRITTEN_BY_THE_REGISTER = Set.of(Acc.POSITION, Acc.EARLIEST, Acc.LATEST);
    private static final Set<String> RESERVED_KEYS = Set.of("id", "iri");
    private static final Node DEFAULT_SECTION = NodeFactory.createURI("https://w3id.org/accessio/shapes#notes");
    private static final double LAST = 60;

    private final Statements statements;

    ElementReader(Graph ontologyAndShapes) {
        this.statements = new Statements(ontologyAndShapes);
    }

    List<Element> elementsOf(RecordType type) {
        return elements(statements.subjects(SHACL.targetClass, NodeFactory.createURI(type.classIri())), true);
    }

    private List<Element> elements(List<Node> nodeShapes, boolean topLevel) {
        Map<Node, List<Node>> shapesByPath = new LinkedHashMap<>();
        for (Node shape : all(nodeShapes, SHACL.property)) {
            statements
                    .object(shape, SHACL.path)
                    .filter(path -> path.isURI() && !WRITTEN_BY_THE_REGISTER.contains(path))
                    .ifPresent(path -> shapesByPath
                            .computeIfAbsent(path, unused -> new ArrayList<>())
                            .add(shape));
        }
        List<Element> elements = shapesByPath.entrySet().stream()
                .map(it -> element(it.getKey(), it.getValue(), topLevel))
                .sorted(Comparator.comparingDouble((Element it) -> it.section().order())
                        .thenComparingDouble(it -> order(shapesByPath.getOrDefault(it.property(), List.of())))
                        .thenComparing(Element::key))
                .toList();
        Set<String> keys = new HashSet<>(RESERVED_KEYS);
        for (Element element : elements) {
            if (!element.key().matches("[A-Za-z][A-Za-z0-9_-]*") || !keys.add(element.key())) {
                throw new Refusal(
                        Messages.get("schema.keyTaken", element.property().getURI()));
            }
        }
        return elements;
    }

    private Element element(Node property, List<Node> shapes, boolean topLevel) {
        List<Node> entryShapes = topLevel ? statements.subjects(SHACL.targetObjectsOf, property) : List.of();
        List<Element> children = elements(entryShapes, false);
        List<Node> classes = classes(shapes);
        List<RecordType> linkTypes = classes.stream()
                .flatMap(it -> RecordType.ofClass(it.getURI()).stream())
                .sorted()
                .toList();
        String datatype = all(shapes, SHACL.datatype).stream()
                .findFirst()
                .map(Node::getURI)
                .orElse(XSD.xstring.getURI());
        Kind kind = !children.isEmpty()
                ? Kind.ENTRY
                : !linkTypes.isEmpty() ? Kind.LINK : !classes.isEmpty() ? Kind.TERM : kind(property, shapes, datatype);
        String key = property.getLocalName();
        return new Element(
                key,
                property,
                statements.text(property, Caais.ELEMENT_NUMBER).orElse(""),
                property.equals(RDF.Nodes.value)
                        ? Messages.get("schema.value")
                        : words(shapes, SHACL.name, property, RDFS.Nodes.label).orElse(Words.same(key)),
                words(shapes, SHACL.description, property, RDFS.Nodes.comment).orElse(Words.NONE),
                section(all(shapes, SHACL.group).stream().findFirst().orElse(DEFAULT_SECTION)),
                kind,
                datatype,
                kind == Kind.TERM ? classes.getFirst().getURI() : "",
                linkTypes,
                children,
                traits(shapes),
                exposure(shapes));
    }

    private Kind kind(Node property, List<Node> shapes, String datatype) {
        List<Node> readAs = all(shapes, Acc.READ_AS);
        // A reading is stored on the record or entry itself, which has room for the shipped date and extent only.
        boolean shipped =
                property.getURI().startsWith(Caais.NS) || property.getURI().startsWith(Acc.NS);
        if (shipped && readAs.contains(Acc.DATE_TEXT)) {
            return Kind.DATE;
        } else if (shipped && readAs.contains(Acc.EXTENT_TEXT)) {
            return Kind.EXTENT;
        } else if (readAs.contains(Acc.LONG_TEXT)) {
            return Kind.LONG_TEXT;
        } else if (all(shapes, SHACL.nodeKind).contains(SHACL.IRI)) {
            return Kind.URL;
        } else if (datatype.equals(XSD.xboolean.getURI())) {
            return Kind.FLAG;
        } else if (datatype.equals(XSD.integer.getURI())) {
            return Kind.COUNT;
        }
        return datatype.equals(XSD.date.getURI()) ? Kind.DAY : Kind.TEXT;
    }

    private List<Node> classes(List<Node> shapes) {
        Stream<Node> alternatives = all(shapes, SHACL.or).stream().flatMap(it -> statements.members(it).stream());
        return all(Stream.concat(shapes.stream(), alternatives).toList(), SHACL.class_);
    }

    private Set<Trait> traits(List<Node> shapes) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (numbers(shapes, SHACL.maxCount).noneMatch(it -> it <= 1)) {
            traits.add(Trait.REPEATABLE);
        }
        if (Stream.concat(numbers(shapes, SHACL.minCount), numbers(shapes, SHACL.qualifiedMinCount))
                .anyMatch(it -> it >= 1)) {
            traits.add(Trait.MANDATORY);
        }
        if (any(shapes, Acc.SHORT_FORM) || traits.contains(Trait.MANDATORY)) {
            traits.add(Trait.SHORT_FORM);
        }
        if (any(shapes, Acc.MAY_BE_UNKNOWN)) {
            traits.add(Trait.MAY_BE_UNKNOWN);
        }
        if (any(shapes, Acc.MANAGED)) {
            traits.add(Trait.MANAGED);
        }
        if (shapes.stream()
                .anyMatch(it -> statements.text(it, SHACL.defaultValue).equals(Optional.of("false")))) {
            traits.add(Trait.FALSE_BY_DEFAULT);
        }
        return Set.copyOf(traits);
    }

    private Exposure exposure(List<Node> shapes) {
        List<Node> publishing =
                shapes.stream().filter(it -> statements.flag(it, Acc.PUBLISHED)).toList();
        boolean unconditional = publishing.stream()
                .anyMatch(it -> statements.objects(it, Acc.PUBLISHED_IF).isEmpty());
        return new Exposure(
                !publishing.isEmpty() && !any(shapes, Acc.NEVER_PUBLISHED),
                unconditional ? Set.of() : iris(publishing, Acc.PUBLISHED_IF),
                iris(shapes, Acc.WITHHELD_IF),
                any(shapes, Acc.STAFF_ONLY));
    }

    private Section section(Node group) {
        String key = group.isURI() ? group.getLocalName() : DEFAULT_SECTION.getLocalName();
        return new Section(
                key, statements.words(group, RDFS.Nodes.label).orElse(Words.same(key)), order(List.of(group)));
    }

    private Optional<Words> words(List<Node> shapes, Node onShape, Node property, Node onProperty) {
        return shapes.stream()
                .flatMap(it -> statements.words(it, onShape).stream())
                .findFirst()
                .or(() -> statements.words(property, onProperty));
    }

    private double order(List<Node> shapes) {
        return numbers(shapes, SHACL.order).min(Double::compare).orElse(LAST);
    }

    private Stream<Double> numbers(List<Node> shapes, Node property) {
        return all(shapes, property).stream()
                .filter(it -> it.isLiteral() && it.getLiteralValue() instanceof Number)
                .map(it -> ((Number) it.getLiteralValue()).doubleValue());
    }

    private Set<String> iris(List<Node> shapes, Node property) {
        return all(shapes, property).stream().map(Node::getURI).collect(Collectors.toUnmodifiableSet());
    }

    private boolean any(List<Node> shapes, Node flag) {
        return shapes.stream().anyMatch(it -> statements.flag(it, flag));
    }

    private List<Node> all(List<Node> subjects, Node property) {
        return subjects.stream()
                .flatMap(it -> statements.objects(it, property).stream())
                .distinct()
                .toList();
    }
}
