package org.accessio.register;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Statements;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;

/**
 * A wish for anonymity belongs to the person. Within a record it covers every source with the same agent or name, and on
 * an agent every source linked to it.
 */
final class Anonymity {
    private Anonymity() {}

    /**
     * What only the register can tell of the wishes that bear on some content: the IRIs of the anonymous agents, and of
     * those whose own name is withheld there, and the {@linkplain PersonalName#key keys} of their names.
     */
    static Set<String> agentsIn(Entry content, Graph register) {
        List<Entry> sources = content.entries(Keys.SOURCE);
        Statements statements = new Statements(register);
        List<String> agents =
                sources.stream().flatMap(it -> it.texts(Keys.AGENT).stream()).toList();
        Set<String> anonymous = agents.stream()
                .filter(it -> statements.flag(NodeFactory.createURI(it), Acc.ANONYMOUS))
                .collect(Collectors.toUnmodifiableSet());
        if (agents.isEmpty() || (anonymous.isEmpty() && sources.stream().noneMatch(Anonymity::isMarked))) {
            return Set.of();
        }
        List<Set<String>> named = agents.stream()
                .map(it -> marks(List.of(it), nameOf(it, register).stream().toList()))
                .toList();
        Set<String> covered = covered(sources, anonymous, named);
        return named.stream().flatMap(Set::stream).filter(covered::contains).collect(Collectors.toUnmodifiableSet());
    }

    /** The content with every source that a wish covers marked confidential. */
    static Entry applied(Entry content, Set<String> anonymousAgents) {
        Set<String> covered = covered(content.entries(Keys.SOURCE), anonymousAgents, List.of());
        return covered.isEmpty()
                ? content
                : content.mapEntries(
                        Keys.SOURCE,
                        it -> !isMarked(it) && marks(it).stream().anyMatch(covered::contains)
                                ? it.with(Keys.CONFIDENTIAL, "true")
                                : it);
    }

    /**
     * The next content of a record, in which a source that was covered gets a mark of its own if it would now show, as
     * after a corrected spelling, a removed entry or an undone link. Only lifting a mark lifts a wish.
     */
    static Entry kept(Entry content, Optional<StoredRecord> earlier, Graph register) {
        if (earlier.isEmpty()) {
            return content;
        }
        Entry typed = earlier.get().content();
        Entry before = applied(typed, agentsIn(typed, register));
        if (before.equals(typed)) {
            return content;
        }
        Map<String, Entry> now = byId(content);
        List<Entry> standing = typed.entries(Keys.SOURCE).stream()
                .map(it -> isMarked(it) && !isMarked(now.getOrDefault(it.id(), it))
                        ? it.without(Keys.CONFIDENTIAL).without(Keys.SOURCE_CONFIDENTIALITY)
                        : it)
                .toList();
        Entry wished = typed.with(Keys.SOURCE, standing);
        Map<String, Entry> owed = byId(applied(wished, agentsIn(wished, register)));
        Map<String, Entry> after = byId(applied(content, agentsIn(content, register)));
        return content.mapEntries(Keys.SOURCE, it -> {
            Entry old = owed.getOrDefault(it.id(), Entry.EMPTY);
            return isMarked(old)
                            && !isMarked(after.getOrDefault(it.id(), it))
                            && PersonalName.mayBeOne(
                                    old.text(Keys.SOURCE_NAME).orElse(""),
                                    it.text(Keys.SOURCE_NAME).orElse(""))
                    ? it.with(Keys.CONFIDENTIAL, "true")
                    : it;
        });
    }

    /** The names that are withheld in a record, those of the agents included. */
    static List<String> names(StoredRecord record, Graph register) {
        return record.withAnonymity().content().entries(Keys.SOURCE).stream()
                .filter(Anonymity::isMarked)
                .flatMap(it -> Stream.concat(
                        it.texts(Keys.SOURCE_NAME).stream(),
                        it.text(Keys.AGENT).flatMap(agent -> nameOf(agent, register)).stream()))
                .filter(it -> !PersonalName.key(it).isEmpty())
                .distinct()
                .toList();
    }

    /** A name leads to an agent, and that agent to another spelling. */
    private static Set<String> covered(List<Entry> sources, Set<String> known, List<Set<String>> agents) {
        Set<String> covered = new HashSet<>(known);
        sources.stream().filter(Anonymity::isMarked).forEach(it -> covered.addAll(marks(it)));
        if (covered.isEmpty()) {
            return covered;
        }
        List<Set<String>> people = Stream.concat(sources.stream().map(Anonymity::marks), agents.stream())
                .toList();
        for (int size = 0; size < covered.size(); ) {
            size = covered.size();
            people.stream()
                    .filter(it -> it.stream().anyMatch(covered::contains))
                    .toList()
                    .forEach(covered::addAll);
        }
        return covered;
    }

    private static Optional<String> nameOf(String agent, Graph register) {
        return new Statements(register).text(NodeFactory.createURI(agent), Acc.NAME);
    }

    private static Map<String, Entry> byId(Entry content) {
        return content.entries(Keys.SOURCE).stream()
                .collect(Collectors.toMap(Entry::id, Function.identity(), (first, next) -> first));
    }

    static boolean isMarked(Entry source) {
        return source.flag(Keys.CONFIDENTIAL) || source.has(Keys.SOURCE_CONFIDENTIALITY);
    }

    private static Set<String> marks(Entry source) {
        return marks(source.texts(Keys.AGENT), source.texts(Keys.SOURCE_NAME));
    }

    private static Set<String> marks(List<String> agents, List<String> names) {
        return Stream.concat(
                        agents.stream(), names.stream().map(PersonalName::key).filter(it -> !it.isEmpty()))
                .collect(Collectors.toUnmodifiableSet());
    }
}
