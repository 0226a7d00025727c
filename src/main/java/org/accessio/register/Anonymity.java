package org.accessio.register;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.change.Erased;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;
import org.accessio.text.Phrases;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;

/**
 * A wish for anonymity belongs to the person. Within a record it covers every source with the same agent or name, and on
 * an agent every source linked to it.
 */
final class Anonymity {
    private static final Pattern OF_A_BODY = Pattern.compile(
            "\\b(?:of|the|and|for|de|du|des|et|inc|ltd|ltee|co|company|compagnie|society|societe|association|club|trust|"
                    + "foundation|fondation|council|conseil|church|school|university|department|office|service|estate|family|famille|donor|donateur)\\b|\\d");
    private static final int SHORTEST_NAME = 4;

    private Anonymity() {}

    /** Those of the content's agents that wish to remain anonymous. */
    static Set<String> agentsIn(Entry content, Graph register) {
        return content.entries(Keys.SOURCE).stream()
                .flatMap(it -> it.texts(Keys.AGENT).stream())
                .filter(it -> register.contains(NodeFactory.createURI(it), Acc.ANONYMOUS, Literals.TRUE))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The content with every source that a wish covers marked confidential. */
    static Entry applied(Entry content, Set<String> anonymousAgents) {
        List<Entry> sources = content.entries(Keys.SOURCE);
        Set<String> people = new HashSet<>(anonymousAgents);
        sources.stream()
                .filter(Anonymity::isMarked)
                .flatMap(Anonymity::marksOfIdentity)
                .forEach(people::add);
        if (people.isEmpty()) {
            return content;
        }
        // A name leads to an agent, and that agent to another spelling.
        for (int known = 0; known < people.size(); ) {
            known = people.size();
            sources.stream()
                    .filter(it -> marksOfIdentity(it).anyMatch(people::contains))
                    .toList()
                    .forEach(it -> marksOfIdentity(it).forEach(people::add));
        }
        return content.mapEntries(
                Keys.SOURCE,
                it -> !isMarked(it) && marksOfIdentity(it).anyMatch(people::contains)
                        ? it.with(Keys.CONFIDENTIAL, "true")
                        : it);
    }

    /** The names that are withheld in a record. */
    static List<String> names(StoredRecord record) {
        return record.withAnonymity().content().entries(Keys.SOURCE).stream()
                .filter(Anonymity::isMarked)
                .flatMap(it -> it.texts(Keys.SOURCE_NAME).stream())
                .filter(Anonymity::isAName)
                .distinct()
                .toList();
    }

    /** What would give a name away in a text: itself in either order or, for a person, the surname. */
    static Phrases tracesOf(String name) {
        String[] parts = name.strip().split(name.contains(",") ? "," : "\\s+", -1);
        Stream<String> surname =
                parts.length > 3 || OF_A_BODY.matcher(Folding.plain(name)).find()
                        ? Stream.empty()
                        : Stream.of(parts[name.contains(",") ? 0 : parts.length - 1]);
        return new Phrases(Stream.concat(Phrases.inEitherOrder(name), surname)
                .filter(it -> Folding.key(it).length() >= SHORTEST_NAME)
                .toList());
    }

    private static boolean isMarked(Entry source) {
        return source.flag(Keys.CONFIDENTIAL) || source.has(Keys.SOURCE_CONFIDENTIALITY);
    }

    private static boolean isAName(String text) {
        return !Readings.statesUnknown(text)
                && !text.equals(Erased.MARK)
                && !Folding.name(text).isEmpty();
    }

    private static Stream<String> marksOfIdentity(Entry source) {
        return Stream.concat(
                source.texts(Keys.AGENT).stream(),
                source.texts(Keys.SOURCE_NAME).stream()
                        .filter(Anonymity::isAName)
                        .map(Folding::name));
    }
}
