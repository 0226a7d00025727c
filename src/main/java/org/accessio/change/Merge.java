package org.accessio.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.change.Conflict.Choice;
import org.accessio.change.Conflict.Reason;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Folding;

/**
 * The three-way merge of the version that an author saw, their edit of it, and what is stored now. What the edit did
 * not touch stays as stored. Entries are known by their ids, which all three must have.
 */
public final class Merge {
    /**
     * The outcome. Where a conflict is open, the content has the stored value, and the whole stored entry.
     *
     * @param keptErased the places where the edit still had words that were erased after it was begun
     */
    public record Result(Entry content, List<Conflict> conflicts, List<Spot> keptErased) {}

    private final Function<Conflict, Choice> choices;
    private final List<Conflict> open = new ArrayList<>();
    private final List<Spot> keptErased = new ArrayList<>();

    private Merge(Function<Conflict, Choice> choices) {
        this.choices = choices;
    }

    /**
     * Merges. The result has the stored 7.2 entries.
     *
     * @param erased the places of the base that an erasure has changed since the author saw it
     */
    public static Result of(
            Entry base,
            Set<Spot> erased,
            Entry edit,
            Entry stored,
            List<Element> elements,
            Function<Conflict, Choice> choices) {
        Merge merge = new Merge(choices);
        Entry mine = merge.withoutErasedWords(base, erased, edit, stored);
        Entry merged = stored;
        for (Element element : elements) {
            String key = element.key();
            if (element.kind() != Kind.ENTRY) {
                merged = merged.with(key, merge.values(Spot.of(key), element, base, mine, stored));
            } else if (!key.equals(Keys.CREATION_OR_REVISION)) {
                merged = merged.with(key, merge.entries(element, base, mine, stored));
            }
        }
        return new Result(merged, List.copyOf(merge.open), List.copyOf(merge.keptErased));
    }

    private Entry withoutErasedWords(Entry base, Set<Spot> erased, Entry edit, Entry stored) {
        Entry mine = edit;
        for (Spot spot :
                erased.stream().sorted(Comparator.comparing(Spot::toString)).toList()) {
            List<Value> typed = spot.in(mine);
            if (typed.isEmpty() || typed.equals(spot.in(base))) {
                continue;
            }
            if (!Erased.couldHaveBeen(spot.in(base), typed)) {
                settle(new Conflict(spot, Reason.ERASED, typed, spot.in(stored)));
            }
            mine = spot.set(mine, spot.in(base));
            if (spot.part().equals(Keys.SOURCE_NAME) && spot.in(base).equals(List.of(new Text(Erased.MARK)))) {
                // Details that were typed beside the name are that person's too.
                for (String detail : List.of(Keys.SOURCE_CONTACT_INFORMATION, Keys.SOURCE_NOTE, Keys.AGENT)) {
                    Spot beside = new Spot(spot.element(), spot.entry(), detail);
                    mine = beside.set(mine, beside.in(base));
                }
            }
            keptErased.add(spot);
        }
        return mine;
    }

    private List<Value> values(Spot spot, Element element, Entry base, Entry mine, Entry theirs) {
        List<Value> old = base.all(element.key());
        List<Value> typed = mine.all(element.key());
        List<Value> stored = theirs.all(element.key());
        if (typed.equals(old) || typed.equals(stored)) {
            return stored;
        } else if (stored.equals(old)) {
            return typed;
        } else if (element.repeatable()) {
            return Stream.concat(
                            stored.stream().filter(it -> typed.contains(it) || !old.contains(it)),
                            typed.stream().filter(it -> !old.contains(it)))
                    .distinct()
                    .sorted(Comparator.comparing(Value::toString))
                    .toList();
        }
        return settle(new Conflict(spot, Reason.BOTH_CHANGED, typed, stored));
    }

    private List<Entry> entries(Element element, Entry baseRecord, Entry myRecord, Entry theirRecord) {
        String key = element.key();
        Map<String, Entry> base = EntryIds.byId(baseRecord.entries(key));
        Map<String, Entry> theirs = EntryIds.byId(theirRecord.entries(key));
        Map<String, Entry> mine = EntryIds.byId(withSharedAdditions(myRecord.entries(key), base, theirs, element));
        List<Entry> merged = new ArrayList<>();
        for (String id : Difference.isReordered(base, mine) ? order(mine, theirs) : order(theirs, mine)) {
            Entry old = base.getOrDefault(id, Entry.EMPTY);
            Entry typed = mine.getOrDefault(id, Entry.EMPTY);
            Entry stored = theirs.getOrDefault(id, Entry.EMPTY);
            Entry entry = entry(new Spot(key, id, ""), element, old, typed, stored);
            if (!entry.isEmpty()) {
                merged.add(entry.withId(id));
            }
        }
        return merged;
    }

    /** An entry that both sides added, as when one file is imported twice, is one entry: two would double an extent. */
    private static List<Entry> withSharedAdditions(
            List<Entry> mine, Map<String, Entry> base, Map<String, Entry> theirs, Element element) {
        Map<String, Entry> added = new LinkedHashMap<>(theirs);
        added.keySet().removeAll(base.keySet());
        mine.forEach(it -> added.remove(it.id()));
        List<Entry> shared = new ArrayList<>();
        for (Entry entry : mine) {
            Optional<Entry> twin = base.containsKey(entry.id()) || theirs.containsKey(entry.id())
                    ? Optional.empty()
                    : added.values().stream()
                            .filter(it -> agree(it, entry, element))
                            .findFirst();
            twin.ifPresent(it -> added.remove(it.id()));
            shared.add(twin.map(it -> entry.withId(it.id())).orElse(entry));
        }
        return shared;
    }

    private static boolean agree(Entry one, Entry other, Element element) {
        return one.equals(other)
                || (one.has(element.mainKey())
                        && EntryIds.identity(one, element).equals(EntryIds.identity(other, element))
                        && one.keys().stream()
                                .allMatch(key -> !other.has(key) || one.all(key).equals(other.all(key))));
    }

    /** The leading side's order, with the other's own entries after the entry that they follow there. */
    private static List<String> order(Map<String, Entry> leading, Map<String, Entry> other) {
        List<String> order = new ArrayList<>(leading.keySet());
        int at = 0;
        for (String id : other.keySet()) {
            if (leading.containsKey(id)) {
                at = order.indexOf(id) + 1;
                continue;
            }
            while (at < order.size() && !other.containsKey(order.get(at))) {
                at++;
            }
            order.add(at++, id);
        }
        return order;
    }

    private Entry entry(Spot spot, Element element, Entry old, Entry mine, Entry theirs) {
        if (mine.equals(old) || mine.equals(theirs)) {
            return theirs;
        } else if (theirs.equals(old)) {
            return mine;
        } else if (mine.isEmpty() || theirs.isEmpty()) {
            List<Value> kept = settle(new Conflict(
                    spot,
                    Reason.REMOVED,
                    mine.isEmpty() ? List.of() : List.of(mine),
                    theirs.isEmpty() ? List.of() : List.of(theirs)));
            return kept.isEmpty() ? Entry.EMPTY : (Entry) kept.getFirst();
        }
        int before = open.size();
        Entry merged = theirs;
        for (Element part : element.children()) {
            String key = part.key();
            Spot here = new Spot(spot.element(), spot.entry(), key);
            Optional<Reason> doubt =
                    doubt(element, key, old, mine, theirs).or(() -> doubt(element, key, old, theirs, mine));
            merged = merged.with(
                    key,
                    doubt.isPresent()
                            ? settle(new Conflict(here, doubt.get(), mine.all(key), theirs.all(key)))
                            : values(here, part, old, mine, theirs));
        }
        return open.size() == before ? merged : theirs;
    }

    /** Why a part that only one side changed cannot simply join what the other side did to the same entry. */
    private static Optional<Reason> doubt(Element element, String key, Entry old, Entry one, Entry other) {
        if (old.isEmpty()
                || one.all(key).equals(old.all(key))
                || !other.all(key).equals(old.all(key))) {
            return Optional.empty();
        } else if (element.markKeys().contains(key)) {
            boolean lifts = element.withholds(old) && !element.withholds(one);
            boolean rewritten = other.keys().stream()
                    .anyMatch(it -> !element.markKeys().contains(it)
                            && !other.all(it).equals(old.all(it))
                            && !other.all(it).equals(one.all(it)));
            return lifts && rewritten ? Optional.of(Reason.REVEALED) : Optional.empty();
        }
        boolean detail = one.has(key) && !key.equals(Keys.SOURCE_NAME) && !key.equals(Keys.SOURCE_ROLE);
        boolean renamed = !name(other).equals(name(old)) && !name(other).equals(name(one));
        return detail && renamed ? Optional.of(Reason.RENAMED) : Optional.empty();
    }

    private static String name(Entry entry) {
        return Folding.key(entry.text(Keys.SOURCE_NAME).orElse(""));
    }

    private List<Value> settle(Conflict conflict) {
        Choice choice = choices.apply(conflict);
        if (choice == Choice.OPEN) {
            open.add(conflict);
        }
        return choice == Choice.MINE ? conflict.mine() : conflict.theirs();
    }
}
