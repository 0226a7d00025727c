package org.accessio.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * The register without the entries and elements that are for archivists only. A reader's report queries this and nothing
 * else, so that not even a total or a well-chosen period can give a confidential value away. It cuts the link from a
 * record to a withheld entry, so queries must reach entries through their records.
 */
final class ReadersGraph extends GraphBase {
    private static final Node CONFIDENTIAL = NodeFactory.createURI(Acc.NS + Keys.CONFIDENTIAL);
    private static final Node TRUE = NodeValue.TRUE.asNode();

    private final Graph register;
    private final Set<Node> hidden = new HashSet<>();
    private final Map<Node, Set<Node>> withheldIf = new HashMap<>();

    ReadersGraph(Graph register, Schema schema) {
        this.register = register;
        Stream.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.DEACCESSION)
                .forEach(type -> schema.elements(type).forEach(this::learn));
    }

    private void learn(Element element) {
        if (!Audience.READER.sees(element)) {
            hidden.add(element.property());
        } else if (element.kind() == Kind.ENTRY) {
            Set<Node> marks = withheldIf.computeIfAbsent(element.property(), unused -> new HashSet<>());
            element.exposure().withheldIf().forEach(it -> marks.add(NodeFactory.createURI(it)));
            element.children().forEach(this::learn);
        }
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        return register.find(pattern).filterDrop(it -> hidden.contains(it.getPredicate()) || leadsToWithheld(it));
    }

    private boolean leadsToWithheld(Triple triple) {
        Set<Node> marks = withheldIf.get(triple.getPredicate());
        Node entry = triple.getObject();
        return marks != null
                && (register.contains(entry, CONFIDENTIAL, TRUE)
                        || marks.stream().anyMatch(it -> register.contains(entry, it, Node.ANY)));
    }
}
