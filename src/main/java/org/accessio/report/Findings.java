package org.accessio.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.measure.Totals;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.report.Report.Headline;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;

/**
 * The figures and tables of a report.
 *
 * @param count how many records are in the total
 * @param named further totals, by their keys in JSON
 * @param items those records, where the report lists them one by one
 * @param apart the records that may or may not belong to the period
 */
record Findings(
        int count,
        Amount total,
        Map<String, Totals> named,
        List<Headline> headlines,
        List<Listing> listings,
        List<Line> items,
        List<Line> apart) {
    static Findings of(ReportKind kind, List<Line> lines, Period period, RecordListings tables) {
        List<Line> counted = lines.stream()
                .filter(it -> !kind.takesPeriod() || period.surelyHolds(it.span))
                .toList();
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
            case ACQUISITIONS_BY_METHOD ->
                List.of(GroupListings.acquisitions(
                        "method",
                        counted,
                        it -> Stream.of(it.method)
                                .filter(name -> !name.isEmpty())
                                .toList()));
            case ACQUISITIONS_BY_SOURCE -> List.of(GroupListings.acquisitions("source", counted, Line::groupNames));
            case HOLDINGS_BY_LOCATION ->
                Stream.of(RecordType.ACCESSION, RecordType.RESOURCE)
                        .limit(period.to() == null ? 2 : 1)
                        .map(type -> GroupListings.holdings(type, counted))
                        .toList();
            default -> List.of(tables.counted(kind, counted));
        };
        Findings findings = new Findings(
                        totalled.size(),
                        total,
                        Map.of(),
                        headlines,
                        listings,
                        kind.listsRecords() ? counted : List.of(),
                        List.of())
                .withApart(
                        kind,
                        lines.stream()
                                .filter(it -> kind.takesPeriod() && period.doubts(it.span))
                                .toList(),
                        tables);
        return kind != ReportKind.DEACCESSIONS
                ? findings
                : findings.plus(
                        List.of(),
                        Stream.concat(
                                        GroupListings.removals("byProject", Keys.PROJECT, counted, tables).stream(),
                                        GroupListings.removals("byReason", Keys.REASON_TYPE, counted, tables).stream())
                                .toList(),
                        findings.apart);
    }

    static Findings ofYears(List<YearTotals> years, FiscalYear calendar) {
        YearTotals all = YearTotals.sum(years);
        List<Headline> headlines = List.of(
                new Headline(RecordType.ACCESSION.pluralLabel(), new Count(all.accessions())),
                new Headline(Messages.get("report.column.received"), all.received()),
                new Headline(RecordType.DEACCESSION.pluralLabel(), new Count(all.deaccessions())),
                new Headline(Messages.get("report.column.removed"), all.removed()));
        return new Findings(
                all.accessions(),
                all.received(),
                Map.of(),
                headlines,
                List.of(GroupListings.years(years, calendar)),
                List.of(),
                List.of());
    }

    static Findings ofMovement(List<Flow> flows, Period period) {
        Map<String, Totals> named = new LinkedHashMap<>();
        Stream.of(Movement.values())
                .forEach(it -> named.put(it.key(), it.of(flows, period).totals()));
        List<Flow> elsewhere = flows.stream()
                .filter(it -> it.way() == Flow.Way.REMOVED_FROM_RESOURCES && period.surelyHolds(it.date()))
                .toList();
        named.put("removedFromResources", Flow.sum(elsewhere).negated().totals());
        int arrived = Flow.count(Movement.RECEIVED.among(flows, period));
        long unmeasured = Flow.sum(Movement.CLOSING.among(flows, period)).unmeasured();
        List<Headline> headlines = new ArrayList<>(List.of(
                new Headline(Messages.get("report.title.accessions"), new Count(arrived)),
                new Headline(
                        RecordType.DEACCESSION.pluralLabel(),
                        new Count(Flow.count(Movement.REMOVED.among(flows, period)))),
                new Headline(Messages.get("report.notMeasured"), new Count(unmeasured))));
        if (!elsewhere.isEmpty()) {
            headlines.add(new Headline(
                    Messages.get("report.removedFromResources"),
                    Flow.sum(elsewhere).negated()));
        }
        return new Findings(
                arrived,
                new Amount(Movement.CLOSING.of(flows, period).totals(), unmeasured),
                named,
                headlines,
                List.of(MovementListings.figures(flows, period)),
                List.of(),
                List.of());
    }

    Findings withApart(ReportKind kind, List<Line> vague, RecordListings tables) {
        return vague.isEmpty()
                ? this
                : plus(
                        List.of(new Headline(Messages.get("report.apart"), new Count(vague.size()))),
                        List.of(tables.apart(kind, vague)),
                        vague);
    }

    Findings plus(List<Headline> moreHeadlines, List<Listing> moreListings, List<Line> vague) {
        return new Findings(
                count,
                total,
                named,
                Stream.concat(headlines.stream(), moreHeadlines.stream()).toList(),
                Stream.concat(listings.stream(), moreListings.stream()).toList(),
                items,
                vague);
    }
}
