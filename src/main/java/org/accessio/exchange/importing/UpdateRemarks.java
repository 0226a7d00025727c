package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.List;
import org.accessio.schema.Element;
import org.accessio.schema.Problem;
import org.accessio.text.Words;

/** What there is to say about one record of a file as an update of a stored one. */
final class UpdateRemarks {
    private final Candidate candidate;
    private final List<ImportProblem> problems = new ArrayList<>();

    UpdateRemarks(Candidate candidate) {
        this.candidate = candidate;
    }

    void warn(Element element, String value, Words message) {
        note(false, element, value, message);
    }

    void block(Element element, String value, Words message) {
        note(true, element, value, message);
    }

    void aboutRecord(boolean blocking, Words message) {
        problems.add(candidate.aboutNumber(blocking, message));
    }

    List<ImportProblem> all() {
        return problems;
    }

    private void note(boolean blocking, Element element, String value, Words message) {
        problems.add(candidate.problem(blocking, new Problem(element.key(), element.number(), message), value));
    }
}
