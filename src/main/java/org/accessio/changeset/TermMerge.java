package org.accessio.changeset;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.register.Batch;
import org.accessio.register.Register;
import org.accessio.register.Term;

/** A merge of two terms as a change set. Its subjects are the two terms and the marks that the merged one had. */
final class TermMerge {
    private TermMerge() {}

    static List<String> subjects(Term from, Term into, Register register) {
        return Stream.concat(
                        Stream.of(TermNames.of(from.iri(), register), TermNames.of(into.iri(), register)),
                        from.marks().stream())
                .toList();
    }

    static void undo(ChangeSet set, Register register, Batch batch) {
        List<String> marks = set.subjects().subList(2, set.subjects().size());
        register.terms()
                .get(TermNames.iri(set.subjects().getFirst(), register))
                .ifPresent(term -> batch.terms().unmerge(term.withMarks(marks)));
    }
}
