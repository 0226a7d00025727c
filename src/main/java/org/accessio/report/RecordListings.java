package org.accessio.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.holding.Removal;
import org.accessio.measure.Totals;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Terms;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The tables that have a row for each record. */
final class RecordListings {
    private record Field(Column column, Function<Line, Figure> cell, Function<List<Line>, Figure> total) {}

    private final Terms terms;
    private final Audience audience;

    RecordListings(Terms terms, Audience audience) {
        this.terms = terms;
        this.audience = audience;
    }

    /** One of a deaccession's elements in words. */
    Words detail(Line line, String key) {
        String text = line.details().text(key).orElse("");
        return key.equals(Keys.REASON_TYPE) || key.equals(Keys.DISPOSITION) ? terms.label(text) : Words.same(text);
    }

    Listing counted(ReportKind kind, List<Line> lines) {
        List<Field> fields = new ArrayList<>(fields(kind));
        if (kind == ReportKind.DEACCESSIONS) {
            fields.add(cumulative(lines));
            // The extents come before the many details, which may not all fit on a screen.
            fields.sort(Comparator.comparing(it -> it.column().extra()));
        }
        List<Figure> total = new ArrayList<>(
                fields.stream().map(it -> it.total().apply(lines)).toList());
        total.set(0, Phrase.of(Messages.get("report.total")));
        return listing("items", fields, lines, total);
    }

    /** The records that may or may not belong to the period. */
    Listing apart(ReportKind kind, List<Line> lines) {
        return listing("listedApart", fields(kind), lines, List.of())
                .under(Messages.get("report.apart"), Messages.get("report.apart.why"));
    }

    private static Listing listing(String key, List<Field> fields, List<Line> lines, List<Figure> total) {
        List<List<Figure>> rows = lines.stream()
                .map(line -> fields.stream().map(it -> it.cell().apply(line)).toList())
                .toList();
        return new Listing(
                key, Words.NONE, Words.NONE, fields.stream().map(Field::column).toList(), rows, total);
    }

    private List<Field> fields(ReportKind kind) {
        Field date = field("date", Style.SHORT, it -> Phrase.of(it.date));
        Field number = field("number", Style.SHORT, it -> link(it.number, it.id));
        Field title = field("title", Style.LONG, it -> Phrase.of(it.title));
        Field status = field("status", Style.TEXT, it -> Phrase.of(it.status));
        Field written = field(
                "asWritten",
                Style.TEXT,
                it -> it.isWorkedOut()
                        ? Phrase.of(Messages.get("holding.workedOut"))
                        : Phrase.of(String.join("; ", it.extentTexts())));
        return switch (kind) {
            case DEACCESSIONS ->
                Stream.of(
                                date,
                                field("description", Style.LONG, it -> link(it.title, it.id)),
                                field(
                                        "removedFrom",
                                        Style.SHORT,
                                        it -> link(it.number, Objects.requireNonNull(it.removedFrom))),
                                extra(Keys.REASON_TYPE, it -> detail(it, Keys.REASON_TYPE)),
                                field("reason", Style.LONG, it -> Phrase.of(detail(it, Keys.REASON))),
                                field("disposition", Style.TEXT, it -> Phrase.of(detail(it, Keys.DISPOSITION))),
                                extra(Keys.RECIPIENT, it -> detail(it, Keys.RECIPIENT)),
                                extra(Keys.PROJECT, it -> detail(it, Keys.PROJECT)),
                                extra(Keys.APPROVED_BY, it -> detail(it, Keys.APPROVED_BY)),
                                extra(Keys.APPROVAL_DATE, it -> detail(it, Keys.APPROVAL_DATE)),
                                extra(
                                        "notified",
                                        it -> it.details()
                                                .text(Keys.SOURCE_NOTIFIED_DATE)
                                                .map(Words::same)
                                                .orElseGet(() -> Messages.get(
                                                        Removal.isNotified(it.details())
                                                                ? "record.yes"
                                                                : "record.no"))),
                                written,
                                amount("removed", Line::extent))
                        .filter(it ->
                                audience == Audience.STAFF || !it.column().key().equals(Keys.RECIPIENT))
                        .toList();
            case ACCESSIONS ->
                List.of(
                        date,
                        number,
                        title,
                        extra("source", it -> Words.join("; ", it.groupNames())),
                        extra("method", it -> it.method),
                        status,
                        written,
                        amount("received", Line::extent));
            case BACKLOG ->
                List.of(
                        date,
                        number,
                        title,
                        status,
                        amount("received", Line::extent),
                        amount("remaining", Line::remaining));
            default ->
                List.of(
                        date,
                        field(
                                "record",
                                Style.SHORT,
                                it -> it.removedFrom == null
                                        ? link(it.number, it.id)
                                        : new Phrase(Messages.get("report.removalFrom", it.number), it.id)),
                        title,
                        written);
        };
    }

    private static Field cumulative(List<Line> lines) {
        Map<Line, Totals> running = new HashMap<>();
        Totals sum = Totals.NONE;
        for (Line line : lines) {
            sum = sum.plus(line.extent().totals());
            running.put(line, sum);
        }
        return field("cumulative", Style.AMOUNT, it -> new Amount(running.getOrDefault(it, Totals.NONE), 0));
    }

    static Figure link(String text, RecordId id) {
        return new Phrase(text.isEmpty() ? id.type().label() : Words.same(text), id);
    }

    private static Field amount(String key, Function<Line, Amount> amount) {
        return new Field(new Column(key, Style.AMOUNT), amount::apply, lines -> Amount.sum(lines, amount));
    }

    private static Field extra(String key, Function<Line, Words> cell) {
        return new Field(new Column(key, Style.TEXT, true), it -> Phrase.of(cell.apply(it)), unused -> Phrase.BLANK);
    }

    private static Field field(String key, Style style, Function<Line, Figure> cell) {
        return new Field(new Column(key, style), cell, unused -> Phrase.BLANK);
    }
}
