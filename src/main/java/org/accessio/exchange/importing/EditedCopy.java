package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.change.EntryIds;
import org.accessio.change.Erased;
import org.accessio.change.Spot;
import org.accessio.exchange.incoming.Basis;
import org.accessio.measure.DateOrder;
import org.accessio.register.Register;
import org.accessio.register.Version;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Messages;

/**
 * The whole record that a row or document of Accessio's own stands for: its base, with the cells that the file has.
 * A column that was deleted leaves its values alone, and a cell that was cleared clears its value.
 */
final class EditedCopy {
    private final Basis basis;
    private final Entry given;
    private final Entry base;
    private final Set<Spot> erased;
    private final Register register;
    private final List<Element> elements;
    private final DateOrder order;
    private final UpdateRemarks remarks;

    EditedCopy(Candidate candidate, Version version, Register register, DateOrder order, UpdateRemarks remarks) {
        this.elements = register.schema().elements(candidate.type());
        this.basis = candidate.basis();
        this.given = candidate.content();
        this.base = register.terms().current(version.record().content(), elements);
        this.erased = version.erased();
        this.register = register;
        this.order = order;
        this.remarks = remarks;
    }

    Entry content() {
        Entry content = given;
        for (Element element : elements) {
            String key = element.key();
            if (element.kind() != Kind.ENTRY) {
                content = content.with(
                        key,
                        basis.covers(element)
                                ? unwritten(element, element, given.all(key), base.all(key))
                                : base.all(key));
            } else if (!basis.covers(element)) {
                // What is given without a column of its own is a stray cell that was kept as a note.
                content = content.with(
                        key,
                        Stream.concat(
                                        base.entries(key).stream(),
                                        given.entries(key).stream()
                                                .filter(it -> !base.entries(key).contains(it)))
                                .toList());
            } else if (!key.equals(Keys.CREATION_OR_REVISION) && EntryIds.holdsEntries(given, element)) {
                content = content.with(key, entries(element));
            }
        }
        return content.without(Keys.CREATION_OR_REVISION);
    }

    private List<Entry> entries(Element element) {
        List<Entry> old = base.entries(element.key());
        List<Entry> cells = given.entries(element.key());
        List<Entry> paired;
        if (!basis.covers(element.key(), element.mainKey())) {
            // Nothing but their places tells these entries apart.
            if (!cells.isEmpty() && !old.isEmpty() && cells.size() != old.size()) {
                remarks.block(element, "", Messages.get("import.slotsDiffer", cells.size(), old.size()));
                return old;
            }
            paired = old.isEmpty()
                    ? cells
                    : IntStream.range(0, old.size())
                            .mapToObj(i -> (cells.isEmpty() ? Entry.EMPTY : cells.get(i))
                                    .withId(old.get(i).id()))
                            .toList();
        } else {
            Set<String> known = old.stream().map(Entry::id).collect(Collectors.toSet());
            // Where RDF names its entries, one that it names otherwise is another entry.
            boolean named = cells.stream().anyMatch(it -> known.contains(it.id()));
            paired = EntryIds.paired(
                    cells.stream().map(it -> named ? it : it.withId("")).toList(),
                    old.stream().map(it -> parts(it, element, true)).toList(),
                    element);
        }
        List<Entry> entries = new ArrayList<>();
        Map<String, Entry> unpaired = new HashMap<>();
        old.forEach(it -> unpaired.put(it.id(), it));
        boolean adds = false;
        for (Entry cell : paired) {
            Entry before = unpaired.remove(cell.id());
            adds |= before == null && !cell.isEmpty();
            entries.add(
                    before == null
                            ? cell.withId(EntryIds.fresh())
                            : completed(cell, before, element, old.size() == 1 && cells.size() == 1));
        }
        if (adds
                && erased.stream()
                        .anyMatch(it -> it.element().equals(element.key())
                                && (it.part().isEmpty() || unpaired.containsKey(it.entry())))) {
            // One of the new entries may be the erased one.
            remarks.warn(element, "", Messages.get("import.staysErased"));
            return old;
        } else if (adds
                && unpaired.values().stream()
                        .anyMatch(it -> !parts(it, element, false).isEmpty())) {
            remarks.block(element, "", Messages.get("import.unclearEntries", element.label()));
        }
        return entries;
    }

    /** A program rewrites only a cell that holds a single value. */
    private Entry completed(Entry cell, Entry before, Element element, boolean single) {
        if (cell.isEmpty() && basis.covers(element.key(), element.mainKey()) && before.has(element.mainKey())) {
            return Entry.EMPTY;
        }
        Entry entry = cell;
        for (Element part : element.children()) {
            String key = part.key();
            if (!basis.covers(element.key(), key)) {
                entry = entry.with(key, before.all(key));
            } else if (single || part.kind() == Kind.TERM) {
                entry = entry.with(key, unwritten(element, part, cell.all(key), before.all(key)));
            }
        }
        return entry;
    }

    /** The base's value, where the file's is no edit of it but the work of a spreadsheet program or of an erasure. */
    private List<Value> unwritten(Element element, Element leaf, List<Value> cell, List<Value> before) {
        if (cell.size() != 1
                || before.size() != 1
                || cell.equals(before)
                || !(cell.getFirst() instanceof Text(String now))
                || !(before.getFirst() instanceof Text(String then))) {
            return cell;
        } else if (leaf.kind() == Kind.TERM) {
            String label = register.terms().label(then).english();
            return register.terms().get(now).isEmpty()
                            && (label.contains(Erased.MARK) || Rewriting.couldGive(label, now, order))
                    ? before
                    : cell;
        } else if (basis.layout() != Basis.Layout.TABLE || !Rewriting.couldGive(then, now, order)) {
            return cell;
        }
        boolean sameMeaning = leaf.kind() == Kind.COUNT
                || (Rewriting.isPlainDay(then) && (leaf.kind() == Kind.DATE || leaf.kind() == Kind.DAY));
        if (!sameMeaning) {
            remarks.warn(element, now, Messages.get("import.rewritten", then));
        }
        return before;
    }

    /** The parts of an entry that the file has columns for, or those that it has none for. */
    private Entry parts(Entry entry, Element element, boolean covered) {
        Entry parts = entry;
        for (String key : entry.keys()) {
            parts = basis.covers(element.key(), key) == covered ? parts : parts.without(key);
        }
        return parts;
    }
}
