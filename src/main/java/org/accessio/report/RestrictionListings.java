package org.accessio.report;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.holding.Due;
import org.accessio.holding.Restriction;
import org.accessio.holding.Span;
import org.accessio.measure.Totals;
import org.accessio.register.Terms;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Inquiry.Noted;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.report.Report.Headline;
import org.accessio.schema.Entry;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** What is restricted, and what is due. With a period, it is what ends or falls due in it. */
final class RestrictionListings {
    private RestrictionListings() {}

    static Findings of(Inquiry inquiry, Period period, Terms terms, LocalDate today) {
        boolean always = period.equals(Period.ALWAYS);
        List<Noted> restricted = byDay(inquiry.facts("restrictions"), it -> always || period.surelyHolds(day(it)));
        List<Noted> due =
                byDay(inquiry.facts("due"), it -> (always ? new Period(null, today) : period).surelyHolds(day(it)));
        int records =
                (int) restricted.stream().map(it -> it.line().id).distinct().count();
        Listing closed = listing(
                "items",
                List.of("start", "end", "standing"),
                restricted,
                terms,
                it -> Stream.of(
                        Words.same(it.row().text("start")),
                        Words.same(it.row().text("day")),
                        standing(it.row(), today)));
        Listing waiting = listing(
                "due",
                List.of("dueOn"),
                due,
                terms,
                it -> Stream.of(Words.same(it.row().text("day"))));
        return new Findings(
                records,
                new Amount(Totals.NONE, 0),
                Map.of(),
                List.of(
                        new Headline(Messages.get("report.restrictedRecords"), new Count(records)),
                        new Headline(Messages.get("report.column.due"), new Count(due.size()))),
                List.of(
                        closed.under(Messages.get("report.title.restrictions"), Messages.get("report.nothingOpens")),
                        waiting.under(Messages.get("report.column.due"), Words.NONE)),
                List.of(),
                List.of());
    }

    private static Words standing(Solution row, LocalDate today) {
        Restriction dates = new Restriction(
                Entry.EMPTY,
                Optional.of("start").filter(row::has).map(row::day),
                Optional.of("day").filter(row::has).map(row::day));
        return dates.standing(today);
    }

    private static Listing listing(
            String key, List<String> dates, List<Noted> facts, Terms terms, Function<Noted, Stream<Words>> cells) {
        List<Column> columns = Stream.concat(
                        Stream.of(
                                new Column("number", Style.SHORT),
                                new Column("title", Style.LONG),
                                new Column("kind", Style.TEXT),
                                new Column("words", Style.LONG)),
                        dates.stream()
                                .map(it -> new Column(
                                        it, it.equals("standing") ? Style.TEXT : Style.SHORT, it.equals("start"))))
                .toList();
        return new Listing(
                key,
                Words.NONE,
                Words.NONE,
                columns,
                facts.stream()
                        .map(it -> Stream.concat(
                                        Stream.of(
                                                RecordListings.link(it.line().number, it.line().id),
                                                Phrase.of(it.line().title),
                                                Phrase.of(
                                                        it.row().has("kind") || !key.equals("due")
                                                                ? terms.label(
                                                                        it.row().text("kind"))
                                                                : Due.Reason.RESTRICTION.label()),
                                                it.words()),
                                        cells.apply(it).map(Phrase::of))
                                .toList())
                        .toList(),
                List.of());
    }

    private static List<Noted> byDay(List<Noted> facts, Predicate<Noted> wanted) {
        return facts.stream()
                .filter(wanted)
                .sorted(Comparator.comparing(it -> day(it).sortDay()))
                .toList();
    }

    private static Span day(Noted fact) {
        return fact.row().has("day")
                ? new Span(fact.row().day("day"), fact.row().day("day"))
                : Span.UNKNOWN;
    }
}
