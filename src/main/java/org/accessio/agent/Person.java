package org.accessio.agent;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.register.History;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Phrases;

/** What the register knows of a person, as a start for an {@link Erasure}. */
public final class Person {
    private static final Pattern EMAIL_OR_TELEPHONE =
            Pattern.compile("[\\w.+-]{1,64}@[\\w.-]+\\w|\\(?\\d[\\d ().-]{5,18}\\d");
    private static final int SHORTEST_DETAIL = 7;

    private Person() {}

    /**
     * Every name that the agent, a duplicate merged into it, or a source pointing to it has or once had. A source that
     * names it beside somebody else is found by the agent's own name.
     */
    public static List<String> namesOf(StoredRecord agent, Register register) {
        List<String> own = names(versions(register, agent.id()));
        Phrases phrases = new Phrases(own);
        Stream<StoredRecord> duplicates = register.history().deletions().stream()
                .filter(it -> it.last().type() == RecordType.AGENT && wasMergedInto(phrases, it.reason()))
                .map(History.Deletion::last);
        Stream<String> asSource = register.referrers(agent.id()).stream()
                .flatMap(it -> versions(register, it).stream())
                .flatMap(it -> it.content().entries(Keys.SOURCE).stream())
                .filter(it -> it.is(Keys.AGENT, agent.iri()))
                .flatMap(it -> it.texts(Keys.SOURCE_NAME).stream())
                .filter(it -> !phrases.occurIn(it));
        return Stream.of(own.stream(), names(duplicates.toList()).stream(), asSource)
                .flatMap(it -> it)
                .distinct()
                .toList();
    }

    /** A duplicate that was merged away names, as the reason for its deletion, the agent that stayed. */
    static boolean wasMergedInto(Phrases names, String reason) {
        String start = Messages.get("agent.mergedInto", "").english();
        return reason.startsWith(start) && names.isWhole(reason.substring(start.length()));
    }

    /** The pieces of contact details that point to one person: a town on a line of its own does not. */
    static Stream<String> detailsIn(String contact) {
        return Stream.of(
                        Stream.of(contact),
                        contact.lines().filter(it -> it.matches(".*[\\d@].*")),
                        EMAIL_OR_TELEPHONE.matcher(contact).results().map(MatchResult::group))
                .flatMap(it -> it)
                .filter(it -> Folding.key(it).length() >= SHORTEST_DETAIL);
    }

    static List<StoredRecord> versions(Register register, RecordId id) {
        return register.history().versions(id).stream().map(Version::record).toList();
    }

    private static List<String> names(List<StoredRecord> agents) {
        return agents.stream()
                .flatMap(it -> it.content().texts(Keys.NAME).stream())
                .toList();
    }
}
