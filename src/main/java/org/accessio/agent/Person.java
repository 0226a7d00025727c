package org.accessio.agent;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.register.History;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;

/** The names by which the register has known an agent, as a start for an {@link Erasure}. */
public final class Person {
    private Person() {}

    /** Every name that the agent, a duplicate merged into it, or a source pointing to it has or once had. */
    public static List<String> namesOf(StoredRecord agent, Register register) {
        List<String> own = names(versions(register, agent.id()));
        Phrases phrases = new Phrases(own);
        Stream<StoredRecord> duplicates = register.history().deletions().stream()
                .filter(it -> it.last().type() == RecordType.AGENT && phrases.occurIn(it.reason()))
                .map(History.Deletion::last);
        Stream<String> asSource = register.referrers(agent.id()).stream()
                .flatMap(it -> versions(register, it).stream())
                .flatMap(it -> it.content().entries(Keys.SOURCE).stream())
                .filter(it -> it.is(Keys.AGENT, agent.iri()))
                .flatMap(it -> it.texts(Keys.SOURCE_NAME).stream());
        return Stream.of(own.stream(), names(duplicates.toList()).stream(), asSource)
                .flatMap(it -> it)
                .distinct()
                .toList();
    }

    /** Every version of a record, deleted or not, oldest first. */
    static List<StoredRecord> versions(Register register, RecordId id) {
        return Stream.concat(register.history().earlierVersions(id).stream(), register.find(id).stream())
                .toList();
    }

    private static List<String> names(List<StoredRecord> agents) {
        return agents.stream()
                .flatMap(it -> it.content().texts(Keys.NAME).stream())
                .toList();
    }
}
