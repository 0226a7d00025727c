package org.accessio.register;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.measure.Unit;
import org.accessio.schema.Acc;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphOne;

/**
 * The stored facts: what {@code holding} makes of each accession and resource and of its deaccessions. Where a reader
 * would work out other facts than an archivist, theirs are kept too, in the history graph.
 */
public final class StoredFacts {
    private static final List<Node> WITH_NODES = List.of(
            Acc.RECEIVED,
            Acc.REMOVED,
            Acc.REMAINING,
            Acc.REMOVES,
            Acc.ADJUSTED,
            Acc.RESTRICTION,
            Acc.DUE,
            Acc.VALUATION);
    static final Set<Node> PROPERTIES = Stream.concat(
                    WITH_NODES.stream(),
                    Stream.of(
                            Acc.NUMBER,
                            Acc.STATE,
                            Acc.ARRIVED,
                            Acc.ARRIVAL,
                            Acc.ARRIVED_NOT_BEFORE,
                            Acc.ARRIVED_NOT_AFTER,
                            Acc.REMOVED_NOT_BEFORE,
                            Acc.REMOVED_NOT_AFTER,
                            Acc.WORKED_OUT,
                            Acc.UNMEASURED,
                            Acc.COUNTED_EXTENT,
                            Acc.GIVER,
                            Acc.BACKLOG,
                            Acc.TITLE_PASSED,
                            Acc.CREATED_BY,
                            Acc.GIVEN_BY))
            .collect(Collectors.toUnmodifiableSet());
    /** No report asks for these, so readers need none of their own. */
    static final Set<Node> FOR_RESEARCHERS = Set.of(Acc.CREATED_BY, Acc.GIVEN_BY);

    private static final List<String> FRAGMENTS =
            WITH_NODES.stream().map(it -> "#" + it.getLocalName() + "-").toList();

    private final Register register;
    private final Store store;

    StoredFacts(Register register, Store store) {
        this.register = register;
        this.store = store;
    }

    /** Whether one of a record's own triples is a fact, and not its content. */
    public static boolean isFact(Triple triple) {
        return PROPERTIES.contains(triple.getPredicate())
                || FRAGMENTS.stream().anyMatch(triple.getSubject().getURI()::contains);
    }

    /** The register as an audience's reports may query it. Use it inside a read. */
    public DatasetGraph dataset(Audience audience) {
        return switch (audience) {
            case STAFF -> store.registerView();
            case READER ->
                DatasetGraphOne.create(
                        new ReadersGraph(store.registerGraph(), store.historyGraph(), register.schema()));
            case PUBLIC -> DatasetGraphOne.create(store.publicGraph());
        };
    }

    /** Works out the facts of a record and its deaccessions again, and tells whether they are those stored. */
    public boolean areCurrent(StoredRecord record) {
        return store.read(() -> worked(record).entrySet().stream()
                .allMatch(it -> stored(store.registerGraph(), it.getKey())
                                .equals(it.getValue().staffs())
                        && stored(store.historyGraph(), it.getKey())
                                .equals(it.getValue().readers())));
    }

    /** The records for which something falls due on one of some days. */
    public List<RecordId> dueOn(Predicate<LocalDate> days) {
        return store.read(() -> store.registerGraph().stream(Node.ANY, Acc.DUE_ON, Node.ANY)
                .filter(it -> days.test(LocalDate.parse(it.getObject().getLiteralLexicalForm())))
                .flatMap(it -> register.baseUrl().ownerOf(it.getSubject()).stream())
                .distinct()
                .toList());
    }

    /** Gives the records whose facts changed. */
    List<RecordId> update(StoredRecord record) {
        List<RecordId> changed = new ArrayList<>();
        worked(record).forEach((id, facts) -> {
            boolean staffs = replace(store.registerGraph(), id, facts.staffs());
            if (replace(store.historyGraph(), id, facts.readers()) || staffs) {
                changed.add(id);
            }
        });
        return changed;
    }

    /** The archivists' facts go with the record's other triples. */
    void forgetReaders(RecordId id) {
        replace(store.historyGraph(), id, Set.of());
    }

    void forgetReaders() {
        new Statements(store.historyGraph())
                .subjects(HistoryNames.READ_OTHERWISE, Node.ANY)
                .forEach(it -> OwnTriples.of(store.historyGraph(), it).forEach(store.historyGraph()::delete));
    }

    private record Worked(Set<Triple> staffs, Set<Triple> readers) {}

    private Map<RecordId, Worked> worked(StoredRecord record) {
        if (!record.type().holdsMaterial()) {
            return Map.of();
        }
        String currency = register.settings().get(RegisterSettings.CURRENCY);
        List<StoredRecord> deaccessions = register.deaccessionsOf(record.id());
        Map<RecordId, Set<Triple>> readers =
                FactTriples.of(register.holdings(record, deaccessions, Audience.READER), register.terms(), currency);
        Map<RecordId, Worked> worked = new HashMap<>();
        FactTriples.of(register.holdings(record, deaccessions, Audience.STAFF), register.terms(), currency)
                .forEach((id, staffs) -> {
                    Set<Triple> theirs = new HashSet<>(readers.getOrDefault(id, Set.of()));
                    theirs.removeIf(it -> FOR_RESEARCHERS.contains(it.getPredicate()));
                    boolean same = theirs.equals(staffs.stream()
                            .filter(it -> !FOR_RESEARCHERS.contains(it.getPredicate()))
                            .collect(Collectors.toSet()));
                    theirs.add(Triple.create(register.baseUrl().node(id), HistoryNames.READ_OTHERWISE, Literals.TRUE));
                    worked.put(id, new Worked(staffs, same ? Set.of() : theirs));
                });
        return worked;
    }

    private boolean replace(Graph graph, RecordId id, Set<Triple> facts) {
        Set<Triple> before = stored(graph, id);
        OwnTriples.replace(graph, before, facts);
        return !before.equals(facts);
    }

    private Set<Triple> stored(Graph graph, RecordId id) {
        Set<Triple> facts = new HashSet<>();
        graph.find(register.baseUrl().node(id), Node.ANY, Node.ANY)
                .filterKeep(it -> PROPERTIES.contains(it.getPredicate())
                        || it.getPredicate().equals(HistoryNames.READ_OTHERWISE))
                .forEach(it -> {
                    facts.add(it);
                    if (WITH_NODES.contains(it.getPredicate())) {
                        graph.find(it.getObject(), Node.ANY, Node.ANY).forEach(facts::add);
                    }
                });
        return facts;
    }

    /** The unit that an amount names. */
    public static Unit unit(Node node) {
        return TermGraph.unit(node).orElseThrow();
    }
}
