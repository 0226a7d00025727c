package org.accessio.web.search;

import java.util.Map;
import org.accessio.register.Audience;
import org.accessio.search.Finder;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Visit;

/** The page that stands in for a list while its index is being built again, as it is after an upgrade. */
public final class Indexing {
    private static final int TOO_MANY_TO_WAIT_FOR = 3000;

    private Indexing() {}

    /** Answers with that page if it is needed. */
    public static boolean isShown(Finder finder, Visit visit) {
        int waiting = finder.backlog();
        if (waiting > TOO_MANY_TO_WAIT_FOR) {
            visit.context().header("Retry-After", "3").header("Refresh", "3");
            // A reader's index starts from every record, so its count is not theirs to know.
            visit.status(503)
                    .render(
                            "web/waiting.jte",
                            Map.of(
                                    "title",
                                    Messages.get("search.indexing"),
                                    "progress",
                                    visit.audience() == Audience.STAFF
                                            ? Messages.count("search.indexing.left", waiting)
                                            : Words.NONE));
        }
        return waiting > TOO_MANY_TO_WAIT_FOR;
    }
}
