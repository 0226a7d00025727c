package org.accessio.register;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** Reads one record from a graph: the reverse of {@link RecordGraph}. It looks each node up once. */
final class RecordReader {
    private final Graph graph;
    private final Map<String, Reading<DateRange>> dates = new HashMap<>();
    private final Map<String, Reading<List<Measure>>> extents = new HashMap<>();

    private record Described(Node node, Map<Node, List<Node>> values) {
        List<Node> all(Node property) {
            return values.getOrDefault(property, List.of());
        }

        Optional<String> text(Node property) {
            return all(property).stream().findFirst().map(RecordReader::text);
        }

        boolean has(Node property) {
            return values.containsKey(property);
        }
    }

    private RecordReader(Graph graph) {
        this.graph = graph;
    }

    /** The public graph does not say who saved a record or when: there, the version is 0. */
    static Optional<StoredRecord> read(Graph graph, RecordId id, Setup setup) {
        RecordReader reader = new RecordReader(graph);
        Described root = reader.describe(setup.base().node(id));
        if (root.values().isEmpty()) {
            return Optional.empty();
        }
        Entry content = reader.content(root, setup.schema().elements(id.type()));
        return Optional.of(new StoredRecord(
                id,
                setup.base().iri(id),
                root.text(Acc.VERSION).map(Long::parseLong).orElse(0L),
                root.text(Acc.SAVED_AT).map(Instant::parse).orElse(Instant.EPOCH),
                root.text(Acc.SAVED_BY).orElse(""),
                content,
                new Readings(reader.dates, reader.extents),
                Anonymity.agentsIn(content, graph)));
    }

    private Entry content(Described node, List<Element> elements) {
        Entry.Builder content = Entry.builder();
        for (Element element : elements) {
            if (!node.has(element.property())) {
                continue;
            }
            if (element.kind() == Kind.ENTRY) {
                node.all(element.property()).stream()
                        .map(this::describe)
                        .sorted(Comparator.comparing(it ->
                                it.text(Acc.POSITION).map(Integer::valueOf).orElse(0)))
                        .forEach(it -> content.add(
                                element.key(), content(it, element.children()).withId(idOf(it.node()))));
            } else {
                node.all(element.property()).stream()
                        .map(RecordReader::text)
                        .sorted()
                        .forEach(text -> {
                            content.add(element.key(), text);
                            if (element.kind() == Kind.DATE) {
                                dates.put(text, date(node));
                            } else if (element.kind() == Kind.EXTENT) {
                                extents.put(text, extent(node));
                            }
                        });
            }
        }
        return content.build();
    }

    private static String idOf(Node entry) {
        return entry.isURI() ? entry.getURI().substring(entry.getURI().lastIndexOf('-') + 1) : "";
    }

    private static Reading<DateRange> date(Described node) {
        if (!node.has(Acc.EARLIEST) && !node.has(Acc.LATEST)) {
            return notRead(node);
        }
        return new Reading.Read<>(new DateRange(
                node.text(Acc.EARLIEST).map(LocalDate::parse).orElse(null),
                node.text(Acc.LATEST).map(LocalDate::parse).orElse(null),
                node.has(Acc.APPROXIMATE)));
    }

    private Reading<List<Measure>> extent(Described node) {
        if (node.has(Acc.UNKNOWN) || node.has(Acc.UNREAD)) {
            return notRead(node);
        }
        return new Reading.Read<>(node.all(Acc.MEASURE).stream()
                .sorted(Comparator.comparingInt((Node it) -> it.getURI().length())
                        .thenComparing(Node::getURI))
                .map(this::describe)
                .map(it -> new Measure(
                        new BigDecimal(it.text(Acc.QUANTITY).orElseThrow()),
                        TermGraph.unit(it.all(Acc.UNIT).getFirst()).orElseThrow(),
                        it.has(Acc.APPROXIMATE)))
                .toList());
    }

    private static <T> Reading<T> notRead(Described node) {
        return node.has(Acc.UNKNOWN) ? new Reading.Unknown<>() : new Reading.Unread<>();
    }

    private Described describe(Node node) {
        Map<Node, List<Node>> values = new HashMap<>();
        graph.find(node, Node.ANY, Node.ANY)
                .forEach(it -> values.computeIfAbsent(it.getPredicate(), unused -> new ArrayList<>(1))
                        .add(it.getObject()));
        return new Described(node, values);
    }

    private static String text(Node value) {
        return value.isURI() ? value.getURI() : value.getLiteralLexicalForm();
    }
}
