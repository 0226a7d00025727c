package org.accessio.bulk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.Recording;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.store.CannotSaveNow;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** The same edit to each of some records, as one change set. */
public final class BulkEdit {
    /** What is done to an element, in the order in which it is done. A copy reads the record as it was. */
    public enum Action {
        CLEAR,
        COPY,
        SET,
        ADD
    }

    /** The value of a copy is the key that it is made from. */
    public record Step(Action action, String key, String value) {}

    /** A record that cannot be edited so, and why. */
    public record Failure(RecordId id, Words heading, Words why) {}

    /** What was done, or would be. It has a change set only if something was stored. */
    public record Outcome(ChangePreview preview, int updated, List<Failure> failures, Optional<ChangeSet> stored) {}

    private final Register register;
    private final List<RecordId> ids;
    private final List<BiFunction<StoredRecord, Entry, Entry>> edits;

    /** Refuses a step that makes no sense, before any record is touched. */
    public BulkEdit(Register register, RecordType type, List<RecordId> ids, List<Step> steps) {
        if (steps.isEmpty()) {
            throw new Refusal(Messages.get("edit.noSteps"));
        }
        this.register = register;
        this.ids = ids.stream().filter(it -> it.type() == type).distinct().toList();
        this.edits = steps.stream()
                .sorted(Comparator.comparing(Step::action))
                .map(it -> edit(it, type))
                .toList();
    }

    public int size() {
        return ids.size();
    }

    /** Stores nothing. The progress is told how many records are done. */
    public Outcome preview(String author, IntConsumer progress) {
        return register.rehearse(author, batch -> run(batch, Recording.of(register, batch), progress));
    }

    /** Stores nothing if a record fails, unless such records are left out. An empty fingerprint fits any preview. */
    public Outcome apply(String author, boolean leaveOut, String fingerprint, IntConsumer progress) {
        try {
            return register.batch(author, batch -> {
                Recording recording = Recording.of(register, batch);
                Outcome outcome = run(batch, recording, progress);
                if (!fingerprint.isEmpty()
                        && !fingerprint.equals(outcome.preview().fingerprint())) {
                    throw new ChangePreview.Outdated();
                }
                if (outcome.updated() == 0 || (!leaveOut && !outcome.failures().isEmpty())) {
                    throw new NothingToStore(outcome);
                }
                return new Outcome(
                        outcome.preview(),
                        outcome.updated(),
                        outcome.failures(),
                        Optional.of(recording.store(ChangeSet.Kind.EDIT, List.of())));
            });
        } catch (NothingToStore e) {
            return e.outcome;
        }
    }

    private Outcome run(Batch batch, Recording recording, IntConsumer progress) {
        List<Failure> failures = new ArrayList<>();
        int updated = 0;
        for (int at = 0; at < ids.size(); at++) {
            StoredRecord record = register.find(ids.get(at)).orElse(null);
            try {
                Entry content = record == null ? Entry.EMPTY : edited(record);
                if (record != null && !content.equals(record.content())) {
                    batch.amend(record.id(), "", unused -> content);
                    updated++;
                }
            } catch (CannotSaveNow notTheRecordsFault) {
                throw notTheRecordsFault;
            } catch (Refusal refusal) {
                failures.add(new Failure(ids.get(at), record == null ? Words.NONE : record.heading(), why(refusal)));
            }
            progress.accept(at + 1);
        }
        return new Outcome(recording.preview(), updated, failures, Optional.empty());
    }

    /** Without the paths, which only a program could use. */
    private static Words why(Refusal refusal) {
        return refusal instanceof BrokenRules broken
                ? Words.join(
                        " ",
                        broken.problems().stream()
                                .map(Problem::message)
                                .distinct()
                                .toList())
                : refusal.words();
    }

    private Entry edited(StoredRecord record) {
        Entry content = record.content();
        for (BiFunction<StoredRecord, Entry, Entry> edit : edits) {
            content = edit.apply(record, content);
        }
        return content;
    }

    private BiFunction<StoredRecord, Entry, Entry> edit(Step step, RecordType type) {
        EditedElement field = EditedElement.named(step.key(), type, register);
        if (step.action() != Action.CLEAR && step.value().isBlank()) {
            throw new Refusal(Messages.get("edit.noValue", field.leaf().label()));
        }
        if (step.action() == Action.ADD && field.holdsOne()) {
            throw new Refusal(Messages.get("edit.holdsOne", field.element().label()));
        }
        if (step.action() == Action.COPY) {
            EditedElement from = EditedElement.named(step.value(), type, register);
            return (record, content) -> field.fill(
                    content,
                    from.values(record.content()).stream()
                            .map(it -> from.leaf().kind() == Kind.TERM
                                    ? register.terms().label(it).english()
                                    : it)
                            .toList(),
                    from.isWithheld(record.withAnonymity().content())
                            && !field.leaf().exposure().staffOnly());
        }
        String value = stored(step.value().strip(), field.leaf());
        return (record, content) -> switch (step.action()) {
            case SET ->
                field.leaf().is(Element.Trait.FALSE_BY_DEFAULT) && value.equals("false")
                        ? field.clear(content)
                        : field.set(content, value);
            case ADD -> field.add(content, value, false);
            default -> field.clear(content);
        };
    }

    /** As the register would store it, so that a record which has it already is seen not to change. */
    private String stored(String typed, Element leaf) {
        return typed.isEmpty()
                ? typed
                : switch (leaf.kind()) {
                    case TERM ->
                        register.terms()
                                .find(leaf.termList(), typed)
                                .map(Term::iri)
                                .orElse(typed);
                    case LINK -> register.baseUrl().iri(register.resolve(leaf.linkTypes(), typed));
                    case FLAG ->
                        Folding.key(typed).matches("yes|oui|1")
                                ? "true"
                                : Folding.key(typed).matches("non?|0") ? "false" : typed;
                    default -> typed;
                };
    }

    /** Leaves the batch without committing it. */
    private static final class NothingToStore extends RuntimeException {
        private final transient Outcome outcome;

        NothingToStore(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }
}
