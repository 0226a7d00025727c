package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.change.Spot;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;

/** What an earlier version takes from the latest when staff bring it back, so that going back never reveals anything. */
public final class Restoration {
    private Restoration() {}

    /**
     * The version as a private record, with what has since been made confidential still so, and without its links to
     * records that have since been deleted.
     */
    public static StoredRecord of(StoredRecord version, StoredRecord latest, Register register) {
        List<Element> elements = register.schema().elements(version.type());
        List<Entry> later = Stream.concat(
                        Stream.of(latest), register.history().earlierVersions(version.id()).reversed().stream())
                .filter(it -> it.version() >= version.version())
                .map(StoredRecord::content)
                .toList();
        Entry content = version.content().without(Keys.PUBLIC);
        content = latest.content().flag(Keys.ANONYMOUS) ? content.with(Keys.ANONYMOUS, "true") : content;
        for (Element element : elements) {
            if (element.kind() == Kind.ENTRY && !element.key().equals(Keys.CREATION_OR_REVISION)) {
                content = content.mapEntries(element.key(), old -> {
                    Spot spot = new Spot(element.key(), old.id(), "");
                    Entry last = later.stream()
                            .flatMap(it -> spot.entryIn(it).stream())
                            .findFirst()
                            .orElse(old);
                    return withLivingAgent(guarded(old, last, latest.content(), element), last, register);
                });
            }
        }
        return version.withContent(Contents.mapTexts(
                content,
                elements,
                (element, text) -> Optional.of(text).filter(it -> !isDeadLink(element, it, register))));
    }

    /** The deleted records that a version links to, as far as the register still knows them. */
    public static List<StoredRecord> deletedTargets(StoredRecord version, Register register) {
        List<StoredRecord> targets = new ArrayList<>();
        Contents.mapTexts(version.content(), register.schema().elements(version.type()), (element, text) -> {
            if (isDeadLink(element, text, register)) {
                register.baseUrl()
                        .idOf(text)
                        .flatMap(register.history()::latest)
                        .ifPresent(targets::add);
            }
            return Optional.empty();
        });
        return targets;
    }

    private static boolean isDeadLink(Element element, String text, Register register) {
        return element.kind() == Kind.LINK
                && register.baseUrl().idOf(text).filter(register::exists).isEmpty();
    }

    /** An entry may also have been removed, and its words entered again under a mark. */
    private static Entry guarded(Entry old, Entry last, Entry latest, Element element) {
        Entry guarded = old;
        for (String mark : element.markKeys()) {
            guarded = last.has(mark) ? guarded.with(mark, last.all(mark)) : guarded;
        }
        List<Entry> now = latest.entries(element.key());
        boolean enteredAgain = !element.withholds(guarded)
                && !now.contains(old)
                && now.stream().anyMatch(it -> element.withholds(it) && shareWords(old, it, element));
        return enteredAgain ? guarded.with(Keys.CONFIDENTIAL, "true") : guarded;
    }

    /** The agent that a source pointed to may have been merged into another since. */
    private static Entry withLivingAgent(Entry old, Entry last, Register register) {
        return old.text(Keys.AGENT).filter(it -> register.find(it).isEmpty()).isPresent()
                ? old.with(Keys.AGENT, last.all(Keys.AGENT))
                : old;
    }

    private static boolean shareWords(Entry one, Entry other, Element element) {
        return element.children().stream()
                .filter(it -> it.kind().isWords() || it.kind() == Kind.LINK)
                .anyMatch(it -> one.has(it.key()) && one.all(it.key()).equals(other.all(it.key())));
    }
}
