package org.accessio.register;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.change.EntryIds;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Statements;
import org.accessio.store.DataFolder;
import org.accessio.store.Settings;
import org.accessio.store.Store;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * Brings the records of data format 1, which knew entries by their place alone, to format 2. The entries that were
 * published keep the numbers that the public saw. All others get random ids, so that no gap gives them away.
 */
public final class FormatOne {
    private static final Node SNAPSHOT = NodeFactory.createURI("urn:accessio:snapshot");
    private static final Pattern ENTRY_IRI = Pattern.compile("([^#]+#[^#]+?-\\d+)(-measure-\\d+)?");

    private final Register register;
    private final Graph history;

    private FormatOne(Register register) {
        this.register = register;
        this.history = register.store().historyGraph();
    }

    /**
     * Call it in a write transaction. It does nothing to a dataset that it has migrated already.
     *
     * @param then more work for the same transaction, on the migrated register
     */
    public static void migrate(Store store, DataFolder folder, Consumer<Register> then) {
        if (store.historyGraph().contains(HistoryNames.REGISTER, HistoryNames.FORMAT, Node.ANY)) {
            return;
        }
        Register register = Register.asStored(store, new Settings(folder), folder.path(), Clock.systemUTC());
        Set<RecordId> ids = new LinkedHashSet<>(register.ids());
        new Statements(store.historyGraph())
                .subjects(SNAPSHOT, Node.ANY)
                .forEach(it -> HistoryNames.idOf(it).ifPresent(ids::add));
        ids.forEach(new FormatOne(register)::migrate);
        store.historyGraph().add(HistoryNames.REGISTER, HistoryNames.FORMAT, Literals.of(2));
        store.historyGraph().remove(HistoryNames.REGISTER, HistoryNames.PUBLISHED_UNDER, Node.ANY);
        then.accept(register);
    }

    private void migrate(RecordId id) {
        Node node = HistoryNames.node(id);
        Statements statements = new Statements(history);
        Optional<StoredRecord> current = register.find(id);
        List<StoredRecord> old = Stream.concat(
                        statements.objects(node, SNAPSHOT).stream()
                                .map(it -> VersionJson.read(id, it.getLiteralLexicalForm(), register)
                                        .record())
                                .sorted(Comparator.comparingLong(StoredRecord::version)),
                        current.stream())
                .map(FormatOne::readAgain)
                .toList();
        List<Element> elements = register.schema().elements(id.type());
        List<Version> versions = withPublishedNumbers(identified(old, elements), elements);
        history.remove(node, SNAPSHOT, Node.ANY);
        versions.subList(0, versions.size() - (current.isPresent() ? 1 : 0)).forEach(register.history()::put);
        current.ifPresent(it -> rename(it, versions.getLast().record().content(), elements));
        current.filter(it -> !it.readings().equals(old.getLast().readings()))
                .ifPresent(it -> OwnTriples.replace(
                        register.store().registerGraph(),
                        register.triples(id),
                        Draft.graphOf(register, versions.getLast().record(), true, Set.of())
                                .graph()
                                .find()
                                .toList()));
        statements
                .text(node, HistoryNames.DELETION)
                .ifPresent(it -> HistoryNames.set(
                        history,
                        node,
                        HistoryNames.DELETION,
                        Literals.of(((ObjectNode) RecordJson.parse(it))
                                .put("version", old.getLast().version())
                                .toString())));
    }

    /** Format 1 passed over a length or a size of data in brackets. */
    private static StoredRecord readAgain(StoredRecord record) {
        Map<String, Reading<List<Measure>>> better = new HashMap<>();
        record.readings().extents().forEach((text, old) -> {
            if (old instanceof Reading.Read && text.matches("(?s).*[(\\[].*")) {
                Extents.read(text, DecimalMark.UNDECIDED)
                        .understood()
                        .ifPresent(it -> better.put(text, new Reading.Read<>(it)));
            }
        });
        return new StoredRecord(
                record.id(),
                record.iri(),
                record.version(),
                record.savedAt(),
                record.savedBy(),
                record.content(),
                record.readings().and(new Readings(Map.of(), better)));
    }

    /** Works back from the latest version, which has the whole trail. Each later save ended that with its own entry. */
    private static List<Version> identified(List<StoredRecord> old, List<Element> elements) {
        List<Entry> trail = Revisions.of(old.getLast().content());
        List<Version> versions = new ArrayList<>();
        Entry newer = Entry.EMPTY;
        int length = trail.size();
        for (StoredRecord record : old.reversed()) {
            int end = length;
            while (record.version() > 1
                    && end > 0
                    && !trail.get(end - 1).is(Keys.CREATION_OR_REVISION_AGENT, record.savedBy())) {
                end--;
            }
            length = end > 0 ? end : length;
            newer = EntryIds.assigned(withIds(record.content(), elements, (key, entry) -> ""), newer, elements);
            versions.add(new Version(record.withContent(newer), Math.max(1, length--), Set.of()));
        }
        return versions.reversed();
    }

    private List<Version> withPublishedNumbers(List<Version> versions, List<Element> elements) {
        Entry published = versions.reversed().stream()
                .map(Version::record)
                .filter(it -> it.content().flag(Keys.PUBLIC))
                .findFirst()
                .map(it -> Audience.PUBLIC.view(it, register.schema()).content())
                .orElse(Entry.EMPTY);
        return versions.stream()
                .map(version -> version.with(withIds(version.record().content(), elements, (key, entry) -> {
                    int place = published.entries(key).stream()
                            .map(Entry::id)
                            .toList()
                            .indexOf(entry.id());
                    return place < 0 ? entry.id() : Integer.toString(place + 1);
                })))
                .toList();
    }

    private static Entry withIds(Entry content, List<Element> elements, BiFunction<String, Entry, String> id) {
        Entry changed = content;
        for (Element element : elements) {
            String key = element.key();
            if (element.kind() == Kind.ENTRY && !key.equals(Keys.CREATION_OR_REVISION)) {
                changed = changed.mapEntries(key, it -> it.withId(id.apply(key, it)));
            }
        }
        return changed;
    }

    /** Only the names of the entries change, so that all else stays as the first release stored it. */
    private void rename(StoredRecord stored, Entry identified, List<Element> elements) {
        Map<String, String> names = new HashMap<>();
        for (Element element : elements) {
            List<Entry> entries =
                    element.kind() == Kind.ENTRY ? stored.content().entries(element.key()) : List.of();
            for (int i = 0; i < entries.size(); i++) {
                names.put(
                        RecordGraph.node(
                                        stored.iri(),
                                        element.key(),
                                        entries.get(i).id())
                                .getURI(),
                        RecordGraph.node(
                                        stored.iri(),
                                        element.key(),
                                        identified.entries(element.key()).get(i).id())
                                .getURI());
            }
        }
        Set<Triple> before = register.triples(stored.id());
        OwnTriples.replace(
                register.store().registerGraph(),
                before,
                before.stream()
                        .map(it -> Triple.create(
                                renamed(it.getSubject(), names), it.getPredicate(), renamed(it.getObject(), names)))
                        .toList());
    }

    private static Node renamed(Node node, Map<String, String> names) {
        Matcher entry = ENTRY_IRI.matcher(node.isURI() ? node.getURI() : "");
        return entry.matches() && names.containsKey(entry.group(1))
                ? NodeFactory.createURI(names.get(entry.group(1)) + Objects.requireNonNullElse(entry.group(2), ""))
                : node;
    }
}
