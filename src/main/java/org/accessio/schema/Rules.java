package org.accessio.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.Severity;
import org.apache.jena.shacl.validation.VLib;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Link;

/** A set of shapes, which checks one record at a time and says in plain words what is wrong. */
public final class Rules {
    private final Shapes shapes;
    private final Statements statements;

    Rules(Graph shapesGraph) {
        this.shapes = Shapes.parse(shapesGraph);
        this.statements = new Statements(shapesGraph);
    }

    /** The shapes of one file in {@code shapes/policies}. */
    public static Rules policy(String name) {
        return new Rules(Turtle.bundled(List.of("shapes/policies/" + name + ".ttl")));
    }

    /**
     * Checks a record.
     *
     * @param data the record, with what the shapes need to know of the terms and records that it points to
     * @param places the record's own nodes; other nodes of the graph are not judged
     */
    public List<Problem> check(Graph data, Map<Node, Place> places) {
        ValidationContext context = ValidationContext.create(shapes, data);
        for (Shape shape : shapes.getTargetShapes()) {
            for (Node focus : VLib.focusNodes(data, shape)) {
                if (places.containsKey(focus)) {
                    VLib.validateShape(context, data, shape, focus);
                }
            }
        }
        List<Problem> problems = new ArrayList<>();
        if (context.hasViolation()) {
            for (ReportEntry result : context.generateReport().getEntries()) {
                Place place = places.get(result.focusNode());
                if (place != null && result.severity().equals(Severity.Violation)) {
                    problems.add(problem(result, place));
                }
            }
        }
        return problems;
    }

    private Problem problem(ReportEntry result, Place place) {
        Optional<Node> property = statements
                .object(result.source(), Acc.REPORT_AT)
                .or(() -> result.resultPath() instanceof P_Link link ? Optional.of(link.getNode()) : Optional.empty());
        Optional<Element> element = place.elements().stream()
                .filter(it -> property.equals(Optional.of(it.property())))
                .findFirst();
        Optional<Words> own = statements.words(result.source(), SHACL.message);
        return element.map(it -> place.problem(it, own.orElseGet(() -> explain(result, it, place.label(it)))))
                .orElseGet(() -> place.problem(own.orElseGet(() -> Messages.get("schema.rule.record"))));
    }

    /** Words for a constraint whose shape has no message of its own. */
    private Words explain(ReportEntry result, Element element, Words label) {
        Node shape = result.source();
        String constraint = result.sourceConstraintComponent().getLocalName().replace("ConstraintComponent", "");
        return switch (constraint) {
            case "MinCount" -> Messages.get(missing(element), label);
            case "MaxCount" ->
                element.repeatable()
                        ? Messages.get("schema.rule.tooMany", label, parameter(shape, SHACL.maxCount))
                        : Messages.get("schema.rule.onlyOne", label);
            case "MinInclusive" -> Messages.get("schema.rule.atLeast", label, parameter(shape, SHACL.minInclusive));
            case "MaxInclusive" -> Messages.get("schema.rule.atMost", label, parameter(shape, SHACL.maxInclusive));
            case "MaxLength" -> Messages.get("schema.rule.tooLong", label, parameter(shape, SHACL.maxLength));
            case "In" -> Messages.get("schema.rule.oneOf", label, choices(shape));
            default ->
                switch (element.kind()) {
                    case LINK -> Messages.get("schema.rule.link", label, RecordType.anyOf(element.linkTypes()));
                    case URL -> Messages.get("schema.rule.url", label);
                    default -> Messages.get("schema.rule.other", label);
                };
        };
    }

    private static String missing(Element element) {
        if (element.kind() == Kind.TERM || element.kind() == Kind.LINK) {
            return "schema.rule.choose";
        }
        return element.is(Element.Trait.MAY_BE_UNKNOWN) ? "schema.rule.enterOrUnknown" : "schema.rule.enter";
    }

    private String parameter(Node shape, Node name) {
        return statements.text(shape, name).orElse("");
    }

    private String choices(Node shape) {
        return statements.objects(shape, SHACL.in).stream()
                .flatMap(list -> statements.members(list).stream())
                .map(it -> it.isLiteral()
                        ? it.getLiteralLexicalForm()
                        : it.getLocalName().replace('-', ' '))
                .collect(Collectors.joining(", "));
    }
}
