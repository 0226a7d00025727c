package org.accessio.changeset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.accessio.change.Conflict;
import org.accessio.change.Difference;
import org.accessio.change.Merge;
import org.accessio.change.Spot;
import org.accessio.changeset.Leftover.Reason;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.Edit;
import org.accessio.register.History;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StillLinked;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;

/** Takes back a change set's own edits, and leaves whatever somebody has changed or built on since. */
final class Undo {
    private record Save(RecordId id, long version) {}

    private final Register register;
    private final Batch batch;
    private final ChangeSet set;
    private final ChangeLog log;
    private final String note;
    private final Set<Leftover> left = new LinkedHashSet<>();
    /** The saves of later change sets that were undone in their turn, and of their undoing, which cancel out. */
    private final Set<Save> cancelled = new HashSet<>();

    Undo(Register register, Batch batch, ChangeSet set) {
        this.register = register;
        this.batch = batch;
        this.set = set;
        this.log = new ChangeLog(register);
        this.note = Messages.get("change.stored.undone", set.id()).english();
    }

    List<Leftover> run() {
        log.all().stream()
                .filter(it -> it.undone() && Long.parseLong(it.id()) > Long.parseLong(set.id()))
                .flatMap(it -> Stream.concat(log.steps(it).stream(), log.undoSteps(it).stream()))
                .forEach(it -> cancelled.add(new Save(it.id(), it.after())));
        if (set.kind() == ChangeSet.Kind.MERGE_TERMS) {
            TermMerge.undo(set, register, batch);
        }
        for (Step step : log.steps(set).reversed()) {
            try {
                undo(step);
            } catch (StillLinked linked) {
                left.add(new Leftover(step.id(), Reason.LINKED, ""));
            } catch (BrokenRules broken) {
                left.add(new Leftover(step.id(), Reason.REFUSED, ""));
            }
        }
        set.termIris(register).forEach(batch.terms()::removeIfUnused);
        return List.copyOf(left).reversed();
    }

    private void undo(Step step) {
        Optional<StoredRecord> current = register.find(step.id());
        if (step.after() == 0) {
            bringBack(step, current.isPresent());
            return;
        }
        Optional<StoredRecord> after =
                current.filter(it -> it.version() == step.after()).or(() -> version(step.id(), step.after()));
        if (current.isEmpty() || after.isEmpty()) {
            left.add(new Leftover(step.id(), Reason.DELETED, ""));
        } else if (step.before() == 0) {
            remove(after.get(), current.get());
        } else {
            revert(version(step.id(), step.before()).orElseThrow(), after.get(), current.get());
        }
    }

    private void bringBack(Step step, boolean isBack) {
        Optional<StoredRecord> last = register.history()
                .deletion(step.id())
                .map(History.Deletion::last)
                .filter(it -> it.version() == step.before());
        if (last.isPresent()) {
            batch.restore(last.get(), note);
        } else if (!isBack) {
            left.add(new Leftover(step.id(), Reason.DELETED, ""));
        }
    }

    private void remove(StoredRecord created, StoredRecord current) {
        boolean savedSince = LongStream.rangeClosed(created.version() + 1, current.version())
                .anyMatch(it -> !cancelled.contains(new Save(current.id(), it)));
        if (savedSince || !differences(created, current).isEmpty()) {
            left.add(new Leftover(current.id(), Reason.CHANGED, ""));
        } else if (created.version() == 1) {
            batch.discard(current.id(), current.version());
        } else {
            // The set brought back a deleted record, whose earlier history must stay.
            batch.delete(current.id(), current.version(), note);
        }
    }

    private void revert(StoredRecord before, StoredRecord after, StoredRecord current) {
        // A value that somebody changed and changed back is theirs too, above all a record that they withdrew again.
        List<Spot> theirs = editedSince(after, current);
        Entry wanted = before.content();
        for (Difference own : differences(before, after)) {
            boolean isOrder =
                    own.spot().entry().isEmpty() && own.after().stream().anyMatch(Entry.class::isInstance);
            boolean isAsLeft = own.spot().in(current.content()).equals(own.after());
            if (!isOrder && isAsLeft && theirs.stream().anyMatch(own.spot()::overlaps)) {
                wanted = own.spot().set(wanted, own.after());
                left.add(new Leftover(current.id(), Reason.CHANGED, own.spot().element()));
            } else if (isAsLeft && isReliedOn(own.spot(), before, after, current)) {
                wanted = own.spot().set(wanted, own.after());
                left.add(new Leftover(current.id(), Reason.PUBLISHED, own.spot().element()));
            }
        }
        Edit edit = Edit.reverting(after, before.withContent(wanted), register.schema());
        Merge.Result merged = edit.onto(current, unused -> Conflict.Choice.OPEN);
        merged.conflicts()
                .forEach(it -> left.add(
                        new Leftover(current.id(), Reason.CHANGED, it.spot().element())));
        if (!differences(current, current.withContent(merged.content())).isEmpty()) {
            StoredRecord restored = batch.restore(before.withContent(merged.content()), note);
            cancelled.add(new Save(restored.id(), restored.version()));
        }
        cancelled.add(new Save(after.id(), after.version()));
    }

    /** Whoever published the record after the set had marked an entry confidential did so with that entry hidden. */
    private boolean isReliedOn(Spot spot, StoredRecord before, StoredRecord after, StoredRecord current) {
        return !after.content().flag(Keys.PUBLIC)
                && current.content().flag(Keys.PUBLIC)
                && register.schema().element(current.type(), spot.element()).stream()
                        .anyMatch(it -> it.markKeys().contains(spot.part())
                                && spot.entryIn(before.content()).stream().noneMatch(it::withholds));
    }

    private List<Spot> editedSince(StoredRecord after, StoredRecord current) {
        List<Spot> spots = new ArrayList<>();
        StoredRecord older = after;
        for (long number = after.version() + 1; number <= current.version(); number++) {
            StoredRecord newer = version(after.id(), number).orElseThrow();
            if (!cancelled.contains(new Save(after.id(), number))) {
                differences(older, newer).forEach(it -> spots.add(it.spot()));
            }
            older = newer;
        }
        return spots;
    }

    private List<Difference> differences(StoredRecord older, StoredRecord newer) {
        return Difference.between(
                older.content(), newer.content(), register.schema().elements(newer.type()));
    }

    private Optional<StoredRecord> version(RecordId id, long number) {
        return register.history().version(id, number).map(Version::record);
    }
}
