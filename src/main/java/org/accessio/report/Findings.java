package org.accessio.report;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.report.Report.Headline;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;

/**
 * The figures and tables of a report.
 *
 * @param count how many records are in the total
 * @param items those records, where the report lists them one by one
 * @param apart the records that may or may not belong to the period
 */
record Findings(
        int count, Amount total, List<Headline> headlines, List<Listing> listings, List<Line> items, List<Line> apart) {
    static Findings of(ReportKind kind, List<Line> lines) {
        List<Line> counted = lines.stream().filter(it -> it.counted).toList();
        List<Line> totalled =
                counted.stream().filter(it -> it.id.type() == kind.counts()).toList();
        Amount total = Amount.sum(totalled, kind.showsRemaining() ? Line::remaining : Line::extent);
        String measured =
                kind == ReportKind.DEACCESSIONS ? "removed" : kind.showsRemaining() ? "remaining" : "received";
        List<Headline> headlines = List.of(
                new Headline(kind.counts().pluralLabel(), new Count(totalled.size())),
                new Headline(Messages.get("report.column." + measured), new Amount(total.totals(), 0)),
                new Headline(Messages.get("report.notMeasured"), new Count(total.unmeasured())));
        List<Listing> listings = switch (kind) {
            case ACQUISITIONS_BY_METHOD -> List.of(GroupListings.acquisitions("method", counted));
            case ACQUISITIONS_BY_SOURCE -> List.of(GroupListings.acquisitions("source", counted));
            case HOLDINGS_BY_LOCATION ->
                Stream.of(RecordType.ACCESSION, RecordType.RESOURCE)
                        .map(type -> GroupListings.holdings(type, counted))
                        .toList();
            case ACCESSIONS, DEACCESSIONS, BACKLOG -> List.of(RecordListings.counted(kind, counted));
            case ANNUAL_SUMMARY -> throw new IllegalArgumentException("The annual summary is made from years");
        };
        return new Findings(
                        totalled.size(),
                        total,
                        headlines,
                        listings,
                        kind.listsRecords() ? counted : List.of(),
                        List.of())
                .withApart(kind, lines);
    }

    static Findings ofYears(List<YearTotals> years, List<Line> doubtful) {
        YearTotals all = YearTotals.sum(years);
        List<Headline> headlines = List.of(
                new Headline(RecordType.ACCESSION.pluralLabel(), new Count(all.accessions())),
                new Headline(Messages.get("report.column.received"), all.received()),
                new Headline(RecordType.DEACCESSION.pluralLabel(), new Count(all.deaccessions())),
                new Headline(Messages.get("report.column.removed"), all.removed()));
        return new Findings(
                        all.accessions(),
                        all.received(),
                        headlines,
                        List.of(GroupListings.years(years)),
                        List.of(),
                        List.of())
                .withApart(ReportKind.ANNUAL_SUMMARY, doubtful);
    }

    private Findings withApart(ReportKind kind, List<Line> lines) {
        List<Line> others = lines.stream().filter(it -> !it.counted).toList();
        if (others.isEmpty()) {
            return this;
        }
        return new Findings(
                count,
                total,
                Stream.concat(
                                headlines.stream(),
                                Stream.of(new Headline(Messages.get("report.apart"), new Count(others.size()))))
                        .toList(),
                Stream.concat(listings.stream(), Stream.of(RecordListings.apart(kind, others)))
                        .toList(),
                items,
                others);
    }
}
