package org.accessio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.holding.Holdings;
import org.accessio.holding.State;
import org.accessio.measure.UnitSystem;
import org.accessio.register.Audience;
import org.accessio.register.StoredRecord;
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
    private final Narrowing narrowing;
    private final RecordListings tables;
    private final List<Listing> shown;
    private final Optional<Holdings<StoredRecord>> subject;
    private final Findings findings;
    private final List<ReportQuery> queries;

    Report(
            ReportRequest request,
            Narrowing narrowing,
            RecordListings tables,
            Optional<Holdings<StoredRecord>> subject,
            Findings findings,
            List<ReportQuery> queries) {
        this.request = request;
        this.narrowing = narrowing;
        this.tables = tables;
        this.shown = findings.listings().stream().map(Listing::shown).toList();
        this.subject = subject;
        this.findings = findings;
        this.queries = queries;
    }

    public ReportKind kind() {
        return request.kind();
    }

    /** The record, period and filters that the report covers. */
    public Words scope() {
        List<Words> parts = new ArrayList<>();
        subject.ifPresent(it -> parts.add(it.record().heading()));
        parts.add(
                kind().takesPeriod()
                        ? request.period().describe()
                        : period().to() == null
                                ? Messages.get("report.period.today")
                                : Messages.get("report.period.heldAt", period().to()));
        parts.addAll(narrowing.describe());
        return Words.join(" · ", parts);
    }

    /** What a reader must know about the figures. It is said whether or not anything was left out. */
    public Words caveat() {
        return Words.join(
                " ",
                Stream.of(
                                request.audience() == Audience.STAFF
                                        ? Words.NONE
                                        : Messages.get("report.readersCaveat"),
                                warning())
                        .filter(it -> !it.isEmpty())
                        .toList());
    }

    /** Names the parameters that were passed over, if there are any. */
    public Words warning() {
        return narrowing.ignored().isEmpty()
                ? Words.NONE
                : Messages.get("report.ignored", String.join(", ", narrowing.ignored()));
    }

    List<String> ignored() {
        return narrowing.ignored();
    }

    /** The tables as people read them, where {@link #listings} has them for spreadsheets. */
    public List<Listing> shown() {
        return shown;
    }

    /** What to call one of the {@link #queries}. */
    public Words queryTitle(int index) {
        String name = queries.get(index).name();
        return name.endsWith("-totals")
                ? Messages.get("report.totalsQuery")
                : name.equals(kind().key())
                        ? Messages.get("report.query")
                        : Messages.get("report.queryFor", Messages.get("report.column." + name));
    }

    public List<Headline> headlines() {
        List<Headline> headlines = new ArrayList<>(findings.headlines());
        balance().ifPresent(it -> {
            headlines.add(new Headline(Messages.get("report.column.received"), Figure.Amount.of(it.received())));
            headlines.add(new Headline(Messages.get("report.remainingToday"), remaining(it)));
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

    static Figure remaining(Holdings<StoredRecord> holdings) {
        return holdings.state() == State.HELD
                ? Figure.Amount.of(holdings.remaining())
                : Figure.Phrase.of(Messages.get("report.nothingRemains"));
    }

    Period period() {
        return request.period();
    }

    RecordListings tables() {
        return tables;
    }

    Findings findings() {
        return findings;
    }

    /** The record to which the report is narrowed. */
    Optional<Holdings<StoredRecord>> subject() {
        return subject;
    }

    /** That record, when what it received and what remains of it belong in the report. */
    Optional<Holdings<StoredRecord>> balance() {
        return subject.filter(unused -> kind() == ReportKind.DEACCESSIONS);
    }
}
