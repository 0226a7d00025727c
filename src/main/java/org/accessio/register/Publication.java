package org.accessio.register;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.holding.Meaning;
import org.accessio.holding.State;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The public graph: what the allow-list lets through of each public record, and the terms that those parts use. */
public final class Publication {
    /** Raise this whenever a record would get other facts. */
    private static final int FACTS_FORMAT = 1;

    private final Register register;
    private final Store store;

    Publication(Register register, Store store) {
        this.register = register;
        this.store = store;
    }

    /** Changes whenever a release changes the alignments, so that the public graph is then filled afresh. */
    static String digest() {
        return Alignments.digest() + FACTS_FORMAT;
    }

    /** A record as the public has it, read from the public graph alone. */
    public Optional<StoredRecord> find(RecordId id) {
        return store.read(() -> RecordReader.read(store.publicGraph(), id, register.setup()));
    }

    /** A record's own triples in the public graph; none if it is not public. */
    public Set<Triple> triples(RecordId id) {
        return store.read(
                () -> OwnTriples.of(store.publicGraph(), register.baseUrl().node(id)));
    }

    /** What the public has of a record, or would have if it were public. */
    public StoredRecord preview(StoredRecord record) {
        StoredRecord view = Audience.PUBLIC.view(record, register.schema());
        Entry content = store.read(() -> Contents.mapTexts(
                view.content(),
                register.schema().elements(record.type()),
                (element, text) -> Optional.of(text)
                        .filter(it -> element.kind() != Kind.LINK
                                || register.baseUrl()
                                        .idOf(it)
                                        .filter(this::isPublic)
                                        .isPresent())));
        return view.withContent(content);
    }

    /** The record's own triples that the public graph has, or would have if the record were public. */
    public Set<Triple> previewTriples(StoredRecord record) {
        RecordGraph published = new RecordGraph(preview(record), register.schema());
        Graph given = published.graph();
        sharedTriples(objects(given.find().toList())).forEach(given::add);
        Alignments.of(given).forEach(given::add);
        if (record.type().holdsMaterial()) {
            FactTriples.published(register.holdings(record, Audience.PUBLIC)).forEach(given::add);
        }
        return OwnTriples.of(given, published.root());
    }

    /** Whether a record is marked public and has arrived and, for a deaccession, its accession or resource is too. */
    public boolean isPublic(RecordId id) {
        return store.read(() -> {
            Statements statements = new Statements(store.registerGraph());
            Node node = register.baseUrl().node(id);
            return Audience.PUBLIC.sees(id.type())
                    && isMarkedAndHere(statements, node)
                    && (id.type() != RecordType.DEACCESSION
                            || statements.objects(node, Acc.REMOVED_FROM).stream()
                                    .allMatch(it -> isMarkedAndHere(statements, it)));
        });
    }

    /**
     * Brings the public graph into line with a record that was just written or deleted.
     *
     * @return whether the record appeared or vanished, which changes what is public of the records that point to it
     */
    boolean update(RecordId id, Optional<StoredRecord> record) {
        Graph graph = store.publicGraph();
        Set<Triple> before = triples(id);
        Set<Triple> after =
                record.filter(it -> isPublic(id)).map(this::previewTriples).orElse(Set.of());
        OwnTriples.replace(graph, before, after);
        Set<Node> used = objects(after);
        for (Node node : used) {
            if (isShared(node) && !graph.contains(node, Node.ANY, Node.ANY)) {
                sharedTriples(Set.of(node)).forEach(graph::add);
            }
        }
        for (Node node : objects(before)) {
            if (isShared(node) && !used.contains(node) && !graph.contains(Node.ANY, Node.ANY, node)) {
                graph.remove(node, Node.ANY, Node.ANY);
            }
        }
        return before.isEmpty() != after.isEmpty();
    }

    /** Shows a term's new labels, if the public has the term at all. */
    void updateTerm(Node term) {
        List<Triple> before = store.publicGraph().find(term, Node.ANY, Node.ANY).toList();
        if (!before.isEmpty()) {
            OwnTriples.replace(store.publicGraph(), before, sharedTriples(Set.of(term)));
        }
    }

    private boolean isMarkedAndHere(Statements statements, Node record) {
        return statements.flag(record, Acc.PUBLIC)
                && statements.objects(record, Caais.STATUS).stream()
                        .noneMatch(it -> register.terms().has(it.getURI(), Meaning.NOT_ARRIVED));
    }

    private static boolean isState(Node node) {
        return Stream.of(State.values()).anyMatch(it -> node.hasURI(it.iri()));
    }

    private boolean isShared(Node node) {
        return isState(node)
                || register.terms().get(node.getURI()).isPresent()
                || TermGraph.unit(node).isPresent();
    }

    /** What the public may know of the terms and units among these IRIs. */
    public List<Triple> sharedTriples(Set<Node> nodes) {
        List<Triple> triples = new ArrayList<>();
        for (Node node : nodes) {
            if (isState(node)) {
                register.schema().graph().find(node, Node.ANY, Node.ANY).forEach(triples::add);
            }
            register.terms()
                    .get(node.getURI())
                    .ifPresent(it -> triples.addAll(TermGraph.published(it, register.terms())));
            TermGraph.unit(node).ifPresent(it -> triples.addAll(TermGraph.triples(it, register.schema())));
        }
        return triples;
    }

    private static Set<Node> objects(Iterable<Triple> triples) {
        Set<Node> objects = new HashSet<>();
        for (Triple triple : triples) {
            if (triple.getObject().isURI()) {
                objects.add(triple.getObject());
            }
        }
        return objects;
    }
}
