package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.text.Messages;
import org.accessio.text.Phrases;
import org.apache.jena.graph.Graph;

/** Where a withheld name stands in words that are published. Use it inside a read. */
final class NameWarnings {
    private final Register register;
    private final Graph graph;
    private final Statements statements;

    NameWarnings(Register register) {
        this.register = register;
        this.graph = register.store().registerGraph();
        this.statements = new Statements(graph);
    }

    /** In a record, and in the resources and their parts that describe its material. */
    List<Problem> of(StoredRecord record) {
        StoredRecord holder =
                record.content().text(Keys.REMOVED_FROM).flatMap(register::find).orElse(record);
        List<String> names = Anonymity.names(holder, graph);
        List<Problem> problems = new ArrayList<>(unlinked(record));
        List<StoredRecord> others = names.isEmpty() ? List.of() : describing(record);
        for (String name : names) {
            Phrases traces = PersonalName.traces(name);
            problems.addAll(shown(record, name));
            others.stream()
                    .filter(it -> !places(it, traces).isEmpty())
                    .forEach(it -> problems.add(new Problem(
                            Keys.RESOURCE, "", Messages.get("register.nameShownThere", name, it.heading()))));
        }
        return problems;
    }

    /** Also for the names that are withheld where its material came from, which is too much to ask on every save. */
    List<Problem> beforePublishing(StoredRecord record) {
        Stream<Problem> inherited = origins(record.id()).stream()
                .flatMap(it -> Anonymity.names(register.get(it), graph).stream())
                .flatMap(it -> shown(record, it).stream());
        return Stream.concat(of(record).stream(), inherited).distinct().toList();
    }

    /** The records whose warnings may come or go with a change to this one, besides the accessions of a resource. */
    List<RecordId> dependingOn(RecordId id) {
        if (id.type() != RecordType.AGENT) {
            return id.type() == RecordType.COMPONENT || id.type() == RecordType.DIGITAL_OBJECT
                    ? origins(id)
                    : List.of();
        }
        Set<String> names = register.find(id).stream()
                .flatMap(it -> Stream.concat(
                        Stream.of(it), register.history().version(id, it.version() - 1).map(Version::record).stream()))
                .filter(it -> it.content().flag(Keys.ANONYMOUS))
                .map(it -> PersonalName.key(it.title().orElse("")))
                .collect(Collectors.toSet());
        return names.isEmpty()
                ? List.of()
                : register.inUse().sourceNamesWithoutAgent().stream()
                        .distinct()
                        .filter(it -> names.contains(PersonalName.key(it)))
                        .flatMap(it -> register.inUse().withSourceNamed(it).stream())
                        .toList();
    }

    /** Sources that have the name of an anonymous agent, and that no wish covers since nobody has linked them. */
    private List<Problem> unlinked(StoredRecord record) {
        Set<String> anonymous = !record.content().has(Keys.SOURCE)
                ? Set.of()
                : statements.subjects(Acc.ANONYMOUS, Literals.TRUE).stream()
                        .flatMap(it -> statements.text(it, Acc.NAME).stream())
                        .map(PersonalName::key)
                        .filter(it -> !it.isEmpty())
                        .collect(Collectors.toSet());
        return anonymous.isEmpty()
                ? List.of()
                : record.withAnonymity().content().entries(Keys.SOURCE).stream()
                        .filter(it -> !Anonymity.isMarked(it) && !it.has(Keys.AGENT))
                        .flatMap(it -> it.texts(Keys.SOURCE_NAME).stream())
                        .filter(it -> anonymous.contains(PersonalName.key(it)))
                        .distinct()
                        .map(it -> new Problem(Keys.SOURCE, "", Messages.get("register.nameUnlinked", it)))
                        .toList();
    }

    private List<Problem> shown(StoredRecord record, String name) {
        return places(record, PersonalName.traces(name)).stream()
                .map(it -> new Problem(it.key(), it.number(), Messages.get("register.nameShown", name, it.label())))
                .toList();
    }

    /** The resource that a record belongs to, and the accessions that feed it. */
    private List<RecordId> origins(RecordId id) {
        RecordId root = rootOf(id);
        // Asking each part for its accessions would cost a walk of the whole tree for every part.
        Stream<RecordId> feeding = Stream.of(root, id)
                .flatMap(it ->
                        register.pointingTo(Acc.RESOURCE, register.baseUrl().node(it)).stream());
        return root.type() != RecordType.RESOURCE
                ? List.of()
                : Stream.concat(Stream.of(root), feeding)
                        .distinct()
                        .filter(it -> !it.equals(id))
                        .toList();
    }

    private RecordId rootOf(RecordId id) {
        return Stream.of(Acc.PART_OF, Acc.REMOVED_FROM)
                .flatMap(it -> statements.object(register.baseUrl().node(id), it).stream())
                .flatMap(it -> register.baseUrl().ownerOf(it).stream())
                .findFirst()
                .map(this::rootOf)
                .orElse(id);
    }

    private List<StoredRecord> describing(StoredRecord record) {
        Stream<RecordId> fed = record.content().texts(Keys.RESOURCE).stream()
                .flatMap(it -> register.baseUrl().idOf(it).stream())
                .map(this::rootOf);
        return Stream.concat(fed, Stream.of(record.id()).filter(it -> it.type() == RecordType.RESOURCE))
                .flatMap(this::withParts)
                .distinct()
                .filter(it -> !it.equals(record.id()))
                .flatMap(it -> register.find(it).stream())
                .toList();
    }

    private Stream<RecordId> withParts(RecordId whole) {
        return Stream.concat(
                Stream.of(whole),
                register.pointingTo(Acc.PART_OF, register.baseUrl().node(whole)).stream()
                        .flatMap(this::withParts));
    }

    private List<Element> places(StoredRecord of, Phrases traces) {
        Entry published = register.publication().preview(of).content();
        return register.schema().elements(of.type()).stream()
                .filter(element -> !Contents.mapTexts(
                                Entry.EMPTY.with(element.key(), published.all(element.key())),
                                List.of(element),
                                (leaf, text) -> Optional.of(text)
                                        .filter(it -> leaf.kind().isWords() && traces.occurIn(it)))
                        .isEmpty())
                .toList();
    }
}
