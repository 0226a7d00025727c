package org.accessio.register;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.Place;
import org.accessio.schema.Schema;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** One record's content as RDF in memory. Entries are named by their id, as in {@code #source-kqzdmwtb}. */
final class RecordGraph {
    private final Graph graph = GraphMemFactory.createDefaultGraph();
    private final Map<Node, Place> places = new HashMap<>();
    private final Node root;
    private final Readings readings;
    private final Set<Node> omitted;

    RecordGraph(StoredRecord record, Schema schema) {
        this(record, schema, Set.of());
    }

    /** Leaves out the entries with these IRIs. */
    RecordGraph(StoredRecord record, Schema schema, Set<Node> omitted) {
        this.omitted = omitted;
        root = NodeFactory.createURI(record.iri());
        readings = record.readings();
        graph.add(root, RDF.Nodes.type, NodeFactory.createURI(record.type().classIri()));
        write(root, record.content(), Place.ofRecord(schema.elements(record.type())));
    }

    static Node node(String recordIri, String key, String id) {
        return NodeFactory.createURI(recordIri + "#" + key + "-" + id);
    }

    Graph graph() {
        return graph;
    }

    Node root() {
        return root;
    }

    Map<Node, Place> places() {
        return places;
    }

    /** Says something about the record itself. */
    void add(Node property, Node value) {
        graph.add(root, property, value);
    }

    private void write(Node node, Entry content, Place place) {
        places.put(node, place);
        for (Element element : place.elements()) {
            if (!content.has(element.key())) {
                continue;
            }
            if (element.kind() == Kind.ENTRY) {
                writeEntries(content.entries(element.key()), element, place);
            } else {
                content.texts(element.key()).forEach(text -> writeText(node, element, text));
            }
        }
    }

    private void writeEntries(List<Entry> entries, Element element, Place place) {
        int position = 0;
        for (int i = 0; i < entries.size(); i++) {
            if (!entries.get(i).isEmpty()) {
                position++;
                String id = entries.get(i).id();
                Node entry = node(root.getURI(), element.key(), id.isEmpty() ? Integer.toString(position) : id);
                if (omitted.contains(entry)) {
                    continue;
                }
                graph.add(root, element.property(), entry);
                graph.add(entry, Acc.POSITION, Literals.of(position));
                write(entry, entries.get(i), place.entry(element, i));
            }
        }
    }

    private void writeText(Node node, Element element, String text) {
        boolean isIri = element.kind() == Kind.TERM || element.kind() == Kind.LINK || element.kind() == Kind.URL;
        graph.add(
                node,
                element.property(),
                isIri
                        ? NodeFactory.createURI(text)
                        : NodeFactory.createLiteralDT(
                                text, TypeMapper.getInstance().getSafeTypeByName(element.datatype())));
        if (element.kind() == Kind.DATE) {
            mark(node, readings.date(text));
            readings.date(text).understood().ifPresent(range -> writeRange(node, range));
        } else if (element.kind() == Kind.EXTENT) {
            mark(node, readings.extent(text));
            readings.extent(text).understood().ifPresent(measures -> writeMeasures(node, measures));
        } else if (element.is(Element.Trait.MAY_BE_UNKNOWN) && Readings.statesUnknown(text)) {
            graph.add(node, Acc.UNKNOWN, Literals.TRUE);
        }
    }

    private void mark(Node node, Reading<?> reading) {
        if (!(reading instanceof Reading.Read<?>)) {
            graph.add(node, reading instanceof Reading.Unknown<?> ? Acc.UNKNOWN : Acc.UNREAD, Literals.TRUE);
        }
    }

    private void writeRange(Node node, DateRange range) {
        writeDay(node, Acc.EARLIEST, range.earliest());
        writeDay(node, Acc.LATEST, range.latest());
        range.precision()
                .ifPresent(it ->
                        graph.add(node, Acc.PRECISION, Literals.of(it.name().toLowerCase(Locale.ROOT))));
        if (range.approximate()) {
            graph.add(node, Acc.APPROXIMATE, Literals.TRUE);
        }
    }

    private void writeDay(Node node, Node property, @Nullable LocalDate day) {
        if (day != null) {
            graph.add(node, property, Literals.of(day));
        }
    }

    private void writeMeasures(Node extent, List<Measure> measures) {
        for (int i = 0; i < measures.size(); i++) {
            Measure measure = measures.get(i);
            Node node = NodeFactory.createURI(extent.getURI() + "-measure-" + (i + 1));
            graph.add(extent, Acc.MEASURE, node);
            graph.add(node, Acc.QUANTITY, Literals.of(measure.quantity()));
            graph.add(node, Acc.UNIT, TermGraph.node(measure.unit()));
            if (measure.approximate()) {
                graph.add(node, Acc.APPROXIMATE, Literals.TRUE);
            }
        }
    }
}
