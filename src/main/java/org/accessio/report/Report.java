package org.accessio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.measure.UnitSystem;
import org.accessio.register.Balance;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.schema.RecordType;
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

    /** The record to which a report is narrowed, with its balance over all time when that is to be shown. */
    record Subject(String iri, Words heading, Optional<Balance> balance) {}

    private final ReportRequest request;
    private final Optional<Subject> subject;
    private final List<Line> counted;
    private final List<Line> apart;
    private final List<String> queries;
    private final List<Listing> listings;
    private final List<Line> totalled;
    private final Amount total;

    Report(ReportRequest request, Optional<Subject> subject, List<Line> lines, List<String> queries) {
        this.request = request;
        this.subject = subject;
        this.queries = queries;
        List<Line> sorted = lines.stream().sorted(Line.BY_DATE_AND_NUMBER).toList();
        counted = sorted.stream().filter(it -> it.counted).toList();
        apart = sorted.stream().filter(it -> !it.counted).toList();
        listings = apart.isEmpty()
                ? countedListings()
                : Stream.concat(countedListings().stream(), Stream.of(RecordListings.apart(kind(), apart)))
                        .toList();
        boolean mixed = kind() == ReportKind.ANNUAL_SUMMARY || kind() == ReportKind.HOLDINGS_BY_LOCATION;
        totalled = mixed ? GroupListings.ofType(counted, RecordType.ACCESSION) : counted;
        total = Amount.sum(totalled, kind().showsRemaining() ? Amount::remainingOf : Amount::of);
    }

    public ReportKind kind() {
        return request.kind();
    }

    /** The record and the period that the report covers. */
    public Words scope() {
        List<Words> parts = new ArrayList<>();
        subject.ifPresent(it -> parts.add(it.heading()));
        if (kind().takesPeriod()) {
            parts.add(request.period().describe());
        }
        return Words.join(" · ", parts);
    }

    public List<Headline> headlines() {
        List<Headline> headlines = new ArrayList<>();
        if (kind() == ReportKind.NEEDS_ATTENTION) {
            return List.of(new Headline(Messages.get("report.records"), new Count(count())));
        }
        boolean removals = kind().listsDeaccessions();
        headlines.add(new Headline(
                (removals ? RecordType.DEACCESSION : RecordType.ACCESSION).pluralLabel(), new Count(count())));
        String measured = kind().showsRemaining() ? "remaining" : "received";
        headlines.add(new Headline(
                Messages.get("report.column." + (removals ? "removed" : measured)), new Amount(total.totals(), 0)));
        headlines.add(new Headline(Messages.get("report.notMeasured"), new Count(total.unmeasured())));
        balance().ifPresent(it -> {
            headlines.add(new Headline(Messages.get("report.column.received"), new Amount(it.received(), 0)));
            headlines.add(
                    new Headline(Messages.get("report.remainingToday"), new Amount(it.remaining(), it.unmeasured())));
        });
        return headlines;
    }

    public List<Listing> listings() {
        return listings;
    }

    /** The query that found the records and, for some reports, one that gives their totals alone. */
    public List<String> queries() {
        return queries;
    }

    /** How many records are in the totals. */
    public int count() {
        return totalled.size();
    }

    public Amount total() {
        return total;
    }

    /** A name for a file of this report, without an extension. */
    public String fileName() {
        Period period = request.period();
        return kind().key()
                + (period.from() == null ? "" : "-from-" + period.from())
                + (period.to() == null ? "" : "-to-" + period.to());
    }

    Period period() {
        return request.period();
    }

    Optional<Subject> subject() {
        return subject;
    }

    Optional<Balance> balance() {
        return subject.flatMap(Subject::balance);
    }

    List<Line> counted() {
        return counted;
    }

    List<Line> apart() {
        return apart;
    }

    private List<Listing> countedListings() {
        return switch (kind()) {
            case ANNUAL_SUMMARY -> List.of(GroupListings.years(counted));
            case ACQUISITIONS_BY_METHOD -> List.of(GroupListings.acquisitions("method", counted));
            case ACQUISITIONS_BY_SOURCE -> List.of(GroupListings.acquisitions("source", counted));
            case HOLDINGS_BY_LOCATION ->
                List.of(
                        GroupListings.holdings(RecordType.ACCESSION, counted),
                        GroupListings.holdings(RecordType.RESOURCE, counted));
            default -> List.of(RecordListings.counted(kind(), counted));
        };
    }
}
