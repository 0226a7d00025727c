package org.accessio.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.TableWriter;
import org.accessio.measure.DisplayUnit;
import org.accessio.measure.Measure;
import org.accessio.measure.Unit;
import org.accessio.measure.UnitSystem;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A report as a spreadsheet. Each sum becomes a numeric column for each kind of unit, so that it can be added again. */
final class ReportSheets {
    private record Column(Words heading, Function<List<Figure>, Cell> cell) {}

    private final Language language;
    private final UnitSystem units;

    ReportSheets(Language language, UnitSystem units) {
        this.language = language;
        this.units = units;
    }

    void write(Report report, TableWriter writer) {
        boolean first = true;
        for (Listing listing : report.listings()) {
            if (!first) {
                writer.nextSheet(listing.caption().in(language));
                writer.textRow(
                        List.of(listing.caption().in(language), listing.note().in(language)));
            }
            first = false;
            List<List<Figure>> rows = Stream.concat(listing.rows().stream(), Stream.of(listing.total()))
                    .filter(it -> !it.isEmpty())
                    .toList();
            List<Column> columns = IntStream.range(0, listing.columns().size())
                    .boxed()
                    .sorted(Comparator.comparing(at -> listing.columns().get(at).extra()))
                    .flatMap(at -> columns(listing.columns().get(at), at, rows).stream())
                    .toList();
            writer.header(columns.stream().map(it -> it.heading().in(language)).toList());
            rows.forEach(row ->
                    writer.row(columns.stream().map(it -> it.cell().apply(row)).toList()));
        }
    }

    /** A workbook travels without its page, so it says on a last sheet what it covers. */
    void describe(Report report, TableWriter writer) {
        writer.nextSheet(Messages.get("report.summary").in(language));
        writer.header(List.of(report.kind().title().in(language), report.scope().in(language)));
        report.headlines()
                .forEach(it -> writer.row(List.of(
                        Cell.text(it.label().in(language)),
                        plain(it.figure()),
                        plain(Figure.Phrase.of(it.figure().remark())))));
        writer.textRow(List.of(report.caveat().in(language)));
    }

    private List<Column> columns(Listing.Column column, int at, List<List<Figure>> rows) {
        if (column.style() != Listing.Style.AMOUNT) {
            return List.of(new Column(column.label(), row -> plain(row.get(at))));
        }
        Set<Unit> kinds = new TreeSet<>();
        for (List<Figure> row : rows) {
            if (row.get(at) instanceof Figure.Amount amount) {
                amount.totals().measures().forEach(it -> kinds.add(it.unit()));
            }
        }
        List<Column> columns = new ArrayList<>();
        for (Unit unit : kinds) {
            DisplayUnit shown = DisplayUnit.of(new Measure(BigDecimal.ONE, unit, false), UnitSystem.METRIC);
            DisplayUnit preferred = DisplayUnit.of(new Measure(BigDecimal.ONE, unit, false), units);
            columns.add(new Column(
                    heading(column, shown.plural()), row -> quantity(row.get(at), unit, UnaryOperator.identity())));
            if (!preferred.equals(shown)) {
                columns.add(new Column(
                        heading(column, preferred.plural()), row -> quantity(row.get(at), unit, preferred::convert)));
            }
        }
        if (!column.key().equals("cumulative")) {
            columns.add(new Column(
                    heading(column, Messages.get("report.unmeasuredRecords")),
                    row -> row.get(at) instanceof Figure.Amount amount
                            ? Cell.number(amount.unmeasured())
                            : Cell.EMPTY));
        }
        return columns;
    }

    private static Words heading(Listing.Column column, Words unit) {
        return Messages.get("report.inUnit", column.label(), unit);
    }

    private static Cell quantity(Figure figure, Unit unit, UnaryOperator<BigDecimal> convert) {
        if (!(figure instanceof Figure.Amount amount)) {
            return Cell.EMPTY;
        }
        return amount.totals().measures().stream()
                .filter(it -> it.unit().equals(unit))
                .map(it -> Cell.number(convert.apply(it.quantity())))
                .findFirst()
                .orElse(Cell.EMPTY);
    }

    private Cell plain(Figure figure) {
        return figure instanceof Figure.Count count
                ? Cell.number(count.records())
                : Cell.text(figure.describe(units).in(language));
    }
}
