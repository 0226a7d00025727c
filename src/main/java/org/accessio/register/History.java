package org.accessio.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
        return store.read(() -> statements().objects(Internal.node(id), Internal.SNAPSHOT).stream()
                .map(it -> version(id, RecordJson.parse(it.getLiteralLexicalForm())))
                .sorted(Comparator.comparingLong(StoredRecord::version))
                .toList());
    }

    public Optional<Deletion> deletion(RecordId id) {
        return store.read(() -> statements()
                .text(Internal.node(id), Internal.DELETION)
                .map(RecordJson::parse)
                .map(json -> new Deletion(
                        earlierVersions(id).getLast(),
                        Instant.parse(json.path("at").asText()),
                        json.path("by").asText(),
                        json.path("reason").asText())));
    }

    /** Every deleted record, latest first. */
    public List<Deletion> deletions() {
        return deletions(Internal.DELETION, Node.ANY);
    }

    /** The deaccessions that were withdrawn from an accession or resource, latest first. */
    public List<Deletion> withdrawnFrom(RecordId id) {
        return deletions(Internal.WITHDRAWN_FROM, Internal.node(id));
    }

    private List<Deletion> deletions(Node property, Node value) {
        return store.read(() -> statements().subjects(property, value).stream()
                .flatMap(it -> Internal.idOf(it).flatMap(this::deletion).stream())
                .sorted(Comparator.comparing(Deletion::at).reversed())
                .toList());
    }

    /** Whether any earlier version has this text. It reads them all. */
    boolean mentions(String text) {
        try (Stream<Triple> versions = graph().stream(Node.ANY, Internal.SNAPSHOT, Node.ANY)) {
            return versions.anyMatch(
                    it -> it.getObject().getLiteralLexicalForm().contains(text));
        }
    }

    /** The records that have a past. */
    List<RecordId> ids() {
        return statements().subjects(Internal.SNAPSHOT, Node.ANY).stream()
                .distinct()
                .flatMap(it -> Internal.idOf(it).stream())
                .toList();
    }

    /** Keeps a version that is being replaced. The new one holds all of its 7.2 entries. */
    void keep(StoredRecord replaced) {
        snapshot(replaced.withContent(replaced.content().without(Keys.CREATION_OR_REVISION)));
    }

    void keepDeleted(Deletion deletion) {
        StoredRecord last = deletion.last();
        Node node = Internal.node(last.id());
        snapshot(last);
        noteDeletion(deletion);
        last.content()
                .text(Keys.REMOVED_FROM)
                .flatMap(register.baseUrl()::idOf)
                .ifPresent(it -> graph().add(node, Internal.WITHDRAWN_FROM, Internal.node(it)));
        holdNumbers(last);
    }

    private void holdNumbers(StoredRecord last) {
        Node node = Internal.node(last.id());
        graph().remove(node, Internal.HELD_NUMBER, Node.ANY);
        graph().remove(node, Internal.HELD_IN, Node.ANY);
        Numbers.of(last).forEach(it -> graph().add(node, Internal.HELD_NUMBER, Literals.of(it.key())));
        last.content().text(Keys.REPOSITORY).ifPresent(it -> graph().add(node, Internal.HELD_IN, Literals.of(it)));
    }

    /** Notes that a deleted record is in the register again. */
    void revive(RecordId id) {
        for (Node property :
                List.of(Internal.DELETION, Internal.WITHDRAWN_FROM, Internal.HELD_NUMBER, Internal.HELD_IN)) {
            graph().remove(Internal.node(id), property, Node.ANY);
        }
    }

    void forget(RecordId id) {
        revive(id);
        graph().remove(Internal.node(id), Internal.SNAPSHOT, Node.ANY);
    }

    /** Changes a record's past, for an erasure. Gives whether anything changed. */
    boolean rewrite(RecordId id, UnaryOperator<Entry> content, UnaryOperator<String> reason) {
        Optional<Deletion> before = deletion(id);
        Optional<Deletion> after =
                before.map(it -> new Deletion(it.last(), it.at(), it.by(), reason.apply(it.reason())));
        List<StoredRecord> versions = earlierVersions(id);
        List<StoredRecord> changed = versions.stream()
                .map(it -> it.withContent(content.apply(it.content())))
                .toList();
        if (changed.equals(versions) && after.equals(before)) {
            return false;
        }
        graph().remove(Internal.node(id), Internal.SNAPSHOT, Node.ANY);
        changed.forEach(this::snapshot);
        after.ifPresent(it -> {
            noteDeletion(it);
            holdNumbers(changed.getLast());
        });
        return true;
    }

    private void noteDeletion(Deletion deletion) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("at", deletion.at().toString())
                .put("by", deletion.by())
                .put("reason", deletion.reason());
        Internal.set(graph(), Internal.node(deletion.last().id()), Internal.DELETION, Literals.of(json.toString()));
    }

    private void snapshot(StoredRecord version) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", version.version())
                .put("savedAt", version.savedAt().toString())
                .put("savedBy", version.savedBy())
                .put("base", register.baseUrl().text());
        json.set("content", RecordJson.verbatim(version.content()));
        json.set("readings", ReadingsJson.write(version.readings(), version.content()));
        graph().add(Internal.node(version.id()), Internal.SNAPSHOT, Literals.of(json.toString()));
    }

    private StoredRecord version(RecordId id, JsonNode json) {
        BaseUrl then = new BaseUrl(json.path("base").asText());
        BaseUrl now = register.baseUrl();
        Entry content = Contents.mapTexts(
                RecordJson.read(json.path("content")),
                register.schema().elements(id.type()),
                (element, text) -> Optional.of(Contents.isReference(element) ? then.move(text, now) : text));
        return new StoredRecord(
                id,
                now.iri(id),
                json.path("version").asLong(),
                Instant.parse(json.path("savedAt").asText()),
                json.path("savedBy").asText(),
                content,
                ReadingsJson.read(json.path("readings")));
    }

    private Graph graph() {
        return store.historyGraph();
    }

    private Statements statements() {
        return new Statements(graph());
    }
}
