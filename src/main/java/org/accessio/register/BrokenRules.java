package org.accessio.register;

import java.util.List;
import org.accessio.schema.Problem;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A save that was refused, with everything that is wrong with it. Nothing of it was stored. */
public final class BrokenRules extends Refusal {
    private final List<Problem> problems;

    public BrokenRules(List<Problem> problems) {
        super(Words.join("\n", problems.stream().map(BrokenRules::line).toList()));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    private static Words line(Problem problem) {
        String where = (problem.element() + " " + problem.path()).strip();
        return where.isEmpty() ? problem.message() : Words.join(": ", List.of(Words.same(where), problem.message()));
    }
}
