package org.accessio.exchange.importing;

import java.util.List;
import java.util.Optional;
import org.accessio.change.Conflict;
import org.accessio.change.Merge;
import org.accessio.change.Spot;
import org.accessio.changeset.Wording;
import org.accessio.exchange.incoming.Basis;
import org.accessio.register.Edit;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A file's record as an edit of a stored one: which version it started from, and what the merge makes of it. */
final class Update {
    private final Register register;
    private final Candidate candidate;
    private final StoredRecord stored;
    private final List<Element> elements;
    private final UpdateRemarks remarks;
    private Saving saving;
    private Entry content;

    Update(Register register, Candidate candidate, StoredRecord stored, Saving saving) {
        this.register = register;
        this.candidate = candidate;
        this.stored = stored;
        this.elements = register.schema().elements(stored.type());
        this.remarks = new UpdateRemarks(candidate);
        this.saving = saving;
        this.content = stored.content();
        Basis basis = candidate.basis();
        boolean hasTrail = candidate.content().has(Keys.CREATION_OR_REVISION);
        if (basis.layout() != Basis.Layout.FOREIGN
                && (hasTrail || !basis.stamp().isEmpty())) {
            fromItsBase();
        } else {
            Entry typed = basis.layout() == Basis.Layout.TABLE
                    ? copy(Version.of(stored))
                    : Overlay.of(candidate.content(), stored, register, remarks);
            merge(Version.of(stored), Baseless.guarded(typed, candidate, stored, register, remarks));
        }
    }

    /** What the record would hold. */
    Entry content() {
        return content;
    }

    Saving saving() {
        return saving;
    }

    List<ImportProblem> problems() {
        return remarks.all();
    }

    boolean isBlocked() {
        return problems().stream().anyMatch(it -> it.finding().blocking());
    }

    boolean differs() {
        return !content.without(Keys.CREATION_OR_REVISION)
                .equals(stored.content().without(Keys.CREATION_OR_REVISION));
    }

    private void fromItsBase() {
        Optional<Version> base = BaseVersions.of(candidate, stored, register);
        String iri = candidate.incoming().handle();
        boolean foreign = !iri.isEmpty() && register.baseUrl().idOf(iri).isEmpty();
        merge(base.orElse(Version.of(stored)), withNewTrail(copy(base.orElse(Version.of(stored))), base));
        if (base.isEmpty() && (differs() || isBlocked())) {
            remarks.all().clear();
            remarks.aboutRecord(true, Messages.get(foreign ? "import.base.otherRegister" : "import.base.unknown"));
        } else if (foreign && differs()) {
            remarks.aboutRecord(
                    false, Messages.get("import.base.shared", base.orElseThrow().number()));
        }
    }

    private Entry copy(Version base) {
        return new EditedCopy(candidate, base, register, saving.dateOrder(), remarks).content();
    }

    /** The 7.2 entries that the copy was given are the register's already, whatever has been made of them since. */
    private Entry withNewTrail(Entry typed, Optional<Version> base) {
        return typed.with(
                Keys.CREATION_OR_REVISION,
                candidate.content().all(Keys.CREATION_OR_REVISION).stream()
                        .skip(base.map(Version::trail).orElse(Integer.MAX_VALUE))
                        .toList());
    }

    private void merge(Version base, Entry typed) {
        Edit edit = register.prepare(base, typed, saving);
        Merge.Result merged = edit.onto(stored, unused -> Conflict.Choice.OPEN);
        Wording wording = new Wording(register, stored.type());
        for (Conflict conflict : merged.conflicts()) {
            Spot spot = conflict.spot();
            Words field = wording.field(spot, stored.content(), base.record().content());
            Words theirs = conflict.theirs().isEmpty()
                    ? Messages.get("form.conflict.nothing")
                    : wording.values(spot, conflict.theirs());
            remarks.block(
                    element(spot),
                    wording.values(spot, conflict.mine()).english(),
                    conflict.reason() == Conflict.Reason.BOTH_CHANGED
                            ? Messages.get("import.conflict", field, theirs)
                            : Messages.get("import.conflictInEntry", field));
        }
        merged.keptErased().stream()
                .map(this::element)
                .distinct()
                .forEach(it -> remarks.warn(it, "", Messages.get("import.staysErased")));
        content = merged.content();
        saving = edit.saving();
    }

    private Element element(Spot spot) {
        return Element.find(elements, spot.element()).orElseThrow();
    }
}
