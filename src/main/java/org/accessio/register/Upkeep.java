package org.accessio.register;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;

/** Changes to the whole register at once: its base URL, its shapes, and its public graph. */
public final class Upkeep {
    private static final String AUTHOR = "Accessio";

    private final Register register;
    private final Store store;
    private final Path folder;

    Upkeep(Register register, Store store, Path folder) {
        this.register = register;
        this.store = store;
        this.folder = folder;
    }

    /** Rewrites the IRI of every record and local term in one transaction. */
    public void changeBaseUrl(BaseUrl to) {
        register.batch(AUTHOR, batch -> {
            HistoryNames.set(store.historyGraph(), HistoryNames.REGISTER, HistoryNames.BASE_URL_CHOSEN, Literals.TRUE);
            return moveTo(to);
        });
    }

    /** Takes the address that a server is reached at, if nobody has chosen one and no record has an IRI yet. */
    public void suggestBaseUrl(BaseUrl address) {
        boolean open = store.read(() -> !statements().flag(HistoryNames.REGISTER, HistoryNames.BASE_URL_CHOSEN)
                && !store.registerGraph().contains(Node.ANY, Acc.VERSION, Node.ANY));
        if (open && !address.equals(register.baseUrl())) {
            register.batch(AUTHOR, batch -> moveTo(address));
        }
    }

    /** Reads the profile setting and {@code local.ttl} again. If they are refused, the old shapes stay. */
    public void reloadShapes() {
        adopt(readSchema());
    }

    /** Works out the facts and fills the public graph afresh, and tells indexes and mirrors to start again. */
    public void republish() {
        register.batch(AUTHOR, batch -> publishAll());
    }

    /** Fills the public graph afresh if a setting that it depends on has changed. */
    public void followSettings() {
        adopt(register.schema());
    }

    /** Tells indexes and mirrors to start again, as they must after a restore. */
    public void startEpoch() {
        register.change(AUTHOR, batch -> register.journal().startEpoch());
    }

    /** The records that have earlier versions, deleted ones among them. */
    public List<RecordId> idsInHistory() {
        return store.read(register.history()::ids);
    }

    Setup storedSetup() {
        Schema schema = readSchema();
        return store.read(() -> new Setup(
                statements()
                        .text(HistoryNames.REGISTER, HistoryNames.BASE_URL)
                        .map(BaseUrl::new)
                        .orElse(BaseUrl.DEFAULT),
                schema,
                TermGraph.read(store.registerGraph(), schema)));
    }

    /** Seeds new terms and republishes, unless the register was last opened with the same rules. */
    void adopt(Schema schema) {
        String rules = schema.digest() + register.publication().digest();
        if (store.read(() -> statements().text(HistoryNames.REGISTER, HistoryNames.PUBLISHED_UNDER))
                .equals(Optional.of(rules))) {
            return;
        }
        register.batch(AUTHOR, batch -> {
            rememberLocalFields(schema);
            Seeding.run(store, schema);
            register.use(new Setup(register.baseUrl(), schema, TermGraph.read(store.registerGraph(), schema)));
            HistoryNames.set(
                    store.historyGraph(),
                    HistoryNames.REGISTER,
                    HistoryNames.BASE_URL,
                    Literals.of(register.baseUrl().text()));
            HistoryNames.set(
                    store.historyGraph(), HistoryNames.REGISTER, HistoryNames.PUBLISHED_UNDER, Literals.of(rules));
            return publishAll();
        });
    }

    private Schema readSchema() {
        Path file = folder.resolve(Schema.LOCAL_FILE);
        try {
            return Schema.with(
                    register.settings().get(RegisterSettings.PROFILE),
                    Files.exists(file) ? Files.readString(file) : "");
        } catch (IOException e) {
            throw new Refusal(Messages.get("register.localUnreadable", file), e);
        }
    }

    /** The next save of a record would drop a value whose field the shapes no longer describe. */
    private void rememberLocalFields(Schema schema) {
        Set<Node> described = Arrays.stream(RecordType.values())
                .flatMap(it -> schema.elements(it).stream())
                .flatMap(it -> Stream.concat(Stream.of(it), it.children().stream()))
                .map(Element::property)
                .filter(it -> !it.getURI().startsWith(Caais.NS)
                        && !it.getURI().startsWith(Acc.NS)
                        && !it.equals(RDF.Nodes.value))
                .collect(Collectors.toSet());
        for (Node field : statements().objects(HistoryNames.REGISTER, HistoryNames.LOCAL_FIELD)) {
            if (!described.contains(field) && store.registerGraph().contains(Node.ANY, field, Node.ANY)) {
                throw new Refusal(Messages.get("register.localFieldGone", field.getURI()));
            }
        }
        described.forEach(it -> store.historyGraph().add(HistoryNames.REGISTER, HistoryNames.LOCAL_FIELD, it));
    }

    private boolean moveTo(BaseUrl to) {
        BaseUrl from = register.baseUrl();
        if (from.equals(to)) {
            return false;
        }
        Graph graph = store.registerGraph();
        List<Node> subjects = new ArrayList<>(new Statements(graph).subjects(RDF.Nodes.type, SKOS.Concept.asNode()));
        register.ids().forEach(it -> subjects.add(from.node(it)));
        for (Node subject : subjects) {
            Set<Triple> before = OwnTriples.of(graph, subject);
            OwnTriples.replace(
                    graph,
                    before,
                    before.stream()
                            .map(it -> Triple.create(
                                    move(it.getSubject(), from, to), it.getPredicate(), move(it.getObject(), from, to)))
                            .toList());
        }
        HistoryNames.set(store.historyGraph(), HistoryNames.REGISTER, HistoryNames.BASE_URL, Literals.of(to.text()));
        register.use(new Setup(to, register.schema(), TermGraph.read(graph, register.schema())));
        return publishAll();
    }

    private static Node move(Node node, BaseUrl from, BaseUrl to) {
        return node.isURI() ? NodeFactory.createURI(from.move(node.getURI(), to)) : node;
    }

    private boolean publishAll() {
        store.publicGraph().clear();
        register.facts().forgetReaders();
        register.journal().startEpoch();
        for (RecordId id : RecordType.TARGETS_FIRST.stream()
                .flatMap(type -> register.ids(type).stream())
                .toList()) {
            if (id.type().holdsMaterial() || register.publication().isPublic(id)) {
                StoredRecord record = register.get(id);
                register.facts().update(record);
                publish(record);
            }
        }
        return true;
    }

    /** A part takes its holder from what it is part of, which may come later. */
    private void publish(StoredRecord record) {
        if (register.publication().triples(record.id()).isEmpty()) {
            record.content()
                    .text(Keys.PART_OF)
                    .flatMap(register::find)
                    .filter(it -> !it.type().holdsMaterial())
                    .ifPresent(this::publish);
            register.publication().update(record.id(), Optional.of(record));
        }
    }

    private Statements statements() {
        return new Statements(store.historyGraph());
    }
}
