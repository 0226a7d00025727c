package org.accessio.register;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Value;
import org.apache.jena.graph.Node;

/** A record's 7.2 entries, which are its audit trail: a save can add to them, and never takes one away. */
final class Revisions {
    private Revisions() {}

    static List<Entry> of(Entry content) {
        return content.entries(Keys.CREATION_OR_REVISION);
    }

    static Entry only(List<Entry> trail) {
        return Entry.EMPTY.with(Keys.CREATION_OR_REVISION, trail);
    }

    /** The content with blanks for the stored entries that it repeats, which need no second reading. */
    static Entry withoutRepeated(Entry content, List<Entry> stored) {
        List<Value> given = new ArrayList<>(content.all(Keys.CREATION_OR_REVISION));
        if (given.size() < stored.size() || !given.subList(0, stored.size()).equals(stored)) {
            return content;
        }
        Collections.fill(given.subList(0, stored.size()), Entry.EMPTY);
        return content.with(Keys.CREATION_OR_REVISION, given);
    }

    /**
     * The stored entries, the given ones that are new, and the stamp of this save. A record that comes from another
     * register keeps its own Record created entry instead, if its entries say when and by whom. Only archivists see these
     * entries and none ever moves, so the id of each is its place.
     */
    static List<Entry> merged(List<Entry> stored, List<Entry> given, List<Entry> stamp, long version) {
        List<Entry> entries = new ArrayList<>(stored);
        boolean repeatsLeftOut = given.size() >= stored.size()
                && given.subList(0, stored.size()).stream().allMatch(Entry::isEmpty);
        List<Entry> unmatched = new ArrayList<>(repeatsLeftOut ? List.of() : stored);
        given.stream().filter(it -> !it.isEmpty() && !unmatched.remove(it)).forEach(entries::add);
        if (version > 1
                || !datesItsCreation(only(entries))
                || entries.stream()
                        .noneMatch(it ->
                                it.has(Keys.CREATION_OR_REVISION_DATE) && it.has(Keys.CREATION_OR_REVISION_AGENT))) {
            entries.addAll(stamp);
        }
        return IntStream.range(0, entries.size())
                .mapToObj(i -> entries.get(i).withId(Integer.toString(i + 1)))
                .toList();
    }

    /**
     * The entries that a save neither checks nor writes again, so that its cost does not grow with the record's past.
     * The shapes ask for those that tell of the record's creation.
     */
    static Set<Node> settled(StoredRecord stored, Entry next) {
        List<Entry> before = of(stored.content());
        List<Entry> after = of(next);
        return IntStream.range(0, Math.min(before.size(), after.size()))
                .filter(i -> before.get(i).equals(after.get(i)) && !isCreation(before.get(i)))
                .mapToObj(i -> RecordGraph.node(
                        stored.iri(), Keys.CREATION_OR_REVISION, before.get(i).id()))
                .collect(Collectors.toSet());
    }

    /** Whether the content says when the record was created, in the register that it comes from. */
    static boolean datesItsCreation(Entry content) {
        return of(content).stream().anyMatch(it -> isCreation(it) && it.has(Keys.CREATION_OR_REVISION_DATE));
    }

    private static boolean isCreation(Entry entry) {
        return entry.is(Keys.CREATION_OR_REVISION_TYPE, KnownTerms.RECORD_CREATED);
    }
}
