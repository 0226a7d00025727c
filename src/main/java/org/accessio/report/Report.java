package org.accessio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.measure.UnitSystem;
import org.accessio.register.Audience;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A finished report: its headline figures, its tables and the queries that they came from. */
public final class Report {
    /** A figure that stands above the tables. */
    public record Headline(Words label, Figure figure) {
        /** The figure in words, which are never blank. */
        public Words describe(UnitSystem units) {
            Words words = figure.describe(units);
            return words.isEmpty() ? Messages.get("report.nothingMeasured") : words;
        }
    }

    private final ReportRequest request;
    private final Optional<Holding> subject;
    private final Findings findings;
    private final List<ReportQuery> queries;

    Report(ReportRequest request, Optional<Holding> subject, Findings findings, List<ReportQuery> queries) {
        this.request = request;
        this.subject = subject;
        this.findings = findings;
        this.queries = queries;
    }

    public ReportKind kind() {
        return request.kind();
    }

    /** The record and the period that the report covers. */
    public Words scope() {
        List<Words> parts = new ArrayList<>();
        subject.ifPresent(it -> parts.add(it.record().heading()));
        parts.add(kind().takesPeriod() ? request.period().describe() : Messages.get("report.period.today"));
        return Words.join(" · ", parts);
    }

    /** What a reader must know about the figures. It is said whether or not anything was left out. */
    public Words caveat() {
        return request.audience() == Audience.STAFF ? Words.NONE : Messages.get("report.readersCaveat");
    }

    public List<Headline> headlines() {
        List<Headline> headlines = new ArrayList<>(findings.headlines());
        balance().ifPresent(it -> {
            headlines.add(new Headline(Messages.get("report.column.received"), it.received()));
            headlines.add(new Headline(Messages.get("report.remainingToday"), it.remaining()));
        });
        return headlines;
    }

    public List<Listing> listings() {
        return findings.listings();
    }

    /** The query that finds the records and, for some reports, one that gives their totals alone. */
    public List<String> queries() {
        return queries.stream().map(ReportQuery::text).toList();
    }

    /** A name for a file of this report, without an extension. */
    public String fileName() {
        Period period = request.period();
        return kind().key()
                + subject.flatMap(it -> it.record().number())
                        .map(it -> "-" + it)
                        .orElse("")
                + (period.from() == null ? "" : "-from-" + period.from())
                + (period.to() == null ? "" : "-to-" + period.to());
    }

    Period period() {
        return request.period();
    }

    Findings findings() {
        return findings;
    }

    /** The record to which the report is narrowed. */
    Optional<Holding> subject() {
        return subject;
    }

    /** That record, when what it received and what remains of it belong in the report. */
    Optional<Holding> balance() {
        return subject.filter(unused -> kind() == ReportKind.DEACCESSIONS);
    }
}
