package org.accessio.changeset;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.accessio.change.Erased;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * One change to many records, which can be undone.
 *
 * @param subjects what it was about: the files of an import, or the two terms or agents of a merge
 * @param terms the terms that it added
 * @param undoneBy empty unless it has been undone
 */
public record ChangeSet(
        String id,
        Kind kind,
        Instant at,
        String by,
        List<String> subjects,
        long created,
        long updated,
        long deleted,
        List<String> terms,
        String undoneBy) {
    /** What was done. */
    public enum Kind {
        IMPORT,
        PUBLISH,
        WITHDRAW,
        MERGE_TERMS,
        MERGE_AGENTS,
        LINK_SOURCES,
        DEACCESSION,
        THANKS,
        EDIT,
        MOVE,
        RENAME_LOCATION;

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public boolean undone() {
        return !undoneBy.isEmpty();
    }

    /** Such as "Import of gifts.xlsx". */
    public Words title(Register register) {
        return switch (kind) {
            case MERGE_TERMS -> Messages.get("change.kind.merge-terms", term(0, register), term(1, register));
            case MERGE_AGENTS -> Messages.get("change.kind.merge-agents", agent(0, register), agent(1, register));
            case LINK_SOURCES -> Messages.get("change.kind.link-sources", agent(0, register));
            default -> Messages.get("change.kind." + kind.key(), String.join(", ", subjects));
        };
    }

    /** Such as "2 created, 1 changed". */
    public Words counts() {
        List<Words> counts = new ArrayList<>();
        if (created > 0) {
            counts.add(Messages.count("change.created", created));
        }
        if (updated > 0 || created + deleted == 0) {
            counts.add(Messages.count("change.updated", updated));
        }
        if (deleted > 0) {
            counts.add(Messages.count("change.deleted", deleted));
        }
        return Words.join(", ", counts);
    }

    /** The IRIs of the terms that it added. */
    public List<String> termIris(Register register) {
        return terms.stream().map(it -> TermNames.iri(it, register)).toList();
    }

    ChangeSet with(List<String> otherSubjects, String otherUndoneBy) {
        return new ChangeSet(id, kind, at, by, otherSubjects, created, updated, deleted, terms, otherUndoneBy);
    }

    private Words term(int index, Register register) {
        return register.terms()
                .get(TermNames.iri(subjects.get(index), register))
                .map(Term::label)
                .orElseGet(() -> Messages.get("change.termGone"));
    }

    private Words agent(int index, Register register) {
        return RecordId.ofPath(subjects.get(index))
                .flatMap(register.history()::latest)
                .map(StoredRecord::heading)
                .orElse(Words.same(Erased.MARK));
    }
}
