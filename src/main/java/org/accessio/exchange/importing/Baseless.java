package org.accessio.exchange.importing;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.change.Difference;
import org.accessio.change.EntryIds;
import org.accessio.change.Erased;
import org.accessio.change.Spot;
import org.accessio.exchange.incoming.Basis;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Messages;

/**
 * A file that names no base version may be of any age, and may never have shown what is hidden. So it reveals nothing,
 * removes nothing that its author may not have seen, and brings back nothing that was erased.
 */
final class Baseless {
    private Baseless() {}

    static Entry guarded(
            Entry typed, Candidate candidate, StoredRecord stored, Register register, UpdateRemarks remarks) {
        List<Element> elements = register.schema().elements(stored.type());
        Entry now = stored.content();
        boolean mayBePublicView = candidate.basis().layout() == Basis.Layout.TABLE
                && elements.stream().filter(candidate.basis()::covers).allMatch(Audience.PUBLIC::sees);
        Entry guarded = typed;
        for (Element element : elements) {
            String key = element.key();
            if (typed.all(key).equals(now.all(key))
                    || (key.equals(Keys.CREATION_OR_REVISION) && !Erased.from(now.all(key)))) {
                continue;
            }
            if (Erased.from(now.all(key)) && !onlyMarks(typed, now, element)) {
                guarded = guarded.with(key, now.all(key));
                remarks.warn(element, "", Messages.get("import.staysErased"));
            } else if (key.equals(Keys.PUBLIC)
                    && typed.flag(key)
                    && register.history().earlierVersions(stored.id()).stream()
                            .anyMatch(it -> it.content().flag(key))) {
                guarded = guarded.without(key);
                remarks.warn(element, "", Messages.get("import.staysWithdrawn"));
            } else if (key.equals(Keys.ANONYMOUS) && !typed.has(key)) {
                guarded = guarded.with(key, now.all(key));
            } else if (element.kind() == Kind.LINK && mayBePublicView) {
                Stream<Value> hidden = now.texts(key).stream()
                        .filter(it -> register.baseUrl()
                                .idOf(it)
                                .filter(register.publication()::isPublic)
                                .isEmpty())
                        .map(Text::new);
                guarded = element.repeatable() || !typed.has(key)
                        ? guarded.with(
                                key,
                                Stream.concat(typed.all(key).stream(), hidden).toList())
                        : guarded;
            } else if (EntryIds.holdsEntries(typed, element)) {
                guarded = keepingHidden(
                        guarded, now, element, mayBePublicView ? Audience.PUBLIC : Audience.READER, remarks);
            }
        }
        return guarded;
    }

    private static boolean onlyMarks(Entry typed, Entry stored, Element element) {
        return element.kind() == Kind.ENTRY
                && Difference.between(stored, typed, List.of(element)).stream()
                        .allMatch(it -> element.markKeys().contains(it.spot().part())
                                && !it.after().isEmpty());
    }

    private static Entry keepingHidden(
            Entry typed, Entry stored, Element element, Audience author, UpdateRemarks remarks) {
        Entry kept = typed;
        for (Entry old : stored.entries(element.key())) {
            Spot spot = new Spot(element.key(), old.id(), "");
            Entry entry = spot.entryIn(typed).orElse(Entry.EMPTY);
            Entry guarded = entry.isEmpty() && !author.sees(old, element) ? old : entry;
            for (String mark : element.markKeys()) {
                // A blank is no decision. "false" is one, since no export writes it.
                guarded = guarded.isEmpty() || guarded.has(mark) ? guarded : guarded.with(mark, old.all(mark));
            }
            if (!guarded.equals(entry)) {
                kept = spot.set(kept, List.of(guarded));
                remarks.warn(element, "", Messages.get("import.staysHidden", element.label()));
            }
        }
        return kept;
    }
}
