package org.accessio.agent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.Contents;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Ties sources to agents. A source's own wording is the record of its day, and none of this changes it. */
public final class Agents {
    private final Register register;

    public Agents(Register register) {
        this.register = register;
    }

    /** The records with a source that has the agent's name, whatever its case, accents or order, and points to no agent. */
    public List<StoredRecord> unlinkedSources(StoredRecord agent) {
        Set<String> name = nameKeys(agent);
        return register.read(() -> register.inUse().sourceNamesWithoutAgent().stream()
                .distinct()
                .filter(it -> keys(it).anyMatch(name::contains))
                .flatMap(it -> register.inUse().withSourceNamed(it).stream())
                .distinct()
                .map(register::get)
                .filter(it -> it.content().entries(Keys.SOURCE).stream().anyMatch(source -> isUnlinked(source, name)))
                .toList());
    }

    /** Points those sources to the agent, in the chosen records. */
    public void linkSources(String author, StoredRecord agent, Set<RecordId> chosen) {
        new ChangeSets(register).apply(author, linking(agent, chosen), "");
    }

    public ChangeSets.Plan linking(StoredRecord agent, Set<RecordId> chosen) {
        Set<String> name = nameKeys(agent);
        return new ChangeSets.Plan(
                ChangeSet.Kind.LINK_SOURCES,
                List.of(agent.id().path()),
                batch -> chosen.forEach(id -> batch.amend(
                        id,
                        Messages.get("agent.linkedNote").english(),
                        content -> content.mapEntries(
                                Keys.SOURCE, it -> isUnlinked(it, name) ? it.with(Keys.AGENT, agent.iri()) : it))));
    }

    /** Moves all of a duplicate's sources and details to the agent that stays, and deletes the duplicate. */
    public void merge(String author, RecordId duplicateId, RecordId keptId) {
        new ChangeSets(register).apply(author, merging(duplicateId, keptId), "");
    }

    public ChangeSets.Plan merging(RecordId duplicateId, RecordId keptId) {
        if (duplicateId.equals(keptId)) {
            throw new Refusal(Messages.get("agent.mergeSelf"));
        }
        return new ChangeSets.Plan(ChangeSet.Kind.MERGE_AGENTS, List.of(duplicateId.path(), keptId.path()), batch -> {
            StoredRecord duplicate = register.get(duplicateId);
            StoredRecord kept = register.get(keptId);
            String note = Messages.get("agent.mergedNote").english();
            // First, so that a wish for anonymity is there before the sources are.
            batch.amend(keptId, note, it -> combined(it, duplicate.content()));
            for (RecordId id : register.referrers(duplicateId).stream()
                    .sorted(Comparator.comparing(RecordId::path))
                    .toList()) {
                batch.amend(
                        id,
                        note,
                        it -> Contents.repoint(it, register.schema().elements(id.type()), duplicate.iri(), kept.iri()));
            }
            batch.delete(
                    duplicateId,
                    duplicate.version(),
                    Messages.get("agent.mergedInto", kept.heading()).english());
        });
    }

    /** What the kept agent lacks is taken over. Where they differ, the duplicate's value is kept in a confidential note. */
    private static Entry combined(Entry kept, Entry duplicate) {
        Entry combined = kept;
        List<String> differing = new ArrayList<>();
        for (String key : duplicate.keys()) {
            if (key.equals(Keys.CREATION_OR_REVISION) || key.equals(Keys.PUBLIC)) {
                continue;
            }
            for (Value value : duplicate.all(key)) {
                if (!kept.has(key) || (value instanceof Entry && !kept.all(key).contains(value))) {
                    combined = combined.plus(key, value);
                } else if (value instanceof Text text
                        && !kept.all(key).contains(value)
                        && !key.equals(Keys.AGENT_TYPE)) {
                    differing.add(text.text());
                }
            }
        }
        String note = Messages.get("agent.fromDuplicate", String.join("\n", differing))
                .english();
        return differing.isEmpty()
                ? combined
                : combined.plus(Keys.GENERAL_NOTE, Entry.of(Keys.VALUE, note, Keys.CONFIDENTIAL, "true"));
    }

    private static boolean isUnlinked(Entry source, Set<String> name) {
        return !source.has(Keys.AGENT)
                && source.text(Keys.SOURCE_NAME).stream().flatMap(Agents::keys).anyMatch(name::contains);
    }

    private static Set<String> nameKeys(StoredRecord agent) {
        return keys(agent.content().text(Keys.NAME).orElse("")).collect(Collectors.toSet());
    }

    private static Stream<String> keys(String name) {
        return Stream.of(Folding.key(name), Folding.name(name));
    }
}
