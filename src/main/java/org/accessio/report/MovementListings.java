package org.accessio.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.register.RecordId;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The tables of the movement report. */
final class MovementListings {
    static final String FIGURES = "figures";

    private MovementListings() {}

    /** A row for each figure, which a spreadsheet gives a column for each unit. */
    static Listing figures(List<Flow> flows, Period period) {
        List<List<Figure>> rows = Stream.of(Movement.values())
                .map(it -> List.<Figure>of(Phrase.of(it.label()), it.of(flows, period)))
                .toList();
        return new Listing(
                FIGURES,
                Words.NONE,
                Messages.get("report.movementRule"),
                List.of(new Column("figure", Style.TEXT), new Column("extent", Style.AMOUNT)),
                rows.subList(0, rows.size() - 1),
                rows.getLast());
    }

    /** The same with a row for each unit, which is how people check that it adds up. */
    static Listing byUnit(Listing figures) {
        List<Totals> totals = Stream.concat(figures.rows().stream(), Stream.of(figures.total()))
                .map(it -> ((Amount) it.getLast()).totals())
                .toList();
        List<List<Figure>> rows = totals.stream()
                .flatMap(it -> it.measures().stream())
                .map(Measure::unit)
                .distinct()
                .sorted()
                .map(unit -> totals.stream()
                        .<Figure>map(it -> new Amount(
                                it.only(measure -> measure.unit().equals(unit))
                                        .plus(Totals.of(List.of(new Measure(BigDecimal.ZERO, unit, false)))),
                                0))
                        .toList())
                .toList();
        return new Listing(
                FIGURES,
                Words.NONE,
                figures.note(),
                Stream.of(Movement.values())
                        .map(it -> new Column(it.key(), Style.AMOUNT))
                        .toList(),
                rows,
                List.of());
    }

    /** The accessions behind one figure. */
    static Listing records(Movement figure, Period period, Inquiry inquiry) {
        List<Line> lines = inquiry.allLines();
        Map<RecordId, List<Flow>> flows = inquiry.flowsByAccession(lines);
        Map<RecordId, Line> named = new LinkedHashMap<>();
        lines.forEach(it -> named.putIfAbsent(Objects.requireNonNullElse(it.removedFrom, it.id), it));
        List<List<Figure>> rows = new ArrayList<>();
        named.forEach((id, line) -> {
            Amount amount = figure.of(flows.getOrDefault(id, List.of()), period);
            if (!amount.totals().isEmpty() || amount.unmeasured() > 0) {
                rows.add(List.of(
                        RecordListings.link(line.number, id), Phrase.of(line.date), Phrase.of(line.title), amount));
            }
        });
        return new Listing(
                "items",
                figure.label(),
                Words.NONE,
                List.of(
                        new Column("number", Style.SHORT),
                        new Column("date", Style.SHORT),
                        new Column("title", Style.LONG),
                        new Column("extent", Style.AMOUNT)),
                rows,
                List.of(Phrase.of(Messages.get("report.total")), Phrase.BLANK, Phrase.BLANK, Amount.sum(rows, it ->
                        (Amount) it.getLast())));
    }
}
