package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.change.EntryIds;
import org.accessio.exchange.layout.Stated;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Unit;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Value;
import org.accessio.text.Folding;
import org.accessio.text.Messages;

/**
 * A stored record with the cells of another system's file set in it. A cell goes to the entry of its kind that has the
 * same main value, and otherwise to the one in its place. Where that is not clear the row is refused, so that one
 * person's details never end up under another's name.
 */
final class Overlay {
    private final Element element;
    private final List<Entry> entries;
    private final Supplier<Entry> firstVersion;
    private final UpdateRemarks remarks;

    private Overlay(Element element, List<Entry> stored, Supplier<Entry> firstVersion, UpdateRemarks remarks) {
        this.element = element;
        this.entries = new ArrayList<>(stored);
        this.firstVersion = firstVersion;
        this.remarks = remarks;
    }

    static Entry of(Entry given, StoredRecord stored, Register register, UpdateRemarks remarks) {
        Entry before = stored.content();
        Supplier<Entry> first = () -> register.history()
                .version(stored.id(), 1)
                .map(it -> it.record().content())
                .orElse(before);
        Entry content = before;
        for (String key : given.keys()) {
            Element element = register.schema().element(stored.type(), key).orElse(null);
            List<? extends Value> values = given.all(key);
            if (key.equals(Keys.REFERENCE_CODE) && before.has(key)) {
                continue;
            } else if (key.equals(Keys.CREATION_OR_REVISION)) {
                values = Stream.concat(
                                before.entries(key).stream(),
                                given.entries(key).stream()
                                        .filter(it ->
                                                !it.is(Keys.CREATION_OR_REVISION_TYPE, KnownTerms.RECORD_CREATED)))
                        .toList();
            } else if (element != null && EntryIds.holdsEntries(given, element)) {
                values = new Overlay(element, before.entries(key), first, remarks).with(given.entries(key));
            } else if (element != null && element.repeatable()) {
                values = Stream.concat(before.all(key).stream(), values.stream())
                        .distinct()
                        .toList();
            }
            content = content.with(key, values);
        }
        return content;
    }

    private List<Entry> with(List<Entry> given) {
        List<Entry> stored = List.copyOf(entries);
        given.stream()
                .collect(Collectors.groupingBy(this::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, cells) -> lay(
                        kind,
                        cells,
                        stored.stream().filter(it -> kind(it).equals(kind)).toList()));
        given.stream().filter(it -> it.has(Keys.SOURCE_CONFIDENTIALITY)).forEach(this::withhold);
        return entries;
    }

    private void lay(String kind, List<Entry> cells, List<Entry> stored) {
        // The number is how the record was found, or staff have corrected it since.
        if (kind.equals(KnownTerms.ACCESSION_NUMBER) && !stored.isEmpty()) {
            return;
        }
        List<Entry> free = new ArrayList<>(stored);
        List<Entry> changed = new ArrayList<>();
        for (Entry cell : cells) {
            free.stream()
                    .filter(it -> main(it).equals(main(cell)))
                    .findFirst()
                    .ifPresentOrElse(same -> set(same, cell, free), () -> changed.add(cell));
        }
        changed.stream()
                .filter(it -> !isPlaceholder(it))
                .collect(Collectors.groupingBy(this::units, LinkedHashMap::new, Collectors.toList()))
                .forEach((units, group) -> correct(
                        group,
                        free.stream()
                                .filter(it -> measuresAlike(units, units(it)))
                                .toList(),
                        free));
        changed.stream().filter(this::isPlaceholder).forEach(it -> addDetails(it, stored.isEmpty(), free));
    }

    /** Where the record has more entries than the file, those that staff added since it was created are not the file's. */
    private void correct(List<Entry> cells, List<Entry> candidates, List<Entry> free) {
        List<Entry> own = candidates;
        if (own.size() > cells.size()
                || (element.key().equals(Keys.GENERAL_NOTE)
                        && kind(cells.getFirst()).isEmpty())) {
            Set<String> first = firstVersion.get().entries(element.key()).stream()
                    .map(Entry::id)
                    .collect(Collectors.toSet());
            own = own.stream().filter(it -> first.contains(it.id())).toList();
        }
        boolean unclear = own.size() != cells.size()
                && own.stream()
                        .anyMatch(it -> hasDetails(it, cells.getFirst())
                                || (element.key().equals(Keys.SOURCE) && candidates.size() > cells.size()));
        if (unclear) {
            remarks.block(element, main(cells.getFirst()), Messages.get("import.unclearEntries", element.label()));
            return;
        }
        for (int i = 0; i < Math.max(cells.size(), own.size()); i++) {
            if (i >= own.size()) {
                // A new name may be another wording of a source that is withheld.
                entries.add(withMarksOf(cells.get(i), element.key().equals(Keys.SOURCE) ? free : List.of())
                        .withId(EntryIds.fresh()));
            } else if (i >= cells.size()) {
                String id = own.get(i).id();
                entries.removeIf(it -> it.id().equals(id));
            } else {
                set(own.get(i), withMarksOf(cells.get(i), element.key().equals(Keys.SOURCE) ? free : List.of()), free);
            }
        }
    }

    private Entry withMarksOf(Entry cell, List<Entry> others) {
        Entry marked = cell;
        for (String mark : element.markKeys()) {
            for (Entry other : others) {
                marked = marked.has(mark) ? marked : marked.with(mark, other.all(mark));
            }
        }
        return marked;
    }

    /** A row that has details but no main value says nothing against the stored one. */
    private void addDetails(Entry placeholder, boolean firstOfItsKind, List<Entry> free) {
        boolean onlyAWish = element.key().equals(Keys.SOURCE)
                && !entries.isEmpty()
                && Set.of(element.mainKey(), Keys.SOURCE_ROLE, Keys.SOURCE_CONFIDENTIALITY)
                        .containsAll(placeholder.keys());
        if (free.size() > 1 && element.key().equals(Keys.SOURCE) && !onlyAWish) {
            remarks.block(element, "", Messages.get("import.unclearEntries", element.label()));
        } else if (!free.isEmpty()) {
            set(free.getFirst(), placeholder.without(element.mainKey()), free);
        } else if (!(firstOfItsKind && onlyAWish)) {
            entries.add(placeholder.withId(EntryIds.fresh()));
        }
    }

    /** A wish for anonymity covers every source of that name or, without a name, whoever gave the material. */
    private void withhold(Entry wish) {
        List<Entry> givers = entries.stream()
                .filter(it -> !it.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .toList();
        Set<String> names = (isPlaceholder(wish) ? givers.isEmpty() ? entries : givers : List.of(wish))
                .stream()
                        .filter(it -> !isPlaceholder(it))
                        .map(it -> Folding.key(main(it)))
                        .collect(Collectors.toSet());
        entries.replaceAll(it -> names.contains(Folding.key(main(it))) && !it.has(Keys.SOURCE_CONFIDENTIALITY)
                ? it.with(Keys.SOURCE_CONFIDENTIALITY, wish.all(Keys.SOURCE_CONFIDENTIALITY))
                : it);
    }

    private void set(Entry old, Entry cell, List<Entry> free) {
        entries.replaceAll(it -> it.id().equals(old.id()) ? over(old, cell) : it);
        free.removeIf(it -> it.id().equals(old.id()));
    }

    private static Entry over(Entry old, Entry cell) {
        Entry entry = old;
        for (String part : cell.keys()) {
            entry = entry.with(part, cell.all(part));
        }
        return entry;
    }

    private boolean hasDetails(Entry stored, Entry cell) {
        return stored.keys().stream()
                .anyMatch(key ->
                        !key.equals(element.mainKey()) && !stored.all(key).equals(cell.all(key)));
    }

    /** A length does not correct a count of boxes. */
    private static boolean measuresAlike(Set<Unit> one, Set<Unit> other) {
        return one.isEmpty() || other.isEmpty() || !Collections.disjoint(one, other);
    }

    private Set<Unit> units(Entry entry) {
        return element.key().equals(Keys.EXTENT)
                ? Extents.read(main(entry), DecimalMark.POINT).understood().orElse(List.of()).stream()
                        .map(Measure::unit)
                        .collect(Collectors.toSet())
                : Set.of();
    }

    private boolean isPlaceholder(Entry entry) {
        return main(entry).equals(Stated.UNKNOWN);
    }

    private String main(Entry entry) {
        return ContentPaths.at(entry, element.mainKey());
    }

    /** A note that an import made from a column is confidential, and starts with that column's heading. */
    private String kind(Entry entry) {
        return element.key().equals(Keys.GENERAL_NOTE) && entry.flag(Keys.CONFIDENTIAL)
                ? main(entry).substring(0, main(entry).indexOf(": ") + 1)
                : entry.text(element.kindKey()).orElse("");
    }
}
