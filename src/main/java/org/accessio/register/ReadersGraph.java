package org.accessio.register;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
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
    private static final Set<Node> OF_AMOUNTS = Set.of(
            Acc.QUANTITY,
            Acc.UNIT,
            Acc.APPROXIMATE,
            Acc.COUNTS_FROM,
            Acc.BASIS,
            Acc.RESTRICTED_FROM,
            Acc.RESTRICTED_UNTIL,
            Acc.DUE_ON,
            Acc.VALUATION_TYPE,
            Acc.AMOUNT,
            Acc.CURRENCY);
    private static final Node TRUE = NodeValue.TRUE.asNode();

    private final Graph register;
    private final Graph readersFacts;
    private final Set<Node> readOtherwise;
    private final Set<Node> hidden = new HashSet<>(StoredFacts.FOR_RESEARCHERS);
    private final Map<Node, Set<Node>> withheldIf = new HashMap<>();

    ReadersGraph(Graph register, Graph readersFacts, Schema schema) {
        this.readersFacts = readersFacts;
        this.readOtherwise = Set.copyOf(new Statements(readersFacts).subjects(HistoryNames.READ_OTHERWISE, Node.ANY));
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
        Node property = pattern.getPredicate();

        ExtendedIterator<Triple> found =
                register.find(pattern).filterDrop(it -> hidden.contains(it.getPredicate()) || leadsToWithheld(it));
        return readOtherwise.isEmpty()
                        || (property.isConcrete()
                                && !StoredFacts.PROPERTIES.contains(property)
                                && !OF_AMOUNTS.contains(property))
                ? found
                : found.filterDrop(this::isReadOtherwise)
                        .andThen(readersFacts.find(pattern).filterKeep(this::isReadOtherwise));
    }

    private boolean isReadOtherwise(Triple triple) {
        String subject = triple.getSubject().getURI();
        int hash = subject.indexOf('#');
        return readOtherwise.contains(
                        hash < 0 ? triple.getSubject() : NodeFactory.createURI(subject.substring(0, hash)))
                && StoredFacts.isFact(triple);
    }

    private boolean leadsToWithheld(Triple triple) {
        Set<Node> marks = withheldIf.get(triple.getPredicate());
        Node entry = triple.getObject();
        return marks != null
                && (register.contains(entry, CONFIDENTIAL, TRUE)
                        || marks.stream().anyMatch(it -> register.contains(entry, it, Node.ANY)));
    }
}
