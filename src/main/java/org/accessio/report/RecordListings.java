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
    private static final Words CONFIDENTIAL = Messages.get("report.confidential");

    private record Field(Column column, Function<Line, Figure> cell, Function<List<Line>, Figure> total) {}

    private RecordListings() {}

    static Listing counted(ReportKind kind, List<Line> lines) {
        List<Field> fields = new ArrayList<>(fields(kind));
        // The step from one running total to the next would give a withheld extent away.
        if (kind == ReportKind.DEACCESSIONS && lines.stream().noneMatch(Line::withholdsExtent)) {
            Map<Line, Totals> running = new HashMap<>();
            Totals sum = Totals.NONE;
            for (Line line : lines) {
                sum = sum.plus(line.extent());
                running.put(line, sum);
            }
            fields.add(field("cumulative", Style.AMOUNT, it -> new Amount(running.getOrDefault(it, Totals.NONE), 0)));
        }
        List<Figure> total = new ArrayList<>(
                fields.stream().map(it -> it.total().apply(lines)).toList());
        total.set(0, Phrase.of(Messages.get("report.total")));
        return listing(
                "items", Words.NONE, Words.NONE, fields, lines, kind == ReportKind.NEEDS_ATTENTION ? List.of() : total);
    }

    /** The records that may or may not belong to the period. */
    static Listing apart(ReportKind kind, List<Line> lines) {
        return listing(
                "listedApart",
                Messages.get("report.apart"),
                Messages.get("report.apart.why"),
                fields(kind),
                lines,
                List.of());
    }

    private static Listing listing(
            String key, Words caption, Words note, List<Field> fields, List<Line> lines, List<Figure> total) {
        List<List<Figure>> rows = lines.stream()
                .map(line -> fields.stream().map(it -> it.cell().apply(line)).toList())
                .toList();
        return new Listing(
                key, caption, note, fields.stream().map(Field::column).toList(), rows, total);
    }

    private static List<Field> fields(ReportKind kind) {
        Field date = field("date", Style.SHORT, it -> it.dateWithheld ? Phrase.of(CONFIDENTIAL) : Phrase.of(it.date));
        Field number = field("number", Style.SHORT, it -> link(it.number, it.id));
        Field title = field("title", Style.TEXT, it -> Phrase.of(it.title));
        Field written = field("asWritten", Style.TEXT, RecordListings::asWritten);
        if (kind.listsDeaccessions()) {
            return List.of(
                    date,
                    field("description", Style.TEXT, it -> link(it.title, it.id)),
                    field("removedFrom", Style.SHORT, it -> link(it.number, Objects.requireNonNull(it.removedFrom))),
                    field("reason", Style.TEXT, it -> Phrase.of(it.reason)),
                    field("disposition", Style.TEXT, it -> Phrase.of(it.disposition)),
                    written,
                    amount("removed", Amount::of));
        }
        Field status = field("status", Style.TEXT, it -> Phrase.of(it.status));
        return switch (kind) {
            case NEEDS_ATTENTION ->
                List.of(
                        field("type", Style.SHORT, it -> Phrase.of(it.id.type().label())),
                        field("number", Style.SHORT, it -> it.number.isEmpty() ? Phrase.BLANK : link(it.number, it.id)),
                        field(
                                "title",
                                Style.TEXT,
                                it -> it.number.isEmpty() ? link(it.title, it.id) : Phrase.of(it.title)),
                        field(
                                "toCheck",
                                Style.TEXT,
                                it -> Phrase.of(
                                        it.groups.isEmpty()
                                                ? Messages.get("report.localRule")
                                                : Words.join(", ", it.groupNames()))));
            case BACKLOG ->
                List.of(
                        date,
                        number,
                        title,
                        status,
                        amount("received", Amount::of),
                        amount("remaining", Amount::remainingOf));
            case ACCESSIONS, NO_LEGAL_TRANSFER ->
                List.of(date, number, title, status, written, amount("received", Amount::of));
            default -> List.of(date, field("record", Style.SHORT, it -> link(it.number, it.id)), title, written);
        };
    }

    private static Figure asWritten(Line line) {
        List<Words> texts =
                new ArrayList<>(line.extentTexts().stream().map(Words::same).toList());
        if (texts.size() < line.extents.size()) {
            texts.add(CONFIDENTIAL);
        }
        return Phrase.of(Words.join("; ", texts));
    }

    private static Figure link(String text, RecordId id) {
        return new Phrase(text.isEmpty() ? id.type().label() : Words.same(text), id);
    }

    private static Field amount(String key, Function<Line, Amount> amount) {
        return new Field(
                new Column(key, Style.AMOUNT),
                line -> line.withholdsExtent() ? Phrase.of(CONFIDENTIAL) : amount.apply(line),
                lines -> Amount.sum(lines, amount));
    }

    private static Field field(String key, Style style, Function<Line, Figure> cell) {
        return new Field(new Column(key, style), cell, unused -> Phrase.BLANK);
    }
}
