package org.accessio.register;

import java.util.List;
import java.util.Optional;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;

/** What an earlier version takes from the latest when staff bring it back, so that going back never reveals anything. */
public final class Restoration {
    private Restoration() {}

    /** The version as a private record, with what has since been made confidential still so. */
    public static StoredRecord of(StoredRecord version, StoredRecord latest, Register register) {
        Entry content = version.content().without(Keys.PUBLIC);
        for (Element element : register.schema().elements(version.type())) {
            if (element.kind() == Kind.ENTRY && !element.key().equals(Keys.CREATION_OR_REVISION)) {
                List<Entry> now = latest.content().entries(element.key());
                content = content.mapEntries(element.key(), old -> {
                    List<Entry> successors = now.stream()
                            .filter(it -> shareWords(old, it, element))
                            .toList();
                    return withLivingAgent(asGuarded(old, successors, element), successors, register);
                });
            }
        }
        return version.withContent(content);
    }

    private static Entry asGuarded(Entry old, List<Entry> successors, Element element) {
        boolean guardedSince = !successors.contains(old)
                && !Audience.isWithheld(old, element)
                && successors.stream().anyMatch(it -> Audience.isWithheld(it, element));
        return guardedSince ? old.with(Keys.CONFIDENTIAL, "true") : old;
    }

    /** The agent that a source pointed to may have been merged into another since. */
    private static Entry withLivingAgent(Entry old, List<Entry> successors, Register register) {
        Optional<String> agent = old.text(Keys.AGENT);
        if (agent.isEmpty() || register.find(agent.get()).isPresent()) {
            return old;
        }
        return successors.stream()
                .flatMap(it -> it.text(Keys.AGENT).stream())
                .findFirst()
                .map(it -> old.with(Keys.AGENT, it))
                .orElseGet(() -> old.without(Keys.AGENT));
    }

    private static boolean shareWords(Entry one, Entry other, Element element) {
        return element.children().stream()
                .filter(it -> it.kind().isWords() || it.kind() == Kind.LINK)
                .anyMatch(it -> one.has(it.key()) && one.all(it.key()).equals(other.all(it.key())));
    }
}
