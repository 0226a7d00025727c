package org.accessio.register;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.change.Conflict;
import org.accessio.change.EntryIds;
import org.accessio.change.Merge;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Schema;

/**
 * A change to one record, as a difference from the version that its author saw. It is a value: making one takes no
 * lock, {@link #onto} shows what it would do, and {@link Batch#apply} stores it.
 */
public final class Edit {
    private final Version base;
    private final Entry typed;
    private final Prepared prepared;
    private final List<Element> elements;

    private Edit(Version base, Entry typed, Prepared prepared, List<Element> elements) {
        this.base = base;
        this.typed = typed;
        this.prepared = prepared;
        this.elements = elements;
    }

    static Edit of(Version seen, Entry typed, Saving saving, List<Element> elements, Terms terms) {
        Entry content = seen.record().content();
        Entry given = Revisions.withoutRepeated(typed, Revisions.of(content));
        Prepared prepared =
                Prepared.of(given, elements, terms, saving, seen.record().readings());
        // A term that was merged since is no edit of the author's.
        Version base = seen.with(terms.current(content.without(Keys.CREATION_OR_REVISION), elements));
        Entry identified = EntryIds.assigned(prepared.content(), base.record().content(), elements);
        return new Edit(base, given, new Prepared(identified, prepared.saving(), prepared.problems()), elements);
    }

    /** The edit that leads from one version back to an earlier one. */
    public static Edit reverting(StoredRecord from, StoredRecord to, Schema schema) {
        Entry content = to.content().without(Keys.CREATION_OR_REVISION);
        return new Edit(
                Version.of(from),
                content,
                new Prepared(content, Saving.PLAIN.keeping(to.readings()), List.of()),
                schema.elements(from.type()));
    }

    public RecordId id() {
        return base.record().id();
    }

    /** What the record would hold. A value that cannot be stored is refused with {@link BrokenRules}. */
    public Merge.Result onto(StoredRecord stored, Function<Conflict, Conflict.Choice> choices) {
        if (!prepared.problems().isEmpty()) {
            throw new BrokenRules(prepared.problems());
        }
        Merge.Result merged = Merge.of(
                base.record().content(), base.erased(), prepared.content(), stored.content(), elements, choices);
        List<Entry> trail = Stream.concat(
                        Revisions.of(stored.content()).stream(),
                        Revisions.of(prepared.content()).stream()
                                .filter(it -> !it.isEmpty()
                                        && !Revisions.of(stored.content()).contains(it)))
                .toList();
        return new Merge.Result(
                merged.content().with(Keys.CREATION_OR_REVISION, trail), merged.conflicts(), merged.keptErased());
    }

    /** How to save the merged content so that it keeps the readings made here. */
    public Saving saving() {
        return prepared.saving();
    }

    /** The content as typed, if nobody has saved the record since the author saw it. */
    Optional<Entry> unlessOvertakenBy(StoredRecord stored) {
        return Optional.of(typed).filter(unused -> stored.version() == base.number());
    }
}
