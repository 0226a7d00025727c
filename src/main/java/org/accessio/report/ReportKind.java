package org.accessio.report;

import java.util.List;
import java.util.Locale;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The reports. One that lists or groups records has a query file of the same name. */
public enum ReportKind {
    DEACCESSIONS,
    ACCESSIONS,
    ANNUAL_SUMMARY,
    ACQUISITIONS_BY_METHOD,
    ACQUISITIONS_BY_SOURCE,
    BACKLOG,
    HOLDINGS_BY_LOCATION,
    MOVEMENT,
    RESTRICTIONS,
    VALUATIONS,
    SHELF_LIST;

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
        return this != HOLDINGS_BY_LOCATION && this != SHELF_LIST;
    }

    /** Whether it describes one day, which is today unless the end of a period is given. */
    public boolean takesDay() {
        return this == HOLDINGS_BY_LOCATION;
    }

    public boolean takesRecord() {
        return this == DEACCESSIONS || this == ACCESSIONS;
    }

    /** The names of its query files. */
    List<String> queries() {
        return switch (this) {
            case ANNUAL_SUMMARY -> List.of("received", key() + "-totals", "removed");
            case MOVEMENT -> List.of("received", "removed", "adjusted");
            case RESTRICTIONS -> List.of(key(), "due");
            case ACCESSIONS, DEACCESSIONS -> List.of(key(), key() + "-totals");
            default -> List.of(key());
        };
    }

    /** The type of record that it counts. */
    RecordType counts() {
        return this == DEACCESSIONS ? RecordType.DEACCESSION : RecordType.ACCESSION;
    }

    /** Whether it has a row for each record, and not for each year, method, source or location. */
    boolean listsRecords() {
        return takesRecord() || this == BACKLOG;
    }

    /** Whether the report is about what is still held, which is less than what was received. */
    boolean showsRemaining() {
        return this == BACKLOG || this == HOLDINGS_BY_LOCATION;
    }

    /** Whether its rows are restrictions, valuations or boxes, which have no grand total. */
    boolean listsFacts() {
        return this == RESTRICTIONS || this == VALUATIONS || this == SHELF_LIST;
    }
}
