package org.accessio.agent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.change.Erased;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.Readings;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The names of sources that are linked to no agent, in groups that are likely to be one person or body each. */
public final class NameGroups {
    private static final int SHORTEST_NEAR = 6;
    private static final int LONGEST_NEAR = 120;

    /**
     * One way in which a name is written.
     *
     * @param near whether it differs from the commonest by a letter, and not only in case, accents, punctuation or order
     */
    public record Spelling(String text, int sources, boolean near) {}

    /** Spellings, the commonest first, and the agent that has such a name already. */
    public record Group(List<Spelling> spellings, Optional<RecordId> agent) {
        public int sources() {
            return spellings.stream().mapToInt(Spelling::sources).sum();
        }
    }

    private final Register register;

    public NameGroups(Register register) {
        this.register = register;
    }

    /** Largest first. */
    public List<Group> all() {
        return register.read(() -> {
            Map<String, Long> counts = register.inUse().sourceNamesWithoutAgent().stream()
                    .filter(it -> !Readings.statesUnknown(it)
                            && !it.contains(Erased.MARK)
                            && !Folding.name(it).isEmpty())
                    .collect(Collectors.groupingBy(it -> it, Collectors.counting()));
            Map<String, RecordId> agents = new HashMap<>();
            register.ids(RecordType.AGENT)
                    .forEach(id -> register.get(id).title().ifPresent(it -> agents.put(Folding.name(it), id)));
            return grouped(counts).stream()
                    .map(it -> new Group(
                            it,
                            Optional.ofNullable(
                                    agents.get(Folding.name(it.getFirst().text())))))
                    .sorted(Comparator.comparingInt(Group::sources)
                            .reversed()
                            .thenComparing(it -> it.spellings().getFirst().text()))
                    .toList();
        });
    }

    /** A name joins the group of a commoner one that it is like. Likeness is not passed on, or Dan would lead to Ann. */
    private static List<List<Spelling>> grouped(Map<String, Long> counts) {
        List<List<Spelling>> groups = new ArrayList<>();
        Map<String, List<Spelling>> same = new HashMap<>();
        Map<Integer, List<Spelling>> near = new HashMap<>();
        for (String name : counts.keySet().stream()
                .sorted(Comparator.comparingLong((String it) -> -counts.getOrDefault(it, 0L))
                        .thenComparing(it -> it))
                .toList()) {
            List<String> keys = List.of(Folding.name(name).replace(" ", ""), Folding.key(name));
            Optional<List<Spelling>> alike =
                    keys.stream().map(same::get).filter(Objects::nonNull).findFirst();
            List<Spelling> group = alike.or(() -> slips(keys)
                            .map(near::get)
                            .filter(Objects::nonNull)
                            .filter(it -> isNear(name, it.getFirst().text()))
                            .findFirst())
                    .orElseGet(ArrayList::new);
            group.add(
                    new Spelling(name, counts.getOrDefault(name, 0L).intValue(), alike.isEmpty() && !group.isEmpty()));
            if (group.size() == 1) {
                groups.add(group);
                keys.forEach(it -> same.putIfAbsent(it, group));
                slips(keys).forEach(it -> near.putIfAbsent(it, group));
            }
        }
        return groups;
    }

    /** Two keys that differ by one letter are equal once each has lost at most one. Only hashes are kept, to save memory. */
    private static Stream<Integer> slips(List<String> keys) {
        return keys.stream()
                .distinct()
                .filter(it -> it.length() >= SHORTEST_NEAR && it.length() <= LONGEST_NEAR)
                .flatMap(key -> IntStream.rangeClosed(0, key.length())
                        .mapToObj(at ->
                                (key.substring(0, at) + key.substring(Math.min(at + 1, key.length()))).hashCode()));
    }

    /** District 1 is not District 2. */
    private static boolean isNear(String one, String other) {
        LevenshteinDistance distance = new LevenshteinDistance(2);
        return one.replaceAll("\\D", "").equals(other.replaceAll("\\D", ""))
                && (distance.apply(Folding.key(one), Folding.key(other)) >= 0
                        || distance.apply(Folding.name(one), Folding.name(other)) >= 0);
    }

    /** Links every unlinked source with one of these spellings to an agent, which is created unless it exists. */
    public ChangeSets.Plan linking(RecordId agent, String name, Set<String> spellings) {
        return new ChangeSets.Plan(ChangeSet.Kind.LINK_SOURCES, List.of(agent.path()), batch -> {
            List<RecordId> records = spellings.stream()
                    .flatMap(it -> register.inUse().withSourceNamed(it).stream())
                    .distinct()
                    .filter(it -> register.get(it).content().entries(Keys.SOURCE).stream()
                            .anyMatch(source -> isWanted(source, spellings)))
                    .toList();
            if (records.isEmpty()) {
                throw new Refusal(Messages.get("agent.names.nothing"));
            }
            String iri = register.find(agent)
                    .orElseGet(() -> batch.create(agent, Entry.of(Keys.NAME, name), Saving.PLAIN))
                    .iri();
            records.forEach(id -> batch.amend(
                    id,
                    Messages.get("agent.linkedNote").english(),
                    content -> content.mapEntries(
                            Keys.SOURCE, it -> isWanted(it, spellings) ? it.with(Keys.AGENT, iri) : it)));
        });
    }

    private static boolean isWanted(Entry source, Set<String> spellings) {
        return !source.has(Keys.AGENT)
                && source.texts(Keys.SOURCE_NAME).stream().anyMatch(spellings::contains);
    }
}
