package org.accessio.agent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.change.Erased;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Phrases;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Removes a person's details from the register and its history, place by place: see {@link #traces}. What was received,
 * when and how much stays, since it is the archive's evidence.
 */
public final class Erasure {
    /** What stands where the words were. */
    public static final String ERASED = Erased.MARK;

    private static final int SHORTEST_PHRASE = 4;

    private final Register register;
    private final List<String> names;

    /** What an erasure could change: records, and the local terms that have the words. */
    public record Reach(List<Found> records, List<Term> terms) {}

    /** A record that has the words now or had them before: its versions, oldest first, and the texts that have them. */
    public record Found(List<StoredRecord> versions, List<String> texts) {}

    /** Prepares the erasure of a person's names, addresses and so on. */
    public Erasure(Register register, List<String> words) {
        if (words.isEmpty() || words.stream().anyMatch(it -> Folding.key(it).length() < SHORTEST_PHRASE)) {
            throw new Refusal(Messages.get("agent.erase.tooShort", SHORTEST_PHRASE));
        }
        this.register = register;
        this.names = words.stream().flatMap(Phrases::inEitherOrder).toList();
    }

    public Reach reach() {
        return register.read(() -> {
            Map<String, List<Trace>> byOwner = traces().stream()
                    .collect(Collectors.groupingBy(Trace::owner, LinkedHashMap::new, Collectors.toList()));
            List<Found> records = new ArrayList<>();
            byOwner.forEach((owner, traces) -> RecordId.ofPath(owner)
                    .ifPresent(id -> records.add(new Found(
                            Person.versions(register, id),
                            traces.stream().map(Trace::before).distinct().toList()))));
            return new Reach(
                    records,
                    byOwner.keySet().stream()
                            .flatMap(it -> register.terms().get(it).stream())
                            .toList());
        });
    }

    /** Every place that has the words, or a detail that the register holds for somebody of just that name. */
    public List<Trace> traces() {
        return register.read(() -> {
            List<RecordId> ids = allIds().stream()
                    .sorted(Comparator.comparing(RecordId::path))
                    .toList();
            Traces.Sought sought = sought(ids);
            List<Trace> traces = new ArrayList<>();
            for (RecordId id : ids) {
                List<StoredRecord> versions = Person.versions(register, id);
                boolean theirs = sought.agents().contains(versions.getLast().iri());
                String name = versions.getLast().content().text(Keys.NAME).orElse("");
                if (theirs || sought.names().occurIn(name)) {
                    traces.add(new Trace(id.path(), Trace.WHOLE, id.type().label(), name, "", theirs));
                }
                if (!theirs) {
                    traces.addAll(Traces.in(versions, sought, register));
                    register.history()
                            .deletion(id)
                            .flatMap(it -> inText(
                                    id.path(), Trace.REASON, Messages.get("record.delete.reason"), it.reason(), sought))
                            .ifPresent(traces::add);
                }
            }
            register.terms().all().stream()
                    .filter(Term::isLocal)
                    .sorted(Comparator.comparing(Term::iri))
                    .forEach(term -> Stream.concat(
                                    Stream.of(
                                            term.label().english(), term.label().french()),
                                    term.otherLabels().stream())
                            .distinct()
                            .forEach(label -> inText(
                                            term.iri(), "", Messages.get("agent.erase.termLabel"), label, sought)
                                    .ifPresent(traces::add)));
            new ChangeSets(register)
                    .all().stream()
                            .filter(it -> it.kind() == ChangeSet.Kind.IMPORT)
                            .forEach(set -> set.subjects()
                                    .forEach(file -> inText(
                                                    set.id(),
                                                    "",
                                                    Messages.get("agent.erase.importedFile"),
                                                    file,
                                                    sought)
                                            .ifPresent(traces::add)));
            return traces;
        });
    }

    /** Differs whenever the places do. */
    public static String fingerprint(List<Trace> traces) {
        return DigestUtils.sha256Hex(
                traces.stream().map(it -> it.key() + it.after()).collect(Collectors.joining()));
    }

    /**
     * Erases the likely places in one transaction, and gives the number of records changed or removed.
     *
     * @param chosen the records that are about this person, and not a namesake
     * @param files the SHA-256 of attachments to take out of every version of every record, chosen or not
     */
    public int run(String author, Set<RecordId> chosen, Set<String> files) {
        return run(
                author,
                all -> all.stream()
                        .filter(it -> it.likely()
                                && RecordId.ofPath(it.owner()).stream().allMatch(chosen::contains))
                        .toList(),
                files);
    }

    /** As the other {@code run}, for the places that are picked, inside the transaction, from all that are found. */
    public int run(String author, UnaryOperator<List<Trace>> pick, Set<String> files) {
        return register.batch(author, batch -> erase(batch, pick.apply(traces()), files));
    }

    private int erase(Batch batch, List<Trace> picked, Set<String> files) {
        Map<String, String> after =
                picked.stream().collect(Collectors.toMap(Trace::key, Trace::after, (first, second) -> first));
        Set<String> owners = picked.stream().map(Trace::owner).collect(Collectors.toSet());
        Set<RecordId> agents = picked.stream()
                .filter(Trace::isWholeRecord)
                .flatMap(it -> RecordId.ofPath(it.owner()).stream())
                .collect(Collectors.toSet());
        Set<String> agentIris = agents.stream().map(register.baseUrl()::iri).collect(Collectors.toSet());
        int changed = agents.size();
        for (RecordId id : allIds()) {
            if (agents.contains(id) || (files.isEmpty() && agents.isEmpty() && !owners.contains(id.path()))) {
                continue;
            }
            // A link to an agent that goes is dropped everywhere, even from a record that is somebody else's.
            Traces.AtSpot eraser = (spot, element, text) -> element.kind() == Kind.LINK && agentIris.contains(text)
                    ? ""
                    : owners.contains(id.path())
                            ? after.getOrDefault(Trace.key(id.path(), spot.toString(), text), text)
                            : text;
            if (batch.rewrite(
                    id,
                    it -> withoutFiles(Traces.map(it, register.schema().elements(id.type()), eraser), files),
                    reason -> after.getOrDefault(Trace.key(id.path(), Trace.REASON, reason), reason),
                    Messages.get("agent.erase.note").english())) {
                changed++;
            }
        }
        agents.forEach(batch::obliterate);
        for (String owner : owners) {
            UnaryOperator<String> eraser = text -> after.getOrDefault(Trace.key(owner, "", text), text);
            batch.terms().reword(owner, eraser);
            new ChangeSets(register).reword(owner, eraser);
        }
        return changed;
    }

    private Traces.Sought sought(List<RecordId> ids) {
        Phrases named = new Phrases(names);
        Set<String> agents = new HashSet<>();
        List<String> all = new ArrayList<>(names);
        for (RecordId id :
                ids.stream().filter(it -> it.type() == RecordType.AGENT).toList()) {
            List<Entry> versions = Person.versions(register, id).stream()
                    .map(StoredRecord::content)
                    .toList();
            if (versions.stream().flatMap(it -> it.texts(Keys.NAME).stream()).anyMatch(named::isWhole)
                    || register.history()
                            .deletion(id)
                            .filter(it -> Person.wasMergedInto(named, it.reason()))
                            .isPresent()) {
                agents.add(register.baseUrl().iri(id));
                versions.stream()
                        .flatMap(it -> it.texts(Keys.CONTACT_INFORMATION).stream())
                        .flatMap(Person::detailsIn)
                        .forEach(all::add);
            }
        }
        Traces.Sought byName = new Traces.Sought(named, named, named, agents);
        ids.stream()
                .flatMap(it -> Person.versions(register, it).stream())
                .flatMap(it -> it.content().entries(Keys.SOURCE).stream())
                .filter(byName::is)
                .flatMap(it -> it.texts(Keys.SOURCE_CONTACT_INFORMATION).stream())
                .flatMap(Person::detailsIn)
                .forEach(all::add);
        return new Traces.Sought(
                named,
                new Phrases(all),
                new Phrases(all.stream()
                        .filter(it -> it.codePoints().anyMatch(Character::isLetter))
                        .toList()),
                agents);
    }

    private static Optional<Trace> inText(String owner, String place, Words field, String text, Traces.Sought sought) {
        return Optional.of(new Trace(owner, place, field, text, sought.all().replace(text, ERASED), true))
                .filter(it -> !it.after().equals(text));
    }

    private static Entry withoutFiles(Entry content, Set<String> files) {
        return content.with(
                Keys.ATTACHMENT,
                content.entries(Keys.ATTACHMENT).stream()
                        .filter(it -> it.texts(Keys.SHA256).stream().noneMatch(files::contains))
                        .toList());
    }

    private Set<RecordId> allIds() {
        Set<RecordId> ids = new LinkedHashSet<>(register.upkeep().idsInHistory());
        ids.addAll(register.ids());
        return ids;
    }
}
