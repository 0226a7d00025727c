package org.accessio.changeset;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.accessio.register.Batch;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.io.function.Uncheck;

/** Previews, applies, lists and undoes changes to many records. */
public final class ChangeSets {
    /** A change that can be previewed and then applied. Its work runs once for each. */
    public record Plan(ChangeSet.Kind kind, List<String> subjects, Consumer<Batch> work) {}

    /** What an undo did, or would do. */
    public record Undoing(ChangeSet set, ChangePreview preview, List<Leftover> left) {}

    private final Register register;
    private final ChangeLog log;

    public ChangeSets(Register register) {
        this.register = register;
        this.log = new ChangeLog(register);
    }

    public Plan mergeOfTerms(Term from, Term into) {
        return new Plan(
                ChangeSet.Kind.MERGE_TERMS,
                TermMerge.subjects(from, into, register),
                batch -> batch.terms().merge(from.iri(), into.iri()));
    }

    /** Does the work and stores nothing. */
    public ChangePreview preview(String author, Consumer<Batch> work) {
        return register.rehearse(author, batch -> {
            Recording recording = Recording.of(register, batch);
            work.accept(batch);
            return recording.preview();
        });
    }

    /** Stores the change, if it is still what the preview with this fingerprint showed: see {@link Recording#confirmed}. */
    public ChangeSet apply(String author, Plan plan, String fingerprint) {
        return register.batch(author, batch -> {
            Recording recording = Recording.of(register, batch);
            plan.work().accept(batch);
            recording.confirmed(fingerprint);
            return recording.store(plan.kind(), plan.subjects());
        });
    }

    /** The latest first. */
    public List<ChangeSet> all() {
        return register.read(log::all);
    }

    public Optional<ChangeSet> find(String id) {
        return id.matches("\\d{1,9}") ? register.read(() -> log.find(id)) : Optional.empty();
    }

    /** What undoing the set left as it was. */
    public List<Leftover> leftBy(ChangeSet set) {
        return register.read(() -> log.left(set));
    }

    public Undoing previewUndo(String id, String author) {
        return register.rehearse(author, batch -> undo(id, batch, ""));
    }

    /** Takes back the set's own edits, and keeps later ones. The fingerprint is that of {@link #previewUndo}, or empty. */
    public Undoing undo(String id, String author, String fingerprint) {
        return register.batch(author, batch -> undo(id, batch, fingerprint));
    }

    /** Changes the name of an import's file, for an erasure. Call it inside a batch. */
    public void reword(String id, UnaryOperator<String> change) {
        find(id).ifPresent(it ->
                log.describe(it.with(it.subjects().stream().map(change).toList(), it.undoneBy())));
    }

    /** Turns the imports that data format 1 kept in a folder into change sets. Call it in a write transaction. */
    public void adoptImportLog(Path folder) {
        Uncheck.run(() -> ImportLogFiles.readInto(register, folder));
    }

    private Undoing undo(String id, Batch batch, String fingerprint) {
        ChangeSet set = find(id).orElseThrow(() -> new Refusal(Messages.get("change.noSuch", id)));
        if (set.undone()) {
            throw new Refusal(Messages.get("change.alreadyUndone", id));
        }
        Recording recording = Recording.of(register, batch);
        List<Leftover> left = new Undo(register, batch, set).run();
        return new Undoing(
                log.undone(set, batch.author(), recording.steps(), left), recording.confirmed(fingerprint), left);
    }
}
