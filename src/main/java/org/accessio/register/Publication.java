package org.accessio.register;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.holding.Meaning;
import org.accessio.holding.State;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;

/** The public graph: what the allow-list lets through of each public record, and the terms that those parts use. */
public final class Publication {
    /** Raise this whenever a record would get other facts or links. */
    private static final int FORMAT = 3;

    private final Register register;
    private final Store store;
    private final Holders holders;
    private final PublicStamps stamps;

    Publication(Register register, Store store) {
        this.register = register;
        this.store = store;
        this.holders = new Holders(register);
        this.stamps = new PublicStamps(register);
    }

    /** Changes with a release or a setting that changes what is published, so that the public graph is then filled afresh. */
    String digest() {
        return DigestUtils.sha256Hex(String.join(
                "\n",
                Alignments.digest() + FORMAT,
                register.repositoryNames().basis(),
                register.settings().text(RegisterSettings.PUBLISH_SOURCES),
                register.settings().text(RegisterSettings.IDENTIFIERS),
                register.settings().text(RegisterSettings.CURRENCY)));
    }

    public boolean isEmpty() {
        return store.read(() -> store.publicGraph().isEmpty());
    }

    public Holders holders() {
        return holders;
    }

    public PublicStamps stamps() {
        return stamps;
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

    /** Whether the public graph says that a record's material is gone. */
    public boolean isGone(RecordId id) {
        return store.read(() -> store.publicGraph()
                .contains(register.baseUrl().node(id), Acc.STATE, NodeFactory.createURI(State.GONE.iri())));
    }

    /** What the public has of a record, or would have if it were public. */
    public StoredRecord preview(StoredRecord record) {
        Entry view = Audience.PUBLIC.view(record, register.schema()).content();
        Entry named = view.with(
                Keys.SOURCE,
                view.entries(Keys.SOURCE).stream()
                        .filter(register.settings().get(RegisterSettings.PUBLISH_SOURCES))
                        .toList());
        return record.withContent(store.read(() -> Contents.mapTexts(
                named,
                register.schema().elements(record.type()),
                (element, text) -> Optional.of(text)
                        .filter(it -> element.kind() != Kind.LINK
                                || register.baseUrl()
                                        .idOf(it)
                                        .filter(this::isPublic)
                                        .isPresent()))));
    }

    /** The record's own triples that the public graph has, or would have if the record were public. */
    public Set<Triple> previewTriples(StoredRecord record) {
        return store.read(() -> dated(record.id(), statements(record)));
    }

    private Set<Triple> statements(StoredRecord record) {
        StoredRecord shown = preview(record);
        RecordGraph published = new RecordGraph(shown, register.schema());
        Graph given = published.graph();
        sharedTriples(objects(given.find().toList())).forEach(given::add);
        Alignments.of(given).forEach(given::add);
        OutsideLinks.of(shown).forEach(given::add);
        if (record.type().holdsMaterial()) {
            FactTriples.published(register.holdings(record, Audience.PUBLIC), shown, register.terms())
                    .forEach(given::add);
        }
        if (record.type() != RecordType.AGENT && record.type() != RecordType.DEACCESSION) {
            published.add(Holders.HOLDER, holders.of(shown));
        }
        return OwnTriples.of(given, published.root());
    }

    private Set<Triple> dated(RecordId id, Set<Triple> statements) {
        stamps.of(id)
                .filter(it -> !it.withdrawn())
                .ifPresent(it -> statements.add(
                        Triple.create(register.baseUrl().node(id), DCTerms.modified.asNode(), Literals.of(it.at()))));
        return statements;
    }

    /** Whether a record is marked public and may be so and, for a deaccession, its accession or resource is too. */
    public boolean isPublic(RecordId id) {
        return store.read(() -> {
            Statements statements = new Statements(store.registerGraph());
            Node node = register.baseUrl().node(id);
            return mayBeShown(statements, node)
                    && (id.type() != RecordType.DEACCESSION
                            || statements.objects(node, Acc.REMOVED_FROM).stream()
                                    .allMatch(it -> mayBeShown(statements, it)));
        });
    }

    /** An anonymous agent is never public, and nor is material that has not arrived. */
    private boolean mayBeShown(Statements statements, Node record) {
        return statements.flag(record, Acc.PUBLIC)
                && !statements.flag(record, Acc.ANONYMOUS)
                && statements.objects(record, Caais.STATUS).stream()
                        .noneMatch(it -> register.terms().has(it.getURI(), Meaning.NOT_ARRIVED));
    }

    /**
     * Brings the public graph into line with a record that was just written or deleted.
     *
     * @return whether it appeared, vanished or changed holder, which changes what is public of the records that point to it
     */
    boolean update(RecordId id, Optional<StoredRecord> record) {
        Graph graph = store.publicGraph();
        Set<Triple> before = triples(id);
        Set<Triple> after =
                record.filter(it -> isPublic(id)).map(this::statements).orElseGet(HashSet::new);
        Set<Node> used = objects(after);
        Set<Node> wereUsed = objects(before);
        Set<Triple> covered = new HashSet<>(after);
        for (Node node : used.stream().filter(this::isShared).toList()) {
            List<Triple> about = holders.isHolder(node)
                    ? holders.describe(node, record.flatMap(it -> it.content().text(Keys.REPOSITORY)))
                    : sharedTriples(Set.of(node));
            covered.addAll(about);
            if (!graph.contains(node, Node.ANY, Node.ANY)) {
                about.forEach(graph::add);
            }
        }
        Optional<Node> holder = used.stream().filter(holders::isHolder).findFirst();
        if (stamps.note(
                id,
                covered,
                holder.or(() -> record.flatMap(it -> it.content().text(Keys.REMOVED_FROM))
                                .flatMap(register.baseUrl()::idOf)
                                .flatMap(holders::published))
                        .map(Holders::key))) {
            Stream.concat(used.stream(), wereUsed.stream())
                    .flatMap(it -> register.baseUrl().idOf(it.getURI()).stream())
                    .distinct()
                    .filter(it -> !it.equals(id))
                    .forEach(stamps::noteLinked);
        }
        OwnTriples.replace(graph, before, dated(id, after));
        for (Node node : wereUsed) {
            if (isShared(node) && !used.contains(node) && !graph.contains(Node.ANY, Node.ANY, node)) {
                graph.remove(node, Node.ANY, Node.ANY);
            }
        }
        return before.isEmpty() != after.isEmpty()
                || holder.filter(it -> !wereUsed.contains(it)).isPresent();
    }

    /** Shows a term's new labels, if the public has the term at all. */
    void updateTerm(Node term) {
        List<Triple> before = store.publicGraph().find(term, Node.ANY, Node.ANY).toList();
        if (!before.isEmpty()) {
            OwnTriples.replace(store.publicGraph(), before, sharedTriples(Set.of(term)));
        }
    }

    private static boolean isState(Node node) {
        return node.getURI().startsWith(KnownTerms.NS)
                && Stream.of(State.values()).anyMatch(it -> node.hasURI(it.iri()));
    }

    private boolean isShared(Node node) {
        return isState(node)
                || holders.isHolder(node)
                || register.terms().get(node.getURI()).isPresent()
                || TermGraph.unit(node).isPresent();
    }

    /** What the public may know of the terms, units and repositories among these IRIs. */
    public List<Triple> sharedTriples(Set<Node> nodes) {
        List<Triple> triples = new ArrayList<>();
        for (Node node : nodes) {
            if (isState(node)) {
                register.schema().graph().find(node, Node.ANY, Node.ANY).forEach(triples::add);
            } else if (holders.isHolder(node)) {
                triples.addAll(holders.describe(node, Optional.empty()));
            }
            register.terms()
                    .get(node.getURI())
                    .ifPresent(it -> triples.addAll(TermGraph.published(it, register.terms())));
            TermGraph.unit(node).ifPresent(it -> triples.addAll(TermGraph.triples(it, register.schema())));
        }
        triples.addAll(Alignments.ofTerms(triples));
        return triples;
    }

    private static Set<Node> objects(Collection<Triple> triples) {
        return triples.stream().map(Triple::getObject).filter(Node::isURI).collect(Collectors.toSet());
    }
}
