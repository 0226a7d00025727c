package org.accessio.report;

import java.util.List;
import java.util.Locale;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The reports. Each has a query file of the same name. */
public enum ReportKind {
    DEACCESSIONS,
    ACCESSIONS,
    ANNUAL_SUMMARY,
    ACQUISITIONS_BY_METHOD,
    ACQUISITIONS_BY_SOURCE,
    HOLDINGS_BY_LOCATION,
    NEEDS_ATTENTION,
    BACKLOG,
    NO_LEGAL_TRANSFER,
    NOT_NOTIFIED;

    /** The reports that list work to be done. */
    public static final List<ReportKind> WORK_LISTS =
            List.of(NEEDS_ATTENTION, BACKLOG, NO_LEGAL_TRANSFER, NOT_NOTIFIED);

    /** The report's name in addresses and on the command line, such as {@code annual-summary}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Words title() {
        return Messages.get("report.title." + key());
    }

    public Words description() {
        return Messages.get("report.about." + key());
    }

    public boolean takesPeriod() {
        return this != HOLDINGS_BY_LOCATION && this != NEEDS_ATTENTION;
    }

    public boolean takesRecord() {
        return hasTotalsQuery();
    }

    boolean hasTotalsQuery() {
        return this == DEACCESSIONS || this == ACCESSIONS;
    }

    boolean listsDeaccessions() {
        return this == DEACCESSIONS || this == NOT_NOTIFIED;
    }

    /** Whether the report is about what is still held, which is less than what was received. */
    boolean showsRemaining() {
        return this == BACKLOG || this == HOLDINGS_BY_LOCATION;
    }
}
