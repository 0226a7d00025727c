package org.accessio.exchange.exporting;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.BaseUrl;
import org.accessio.register.Holders;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredFacts;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.register.Terms;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;

/** The selected records as one audience may see them. Make and use it inside one read transaction. */
final class Snapshot {
    private static final Set<Node> BOOKKEEPING =
            Set.of(Acc.VERSION, Acc.SAVED_AT, Acc.SAVED_ON, Acc.SAVED_BY, Acc.NUMBER_KEY, Acc.NEEDS_ATTENTION);

    private final Register register;
    private final Audience audience;
    private final Graph graph;
    private final BaseUrl base;
    private final Schema schema;
    private final Terms terms;
    private final boolean complete;
    private final Map<RecordType, List<RecordId>> ids = new EnumMap<>(RecordType.class);
    private final Set<String> shared = new TreeSet<>();

    /**
     * Finds the records.
     *
     * @param types those wanted, or none for all
     * @param listed the records of a filtered list in its order, of which some may have gone since
     */
    Snapshot(Register register, Audience audience, List<RecordType> types, Optional<List<RecordId>> listed) {
        this.register = register;
        this.audience = audience;
        graph = audience == Audience.PUBLIC
                ? register.store().publicGraph()
                : register.store().registerGraph();
        base = register.baseUrl();
        schema = register.schema();
        terms = register.terms();
        complete = audience == Audience.STAFF && types.isEmpty() && listed.isEmpty();
        for (RecordType type : RecordType.values()) {
            if ((audience.sees(type) || audience == Audience.PUBLIC) && (types.isEmpty() || types.contains(type))) {
                ids.put(
                        type,
                        listed.map(all -> all.stream()
                                        .filter(id -> id.type() == type
                                                && graph.contains(node(base.iri(id)), RDF.Nodes.type, Node.ANY))
                                        .toList())
                                .orElseGet(() -> NumberOrder.all(type, graph, base, schema)));
            }
        }
    }

    Schema schema() {
        return schema;
    }

    Terms terms() {
        return terms;
    }

    boolean isForStaff() {
        return audience == Audience.STAFF;
    }

    /** Whether this is the whole register, with nothing hidden. */
    boolean isComplete() {
        return complete;
    }

    /** The types of which there are records; if there are none at all, the first that was asked for. */
    List<RecordType> types() {
        List<RecordType> present =
                ids.keySet().stream().filter(it -> !ids(it).isEmpty()).toList();
        return present.isEmpty() ? List.of(ids.keySet().stream().findFirst().orElse(RecordType.ACCESSION)) : present;
    }

    List<RecordId> ids(RecordType type) {
        return ids.getOrDefault(type, List.of());
    }

    boolean sees(Element element) {
        return audience.sees(element);
    }

    boolean hasAttachments() {
        return audience == Audience.STAFF
                && schema.element(RecordType.ACCESSION, Keys.ATTACHMENT)
                        .filter(it -> graph.contains(Node.ANY, it.property(), Node.ANY))
                        .isPresent();
    }

    StoredRecord record(RecordId id) {
        StoredRecord record = find(id).orElseThrow(Snapshot::overtaken);
        use(record.content(), schema.elements(id.type()));
        return record;
    }

    /** The record that a link leads to, whether or not it is selected. */
    Optional<StoredRecord> linked(String iri) {
        return base.idOf(iri)
                .filter(it -> audience.sees(it.type()) || audience == Audience.PUBLIC)
                .flatMap(this::find);
    }

    /** A record's own triples, without those that only say when and how it was saved here. */
    List<Triple> triples(RecordId id) {
        Collection<Triple> own = switch (audience) {
            case PUBLIC -> register.publication().triples(id);
            case READER -> register.graphOf(record(id)).find().toList();
            case STAFF -> register.triples(id);
        };
        List<Triple> triples = own.stream()
                .filter(it -> audience == Audience.PUBLIC
                        || !(BOOKKEEPING.contains(it.getPredicate()) || StoredFacts.isFact(it)))
                .toList();
        for (Triple triple : triples) {
            Node object = triple.getObject();
            if (object.isURI()
                    && (object.getURI().startsWith(KnownTerms.NS)
                            || object.getURI().startsWith(base.text() + Holders.PATH)
                            || terms.get(object.getURI()).isPresent())) {
                shared.add(object.getURI());
            }
        }
        return triples;
    }

    /** The triples about the terms and units that the records so far have used. */
    List<Triple> sharedTriples() {
        Set<Node> nodes = Stream.concat(shared.stream(), ownTerms().stream().map(Term::iri))
                .map(Snapshot::node)
                .collect(Collectors.toSet());
        return audience == Audience.READER
                ? register.publication().sharedTriples(nodes)
                : nodes.stream()
                        .flatMap(it -> graph.find(it, Node.ANY, Node.ANY).toList().stream())
                        .toList();
    }

    /**
     * The terms that another register would not know by their labels: local and renamed ones. A label can name a donor, so
     * anything short of the complete register has only those that its records have used so far.
     */
    List<Term> ownTerms() {
        Statements shipped = new Statements(schema.graph());
        return terms.all().stream()
                .filter(it -> it.mergedInto() == null && (complete || shared.contains(it.iri())))
                .filter(it ->
                        !shipped.words(node(it.iri()), SKOS.prefLabel.asNode()).equals(Optional.of(it.label())))
                .map(it -> audience == Audience.STAFF
                        ? it
                        : new Term(it.iri(), it.list(), it.label(), List.of(), false, Set.of(), null))
                .sorted(Comparator.comparing(Term::list)
                        .thenComparing(it -> it.label().english()))
                .toList();
    }

    /** The base URL and the shapes are held in memory, so the transaction does not keep them still. */
    void confirm() {
        if (!base.equals(register.baseUrl()) || !schema.equals(register.schema())) {
            throw overtaken();
        }
    }

    private Optional<StoredRecord> find(RecordId id) {
        return audience == Audience.PUBLIC
                ? register.publication().find(id)
                : register.find(id).map(it -> audience.view(it, schema));
    }

    private void use(Entry content, List<Element> elements) {
        for (Element element : elements) {
            if (element.kind() == Kind.ENTRY) {
                content.entries(element.key()).forEach(it -> use(it, element.children()));
            } else if (element.kind() == Kind.TERM) {
                content.texts(element.key())
                        .forEach(it -> shared.add(
                                terms.get(it).orElseThrow(Snapshot::overtaken).iri()));
            }
        }
    }

    private static Refusal overtaken() {
        return new Refusal(Messages.get("export.overtaken"));
    }

    private static Node node(String iri) {
        return NodeFactory.createURI(iri);
    }
}
