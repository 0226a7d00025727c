package org.accessio.agent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.accessio.change.Erased;
import org.accessio.change.Spot;
import org.accessio.changeset.Wording;
import org.accessio.register.Contents;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Text;
import org.accessio.text.Phrases;

/** Finds the places in one record, over all its versions, that have a person's names or details. */
final class Traces {
    /**
     * What is looked for.
     *
     * @param all the names and the details that the register has for them
     * @param lettered the same without mere numbers, for a date or a quantity, whose meaning one of those would change
     */
    record Sought(Phrases names, Phrases all, Phrases lettered, Set<String> agents) {
        boolean is(Entry source) {
            String name = source.text(Keys.SOURCE_NAME).orElse("");
            return names.isWhole(name)
                    || (source.texts(Keys.AGENT).stream().anyMatch(agents::contains) && !names.occurIn(name));
        }
    }

    private final Sought sought;
    private final List<StoredRecord> versions;
    private final List<Element> elements;
    private final Wording wording;
    private final Map<String, Trace> found = new LinkedHashMap<>();

    private Traces(Sought sought, List<StoredRecord> versions, Register register) {
        this.sought = sought;
        this.versions = versions;
        this.elements = register.schema().elements(versions.getLast().type());
        this.wording = new Wording(register, versions.getLast().type());
    }

    static List<Trace> in(List<StoredRecord> versions, Sought sought, Register register) {
        Traces traces = new Traces(sought, versions, register);
        for (StoredRecord version : versions.reversed()) {
            version.content().entries(Keys.SOURCE).forEach(it -> traces.ofSource(version, it));
            map(
                    version.content(),
                    traces.elements,
                    (spot, element, text) -> traces.ofText(version, spot, element, text));
        }
        return List.copyOf(traces.found.values());
    }

    /** A change to one text. An empty result takes it out. */
    interface AtSpot {
        String apply(Spot spot, Element element, String text);
    }

    static Entry map(Entry content, List<Element> elements, AtSpot change) {
        Entry changed = content;
        for (Element element : elements) {
            String key = element.key();
            if (element.kind() == Kind.ENTRY) {
                changed = changed.with(
                        key,
                        content.entries(key).stream()
                                .map(entry -> Contents.mapTexts(
                                        entry,
                                        element.children(),
                                        (part, text) -> Optional.of(
                                                        change.apply(new Spot(key, entry.id(), part.key()), part, text))
                                                .filter(it -> !it.isEmpty())))
                                .filter(it -> !it.isEmpty())
                                .toList());
            } else {
                changed = changed.with(
                        key,
                        content.texts(key).stream()
                                .map(it -> change.apply(Spot.of(key), element, it))
                                .filter(it -> !it.isEmpty())
                                .map(Text::new)
                                .toList());
            }
        }
        return changed;
    }

    /** A source that is theirs loses its name, contact details and note. One that only may be has them offered. */
    private void ofSource(StoredRecord version, Entry source) {
        Spot whole = new Spot(Keys.SOURCE, source.id(), "");
        List<Entry> theirsLater = versions.stream()
                .filter(it -> it.version() > version.version())
                .flatMap(it -> whole.entryIn(it.content()).stream())
                .filter(sought::is)
                .toList();
        boolean sure = sought.is(source)
                || theirsLater.stream()
                        .anyMatch(it -> it.has(Keys.SOURCE_CONTACT_INFORMATION)
                                && it.all(Keys.SOURCE_CONTACT_INFORMATION)
                                        .equals(source.all(Keys.SOURCE_CONTACT_INFORMATION)));
        boolean shared = !sure && source.texts(Keys.SOURCE_NAME).stream().anyMatch(sought.names()::occurIn);
        if (!sure && !shared && theirsLater.isEmpty()) {
            return;
        }
        for (String part : List.of(Keys.SOURCE_NAME, Keys.SOURCE_CONTACT_INFORMATION, Keys.SOURCE_NOTE)) {
            boolean isName = part.equals(Keys.SOURCE_NAME);
            source.texts(part).stream()
                    .filter(it -> sure || !sought.names().occurIn(it))
                    .forEach(text -> note(
                            version, new Spot(Keys.SOURCE, source.id(), part), text, isName ? Erased.MARK : "", sure));
        }
    }

    private String ofText(StoredRecord version, Spot spot, Element element, String text) {
        String after = switch (element.kind()) {
            case URL -> sought.all().occurIn(text) ? "" : text;
            case TEXT, LONG_TEXT ->
                element.key().equals(Keys.SHA256) ? text : sought.all().replace(text, Erased.MARK);
            case DATE, EXTENT -> sought.lettered().replace(text, Erased.MARK);
            default -> text;
        };
        // Somebody else may live at the same address.
        boolean anothersContact = List.of(Keys.SOURCE_CONTACT_INFORMATION, Keys.CONTACT_INFORMATION)
                .contains(element.key());
        note(version, spot, text, after, sought.names().occurIn(text) || !anothersContact);
        return text;
    }

    private void note(StoredRecord version, Spot spot, String before, String after, boolean likely) {
        if (!after.equals(before)) {
            Trace trace = new Trace(
                    version.id().path(),
                    spot.toString(),
                    wording.field(spot, version.content()),
                    before,
                    after,
                    likely);
            found.putIfAbsent(trace.key(), trace);
        }
    }
}
