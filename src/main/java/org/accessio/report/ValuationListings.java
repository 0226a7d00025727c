package org.accessio.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.register.Terms;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Inquiry.Noted;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.report.Report.Headline;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;

/** What held accessions are worth. Currencies are never converted, and no table adds one kind of valuation to another. */
final class ValuationListings {
    private final List<Noted> counted;
    private final Terms terms;

    private ValuationListings(List<Noted> counted, Terms terms) {
        this.counted = counted;
        this.terms = terms;
    }

    static Findings of(Inquiry inquiry, Period period, Terms terms, FiscalYear calendar) {
        List<Noted> all = inquiry.facts("valuations");
        List<Noted> counted =
                all.stream().filter(it -> period.surelyHolds(it.line().span)).toList();
        List<Noted> apart =
                all.stream().filter(it -> period.doubts(it.line().span)).toList();
        ValuationListings tables = new ValuationListings(counted, terms);
        int records = (int) counted.stream().map(it -> it.line().id).distinct().count();
        Listing kinds = tables.grouped("byKind", "", unused -> Words.NONE);
        List<Headline> headlines =
                new ArrayList<>(List.of(new Headline(RecordType.ACCESSION.pluralLabel(), new Count(records))));
        kinds.rows().forEach(it -> headlines.add(new Headline(((Phrase) it.getFirst()).words(), it.getLast())));
        List<Listing> listings = new ArrayList<>(List.of(
                tables.items("items", counted).under(Words.NONE, Messages.get("report.valuationRule")),
                kinds,
                tables.grouped(
                        "byYear",
                        "year",
                        it -> calendar.of(it.span)
                                .map(year -> Words.same(calendar.name(year)))
                                .orElse(Messages.get("report.noYear"))),
                tables.grouped(
                        "byLocation",
                        "location",
                        it -> it.groupNames().isEmpty()
                                ? Messages.get("report.notRecorded")
                                : Words.join(" + ", it.groupNames()))));
        if (!apart.isEmpty()) {
            listings.add(tables.items("listedApart", apart)
                    .under(Messages.get("report.apart"), Messages.get("report.apart.why")));
        }
        return new Findings(
                records,
                Amount.sum(counted, ValuationListings::amount),
                Map.of(),
                headlines,
                listings,
                List.of(),
                List.of());
    }

    private Listing items(String key, List<Noted> facts) {
        return new Listing(
                key,
                Words.NONE,
                Words.NONE,
                List.of(
                        new Column("number", Style.SHORT),
                        new Column("title", Style.LONG),
                        new Column("kind", Style.TEXT),
                        new Column("words", Style.TEXT),
                        new Column("value", Style.AMOUNT)),
                facts.stream()
                        .map(it -> List.of(
                                RecordListings.link(it.line().number, it.line().id),
                                Phrase.of(it.line().title),
                                Phrase.of(kind(it)),
                                it.words(),
                                amount(it)))
                        .toList(),
                List.of());
    }

    /** A row for each kind within each group. */
    private Listing grouped(String key, String by, Function<Line, Words> group) {
        Map<String, List<Noted>> groups = counted.stream()
                .collect(Collectors.groupingBy(
                        it -> NaturalOrder.key(group.apply(it.line()).english()) + "\n" + kind(it).english(),
                        TreeMap::new,
                        Collectors.toList()));
        int first = by.isEmpty() ? 1 : 0;
        return new Listing(
                key,
                Messages.get("report." + key),
                Words.NONE,
                Stream.of(
                                new Column(by, Style.TEXT),
                                new Column("kind", Style.TEXT),
                                new Column("accessions", Style.COUNT),
                                new Column("value", Style.AMOUNT))
                        .skip(first)
                        .toList(),
                groups.values().stream()
                        .map(it -> Stream.<Figure>of(
                                        Phrase.of(group.apply(it.getFirst().line())),
                                        Phrase.of(kind(it.getFirst())),
                                        new Count(it.size()),
                                        Amount.sum(it, ValuationListings::amount))
                                .skip(first)
                                .toList())
                        .toList(),
                List.of());
    }

    private Words kind(Noted fact) {
        return terms.label(fact.row().text("kind"));
    }

    private static Amount amount(Noted fact) {
        Solution row = fact.row();
        return row.has("amount")
                ? new Amount(
                        Totals.of(List.of(new Measure(
                                new BigDecimal(row.text("amount")),
                                new Unit(row.text("currency")),
                                row.has("approximate")))),
                        0)
                : new Amount(Totals.NONE, 1);
    }
}
