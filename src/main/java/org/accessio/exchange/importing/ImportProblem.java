package org.accessio.exchange.importing;

import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Origin;
import org.accessio.text.Messages;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/**
 * Something wrong or doubtful in a file.
 *
 * @param element the number of the element in CAAIS, if it has one
 */
public record ImportProblem(String file, Origin origin, String element, Finding finding) {
    private static final int LONGEST_VALUE = 200;

    /** The value, cut short if it is long. */
    public String value() {
        return Shortened.to(LONGEST_VALUE + 1, finding.value());
    }

    /** Such as "row 12" or "2019, row 12". */
    public Words place() {
        Words row = origin.row() == 0
                ? Words.NONE
                : Messages.get(origin.hasRows() ? "import.row" : "import.record", origin.row());
        Words part = Words.same(origin.part());
        return Words.join(
                ", ",
                (origin.hasRows() ? Stream.of(part, row) : Stream.of(row, part))
                        .filter(it -> !it.isEmpty())
                        .toList());
    }
}
