package org.accessio.register;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.accessio.change.Difference;
import org.accessio.change.Spot;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * The earlier versions of records, and the deleted records. Each version is one JSON literal, so that it takes one
 * triple and no query over the register can count it by mistake. It is for archivists only.
 */
public final class History {
    private final Register register;
    private final Store store;

    /** A record that is no longer in the register, with its last version. */
    public record Deletion(StoredRecord last, Instant at, String by, String reason) {}

    History(Register register, Store store) {
        this.register = register;
        this.store = store;
    }

    /** The versions that were replaced or deleted, oldest first. Only a deleted one keeps its 7.2 entries. */
    public List<StoredRecord> earlierVersions(RecordId id) {
        return kept(id).stream().map(Version::record).toList();
    }

    /** Every version of a record, deleted or not, oldest first. */
    public List<Version> versions(RecordId id) {
        return store.read(() -> Stream.concat(kept(id).stream(), register.find(id).map(Version::of).stream())
                .toList());
    }

    /** One version, whether it is in the register now or was replaced or deleted. */
    public Optional<Version> version(RecordId id, long number) {
        return store.read(() -> statements()
                .text(HistoryNames.node(id), HistoryNames.version(number))
                .map(it -> VersionJson.read(id, it, register))
                .or(() -> register.find(id).filter(it -> it.version() == number).map(Version::of)));
    }

    /** The version that has this {@link Version#stamp}. */
    public Optional<Version> stamped(RecordId id, String stamp) {
        return version(id, Version.numberIn(stamp)).filter(it -> it.stamp().equals(stamp));
    }

    /** The record as it is, or as it was when it was deleted. */
    public Optional<StoredRecord> latest(RecordId id) {
        return store.read(() -> register.find(id).or(() -> deletion(id).map(Deletion::last)));
    }

    /** Whether the record was deleted or erased. */
    public boolean isGone(RecordId id) {
        return store.read(() -> graph().contains(HistoryNames.node(id), HistoryNames.DELETION, Node.ANY)
                || graph().contains(HistoryNames.node(id), HistoryNames.ERASED, Node.ANY));
    }

    private List<Version> kept(RecordId id) {
        return store.read(() -> graph()
                .find(HistoryNames.node(id), Node.ANY, Node.ANY)
                .filterKeep(it -> HistoryNames.isVersion(it.getPredicate()))
                .toList()
                .stream()
                .map(it -> VersionJson.read(id, it.getObject().getLiteralLexicalForm(), register))
                .sorted(Comparator.comparingLong(Version::number))
                .toList());
    }

    public Optional<Deletion> deletion(RecordId id) {
        return store.read(() -> statements()
                .text(HistoryNames.node(id), HistoryNames.DELETION)
                .map(RecordJson::parse)
                .map(json -> new Deletion(
                        version(id, json.path("version").asLong()).orElseThrow().record(),
                        Instant.parse(json.path("at").asText()),
                        json.path("by").asText(),
                        json.path("reason").asText())));
    }

    /** Every deleted record, latest first. */
    public List<Deletion> deletions() {
        return deletions(HistoryNames.DELETION, Node.ANY);
    }

    /** The deaccessions that were withdrawn from an accession or resource, latest first. */
    public List<Deletion> withdrawnFrom(RecordId id) {
        return deletions(HistoryNames.WITHDRAWN_FROM, HistoryNames.node(id));
    }

    private List<Deletion> deletions(Node property, Node value) {
        return store.read(() -> statements().subjects(property, value).stream()
                .flatMap(it -> HistoryNames.idOf(it).flatMap(this::deletion).stream())
                .sorted(Comparator.comparing(Deletion::at).reversed())
                .toList());
    }

    /** Whether any earlier version has this text. It reads them all. */
    boolean mentions(String text) {
        try (Stream<Triple> all = graph().stream()) {
            return all.anyMatch(it -> HistoryNames.isVersion(it.getPredicate())
                    && it.getObject().getLiteralLexicalForm().contains(text));
        }
    }

    /** The records that have a past. */
    List<RecordId> ids() {
        return statements().subjects(HistoryNames.version(1), Node.ANY).stream()
                .flatMap(it -> HistoryNames.idOf(it).stream())
                .toList();
    }

    /** Keeps a version that is being replaced. The new one holds all of its 7.2 entries. */
    void keep(Version replaced) {
        put(replaced.with(replaced.record().content().without(Keys.CREATION_OR_REVISION)));
    }

    void keepDeleted(Deletion deletion) {
        StoredRecord last = deletion.last();
        Node node = HistoryNames.node(last.id());
        put(Version.of(last));
        noteDeletion(deletion);
        last.content()
                .text(Keys.REMOVED_FROM)
                .flatMap(register.baseUrl()::idOf)
                .ifPresent(it -> graph().add(node, HistoryNames.WITHDRAWN_FROM, HistoryNames.node(it)));
        holdNumbers(last);
    }

    private void holdNumbers(StoredRecord last) {
        Node node = HistoryNames.node(last.id());
        graph().remove(node, HistoryNames.HELD_NUMBER, Node.ANY);
        graph().remove(node, HistoryNames.HELD_IN, Node.ANY);
        Numbers.of(last).forEach(it -> graph().add(node, HistoryNames.HELD_NUMBER, Literals.of(it.key())));
        last.content().text(Keys.REPOSITORY).ifPresent(it -> graph().add(node, HistoryNames.HELD_IN, Literals.of(it)));
    }

    /** Notes that a deleted record is in the register again. */
    void revive(RecordId id) {
        for (Node property : List.of(
                HistoryNames.DELETION, HistoryNames.WITHDRAWN_FROM, HistoryNames.HELD_NUMBER, HistoryNames.HELD_IN)) {
            graph().remove(HistoryNames.node(id), property, Node.ANY);
        }
    }

    void forget(RecordId id) {
        revive(id);
        graph().find(HistoryNames.node(id), Node.ANY, Node.ANY)
                .filterKeep(it -> HistoryNames.isVersion(it.getPredicate()))
                .toList()
                .forEach(graph()::delete);
    }

    void noteErased(RecordId id) {
        graph().add(HistoryNames.node(id), HistoryNames.ERASED, Literals.TRUE);
    }

    /** Changes a record's past, for an erasure. Gives whether anything changed. */
    boolean rewrite(RecordId id, UnaryOperator<Entry> content, UnaryOperator<String> reason) {
        Optional<Deletion> before = deletion(id);
        Optional<Deletion> after =
                before.map(it -> new Deletion(it.last(), it.at(), it.by(), reason.apply(it.reason())));
        List<Version> versions = kept(id);
        List<Version> changed =
                versions.stream().map(it -> rewritten(it, content)).toList();
        if (changed.equals(versions) && after.equals(before)) {
            return false;
        }
        changed.forEach(this::put);
        after.ifPresent(it -> {
            noteDeletion(it);
            holdNumbers(changed.getLast().record());
        });
        return true;
    }

    private void noteDeletion(Deletion deletion) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", deletion.last().version())
                .put("at", deletion.at().toString())
                .put("by", deletion.by())
                .put("reason", deletion.reason());
        HistoryNames.set(
                graph(), HistoryNames.node(deletion.last().id()), HistoryNames.DELETION, Literals.of(json.toString()));
    }

    void put(Version version) {
        HistoryNames.set(
                graph(),
                HistoryNames.node(version.record().id()),
                HistoryNames.version(version.number()),
                Literals.of(VersionJson.write(version, register.baseUrl())));
    }

    /** The version after an erasure, which remembers the places that changed and nothing of what stood there. */
    Version rewritten(Version version, UnaryOperator<Entry> change) {
        StoredRecord before = version.record();
        Entry after = change.apply(before.content());
        Set<Spot> erased = new HashSet<>(version.erased());
        Difference.between(before.content(), after, register.schema().elements(before.type()))
                .forEach(it -> erased.add(it.spot()));
        return new Version(before.withContent(after), version.trail(), erased);
    }

    private Graph graph() {
        return store.historyGraph();
    }

    private Statements statements() {
        return new Statements(graph());
    }
}
