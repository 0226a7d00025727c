package org.accessio.catalogue;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Holders;
import org.accessio.register.Journal;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** The published records. Every answer is read from the public graph alone. */
public final class Catalogue {
    public static final List<RecordType> TYPES =
            Arrays.stream(RecordType.values()).filter(Audience.PUBLIC::sees).toList();

    private final Register register;
    private final Map<RecordType, Census> censuses = new ConcurrentHashMap<>();

    /** Listing a type reads all of it, and anyone may ask, so the list is kept until the next save. */
    private record Census(Journal.Position position, List<RecordId> ids) {}

    public Catalogue(Register register) {
        this.register = register;
    }

    public Words title() {
        String archive = register.settings().get(RegisterSettings.REPOSITORY);
        return archive.isEmpty() ? Messages.get("catalogue.title") : Messages.get("catalogue.titleOf", archive);
    }

    public Optional<String> contact() {
        return Optional.of(register.settings().get(CatalogueSettings.CONTACT)).filter(it -> !it.isEmpty());
    }

    /** The name of the repository that holds a public record; empty if it has none. */
    public String holderOf(RecordId id) {
        Holders holders = register.publication().holders();
        return register.read(
                () -> holders.published(id).flatMap(holders::nameOf).orElse(""));
    }

    public Optional<Licence> licence() {
        return Optional.of(register.settings().get(CatalogueSettings.LICENCE))
                .filter(it -> !it.isEmpty())
                .map(Licence::new);
    }

    public Optional<PublicRecord> find(RecordId id) {
        return register.read(() -> register.publication().find(id).map(record -> {
            Node node = NodeFactory.createURI(record.iri());
            List<Triple> links = linkElements()
                    .map(Element::property)
                    .distinct()
                    .flatMap(property -> graph().find(Node.ANY, property, node).toList().stream())
                    .toList();
            Collection<Triple> own = register.publication().triples(id);
            return assemble(
                    record,
                    Stream.of(own.stream(), termsOf(own), roles(node))
                            .flatMap(it -> it)
                            .toList(),
                    links);
        }));
    }

    /** What the public graph says of a term or a repository; nothing unless a public record uses it. */
    public Optional<Graph> term(String iri) {
        List<Triple> triples = register.read(() ->
                graph().find(NodeFactory.createURI(iri), Node.ANY, Node.ANY).toList());
        return triples.isEmpty() ? Optional.empty() : Optional.of(graphOf(triples.stream()));
    }

    /** The public records of a type, in an order that stays the same from one call to the next. */
    public List<RecordId> ids(RecordType type) {
        return register.read(() -> {
            Journal.Position now = register.journal().position();
            return censuses.compute(
                            type,
                            (unused, kept) ->
                                    kept != null && kept.position().equals(now) ? kept : new Census(now, list(type)))
                    .ids();
        });
    }

    private List<RecordId> list(RecordType type) {
        return new Statements(graph())
                .subjects(RDF.Nodes.type, NodeFactory.createURI(type.classIri())).stream()
                        .flatMap(it -> register.baseUrl().idOf(it.getURI()).stream())
                        .sorted(Comparator.comparing(RecordId::id))
                        .toList();
    }

    Register register() {
        return register;
    }

    List<RecordId> ids() {
        return register.read(() -> Stream.of(RecordType.values())
                .flatMap(type -> ids(type).stream())
                .toList());
    }

    /** The statements about the terms and units that some triples use. */
    Stream<Triple> termsOf(Collection<Triple> triples) {
        return sharedNodes(triples).flatMap(it -> graph().find(it, Node.ANY, Node.ANY).toList().stream());
    }

    /** The IRIs among the objects that are neither records nor their entries. */
    Stream<Node> sharedNodes(Collection<Triple> triples) {
        return triples.stream()
                .map(Triple::getObject)
                .filter(Node::isURI)
                .distinct()
                .filter(it -> register.baseUrl()
                        .idOf(it.getURI().replaceFirst("#.*", ""))
                        .isEmpty());
    }

    PublicRecord assemble(StoredRecord record, Collection<Triple> statements, List<Triple> links) {
        return new PublicRecord(
                record,
                graphOf(Stream.concat(statements.stream(), links.stream())),
                links.stream()
                        .flatMap(it -> register.baseUrl().ownerOf(it.getSubject()).stream())
                        .distinct()
                        .sorted(Comparator.comparing(RecordId::path))
                        .toList());
    }

    /** What an agent created or gave. */
    private Stream<Triple> roles(Node agent) {
        return Stream.of(Acc.CREATED_BY, Acc.GIVEN_BY, NodeFactory.createURI(Prefixes.RICO + "hasCreator"))
                .filter(unused -> agent.getURI().contains("/agents/"))
                .flatMap(it -> graph().find(Node.ANY, it, agent).toList().stream());
    }

    private Stream<Element> linkElements() {
        return TYPES.stream()
                .flatMap(type -> register.schema().elements(type).stream())
                .flatMap(it -> Stream.<Element>concat(Stream.of(it), it.children().stream()))
                .filter(it -> it.kind() == Kind.LINK);
    }

    private static Graph graphOf(Stream<Triple> triples) {
        Graph graph = GraphMemFactory.createDefaultGraph();
        triples.forEach(graph::add);
        return graph;
    }

    private Graph graph() {
        return register.store().publicGraph();
    }
}
