package org.accessio.register;

import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.accessio.change.Conflict;
import org.accessio.change.Merge;
import org.accessio.measure.Unit;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Changes that are stored together or not at all. A refused change writes nothing, so the batch can go on after it. The
 * register's own finders see the batch's changes from the thread that runs it.
 */
public final class Batch {
    private static final int LINKS_NAMED = 5;

    private final Register register;
    private final String author;
    private final long commit;
    private final TermEditor terms;
    private final Set<Unit> unitsDescribed = new HashSet<>();
    /** Records whose deaccessions changed. Their facts wait for the end, since an import may add thousands to one. */
    private final Set<RecordId> unsettled = new LinkedHashSet<>();

    private Watcher watcher = (before, after) -> {};
    private boolean written;

    /** Told of each record that a batch creates, changes or removes, just after it has. */
    public interface Watcher {
        void changed(Optional<StoredRecord> before, Optional<StoredRecord> after);
    }

    Batch(Register register, String author) {
        this.register = register;
        this.author = author;
        this.commit = register.journal().advance();
        this.terms = new TermEditor(register, this);
    }

    public TermEditor terms() {
        return terms;
    }

    public String author() {
        return author;
    }

    /** Says what this batch is, such as "an import by ann", to those who would have to wait long behind it. */
    public void announce(Words work) {
        register.store().announce(work);
    }

    public void watch(Watcher other) {
        watcher = other;
    }

    public StoredRecord create(RecordType type, Entry content, Saving saving) {
        return create(RecordId.fresh(type), content, saving);
    }

    /** Creates a record under a given id. If a deleted record had the id, its history continues. */
    public StoredRecord create(RecordId id, Entry content, Saving saving) {
        if (register.exists(id)) {
            throw new Refusal(Messages.get("register.idTaken", id.path()));
        }
        return begin(id, content, saving, draft -> List.of());
    }

    /** Replaces a record's content, if it is still at the version that the change was made from. */
    public StoredRecord update(RecordId id, long version, Entry content, Saving saving) {
        StoredRecord current = current(id, version);
        return write(accepted(next(current, content, current.readings(), saving), List.of()), Optional.of(current));
    }

    /** Merges an edit with what is stored now and saves the result, or throws {@link Collision} if a conflict is left open. */
    public StoredRecord apply(Edit edit, Function<Conflict, Conflict.Choice> choices) {
        StoredRecord current = register.get(edit.id());
        Entry content = edit.unlessOvertakenBy(current).orElseGet(() -> {
            Merge.Result merged = edit.onto(current, choices);
            if (!merged.conflicts().isEmpty()) {
                throw new Collision(current, merged.conflicts());
            }
            return merged.content();
        });
        return write(
                accepted(next(current, content, current.readings(), edit.saving()), List.of()), Optional.of(current));
    }

    /**
     * Changes part of a record as it stands, such as a link or an attachment. A newer local rule that the record already
     * breaks does not stand in the way. If nothing changes, nothing is saved.
     */
    public StoredRecord amend(RecordId id, String note, UnaryOperator<Entry> change) {
        StoredRecord current = register.get(id);
        Entry content = change.apply(current.content());
        if (content.equals(current.content())) {
            return current;
        }
        Draft draft = next(current, content, current.readings(), Saving.PLAIN.noting(note));
        List<Problem> tolerated = draft.problems().isEmpty() ? List.of() : register.brokenRules(current);
        return write(accepted(draft, tolerated), Optional.of(current));
    }

    /** Makes an earlier version the newest, whether or not the record was deleted or local rules were added since. */
    public StoredRecord restore(StoredRecord version, String note) {
        Saving saving = Saving.PLAIN.asLegacy().noting(note).keeping(version.readings());
        Optional<StoredRecord> current = register.find(version.id());
        if (current.isEmpty()) {
            return begin(version.id(), version.content(), saving, Draft::brokenLocalRules);
        }
        Draft draft = next(current.get(), version.content(), current.get().readings(), saving);
        return write(accepted(draft, draft.brokenLocalRules()), current);
    }

    /** Whether an update with this content would change anything but the record's 7.2 entries. */
    public boolean wouldChange(RecordId id, Entry content, Saving saving) {
        StoredRecord current = register.get(id);
        Draft draft = next(current, content, current.readings(), saving);
        return !draft.problems().isEmpty()
                || !draft.record()
                        .content()
                        .without(Keys.CREATION_OR_REVISION)
                        .equals(current.content().without(Keys.CREATION_OR_REVISION));
    }

    /** Stops one reason for attention from being listed or, with no key, lists them all again. The record stays as it is. */
    public void markChecked(RecordId id, Optional<String> key) {
        Graph marks = register.store().historyGraph();
        key.filter(it -> register.attention(register.get(id)).stream()
                        .anyMatch(problem -> problem.key().equals(it)))
                .ifPresent(it -> marks.add(HistoryNames.node(id), HistoryNames.CHECKED, Literals.of(it)));
        if (key.isEmpty()) {
            marks.remove(HistoryNames.node(id), HistoryNames.CHECKED, Node.ANY);
        }
        register.journal().note(id, commit);
    }

    /** Moves a record into the history, from where it can be restored. A deaccession is withdrawn this way. */
    public void delete(RecordId id, long version, String reason) {
        StoredRecord last = current(id, version);
        remove(id);
        watcher.changed(Optional.of(last), Optional.empty());
        register.history()
                .keepDeleted(new History.Deletion(
                        last, register.clock().instant().truncatedTo(ChronoUnit.SECONDS), author, reason.strip()));
    }

    /** Removes a record and its history without trace and frees its number, as undoing an import must. */
    public void discard(RecordId id, long version) {
        StoredRecord last = current(id, version);
        forget(id);
        watcher.changed(Optional.of(last), Optional.empty());
    }

    /** Erases a record, deleted or not, with its history. Only its id is kept, so that no import brings it back. */
    public void obliterate(RecordId id) {
        forget(id);
        register.history().noteErased(id);
    }

    private void forget(RecordId id) {
        remove(id);
        register.history().forget(id);
        register.store().historyGraph().remove(HistoryNames.node(id), HistoryNames.CHECKED, Node.ANY);
        register.numbers().forgetHighest();
    }

    /**
     * Changes a record and all its earlier versions in place, 7.2 entries included, so that the old text is nowhere.
     *
     * @param reason changes the reason that was given for deleting it
     * @return whether anything changed
     */
    public boolean rewrite(RecordId id, UnaryOperator<Entry> change, UnaryOperator<String> reason, String note) {
        boolean past = register.history().rewrite(id, change, reason);
        Optional<StoredRecord> current = register.find(id);
        if (current.isEmpty()
                || (!past
                        && change.apply(current.get().content())
                                .equals(current.get().content()))) {
            return past;
        }
        StoredRecord changed =
                current.get().withContent(change.apply(current.get().content()));
        Draft draft = new Draft(
                register,
                id,
                changed.version() + 1,
                changed.content(),
                Optional.of(changed),
                current,
                changed.readings(),
                Saving.PLAIN.asLegacy().noting(note),
                author);
        write(accepted(draft, register.brokenRules(current.get())), Optional.of(changed));
        register.history().keep(register.history().rewritten(Version.of(current.get()), change));
        return true;
    }

    /** Brings the facts, the public graph and the journal into line with a record, and with those whose links to it now show or hide. */
    void changed(RecordId id, Optional<StoredRecord> record) {
        written = true;
        register.journal().note(id, commit);
        record.ifPresent(it -> {
            register.facts().update(it);
            unsettle(it);
        });
        if (register.publication().update(id, record)) {
            register.referrers(id).forEach(it -> changed(it, register.find(it)));
        }
    }

    /** Brings the facts of the records whose deaccessions changed up to date. */
    void settle() {
        for (RecordId id : List.copyOf(unsettled)) {
            register.find(id).ifPresent(it -> changed(id, Optional.of(it)));
        }
        register.publication().stamps().settle();
    }

    private void unsettle(StoredRecord record) {
        record.content()
                .text(Keys.REMOVED_FROM)
                .flatMap(register.baseUrl()::idOf)
                .ifPresent(unsettled::add);
    }

    boolean hasWritten() {
        return written;
    }

    private StoredRecord begin(RecordId id, Entry content, Saving saving, Function<Draft, List<Problem>> tolerated) {
        Optional<StoredRecord> last = register.history().deletion(id).map(History.Deletion::last);
        Entry continued = last.map(it -> content.with(
                        Keys.CREATION_OR_REVISION,
                        Revisions.merged(Revisions.of(it.content()), Revisions.of(content), List.of(), 1)))
                .orElse(content);
        Draft draft = new Draft(
                register,
                id,
                last.map(StoredRecord::version).orElse(0L) + 1,
                continued,
                Optional.empty(),
                Optional.empty(),
                last.map(StoredRecord::readings).orElse(Readings.NONE),
                saving,
                author);
        StoredRecord record = write(accepted(draft, tolerated.apply(draft)), Optional.empty());
        last.ifPresent(unused -> register.history().revive(id));
        return record;
    }

    private Draft next(StoredRecord current, Entry content, Readings known, Saving saving) {
        return new Draft(
                register,
                current.id(),
                current.version() + 1,
                content,
                Optional.of(current),
                Optional.of(current),
                known,
                saving,
                author);
    }

    private StoredRecord current(RecordId id, long version) {
        StoredRecord current = register.get(id);
        if (current.version() != version) {
            throw new StaleVersion(current);
        }
        return current;
    }

    private static Draft accepted(Draft draft, List<Problem> tolerated) {
        List<Problem> problems =
                draft.problems().stream().filter(it -> !tolerated.contains(it)).toList();
        if (!problems.isEmpty()) {
            throw new BrokenRules(problems);
        }
        return draft;
    }

    private StoredRecord write(Draft draft, Optional<StoredRecord> replaced) {
        StoredRecord record = draft.record();
        draft.newTerms().forEach(terms::put);
        Set<Triple> before = replaced.isEmpty()
                ? Set.of()
                : OwnTriples.of(graph(), register.baseUrl().node(record.id()), draft.settled());
        OwnTriples.replace(
                graph(),
                before.stream().filter(it -> !StoredFacts.isFact(it)).toList(),
                draft.graph().find().toList());
        draft.graph()
                .find(Node.ANY, Acc.UNIT, Node.ANY)
                .forEach(it -> TermGraph.unit(it.getObject())
                        .filter(unitsDescribed::add)
                        .ifPresent(unit ->
                                TermGraph.triples(unit, register.schema()).forEach(graph()::add)));
        replaced.ifPresent(this::unsettle);
        replaced.map(Version::of).ifPresent(register.history()::keep);
        register.numbers().saved(record, replaced);
        changed(record.id(), Optional.of(record));
        if (replaced.filter(it -> it.content().flag(Keys.ANONYMOUS)
                                != record.content().flag(Keys.ANONYMOUS)
                        || !it.content().all(Keys.NAME).equals(record.content().all(Keys.NAME)))
                .isPresent()) {
            register.referrers(record.id()).forEach(it -> changed(it, register.find(it)));
        }
        watcher.changed(replaced, Optional.of(record));
        return record;
    }

    private void remove(RecordId id) {
        List<RecordId> referrers = register.referrers(id);
        if (!referrers.isEmpty()) {
            throw new StillLinked(
                    referrers.size(),
                    referrers.stream().limit(LINKS_NAMED).map(register::get).toList());
        }
        new Statements(graph())
                .objects(register.baseUrl().node(id), Acc.REMOVED_FROM)
                .forEach(it -> register.baseUrl().ownerOf(it).ifPresent(unsettled::add));
        register.facts().forgetReaders(id);
        register.triples(id).forEach(graph()::delete);
        changed(id, Optional.empty());
    }

    private Graph graph() {
        return register.store().registerGraph();
    }
}
