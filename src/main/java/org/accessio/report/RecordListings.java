package org.accessio.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.accessio.measure.Totals;
import org.accessio.register.RecordId;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The tables that have a row for each record. */
final class RecordListings {
    private record Field(Column column, Function<Line, Figure> cell, Function<List<Line>, Figure> total) {}

    private RecordListings() {}

    static Listing counted(ReportKind kind, List<Line> lines) {
        List<Field> fields = new ArrayList<>(fields(kind));
        if (kind == ReportKind.DEACCESSIONS) {
            fields.add(cumulative(lines));
        }
        List<Figure> total = new ArrayList<>(
                fields.stream().map(it -> it.total().apply(lines)).toList());
        total.set(0, Phrase.of(Messages.get("report.total")));
        return listing("items", fields, lines, total);
    }

    /** The records that may or may not belong to the period. */
    static Listing apart(ReportKind kind, List<Line> lines) {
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

    private static List<Field> fields(ReportKind kind) {
        Field date = field("date", Style.SHORT, it -> Phrase.of(it.date));
        Field number = field("number", Style.SHORT, it -> link(it.number, it.id));
        Field title = field("title", Style.LONG, it -> Phrase.of(it.title));
        Field status = field("status", Style.TEXT, it -> Phrase.of(it.status));
        Field written = field("asWritten", Style.TEXT, it -> Phrase.of(String.join("; ", it.extentTexts())));
        return switch (kind) {
            case DEACCESSIONS ->
                List.of(
                        date,
                        field("description", Style.LONG, it -> link(it.title, it.id)),
                        field(
                                "removedFrom",
                                Style.SHORT,
                                it -> link(it.number, Objects.requireNonNull(it.removedFrom))),
                        field("reason", Style.LONG, it -> Phrase.of(it.reason)),
                        field("disposition", Style.TEXT, it -> Phrase.of(it.disposition)),
                        written,
                        amount("removed", Line::extent));
            case ACCESSIONS -> List.of(date, number, title, status, written, amount("received", Line::extent));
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
                        field("record", Style.SHORT, it -> link(it.removedFrom == null ? it.number : "", it.id)),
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

    private static Figure link(String text, RecordId id) {
        return new Phrase(text.isEmpty() ? id.type().label() : Words.same(text), id);
    }

    private static Field amount(String key, Function<Line, Amount> amount) {
        return new Field(new Column(key, Style.AMOUNT), amount::apply, lines -> Amount.sum(lines, amount));
    }

    private static Field field(String key, Style style, Function<Line, Figure> cell) {
        return new Field(new Column(key, style), cell, unused -> Phrase.BLANK);
    }
}
