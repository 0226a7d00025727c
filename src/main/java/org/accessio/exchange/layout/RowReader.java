package org.accessio.exchange.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Row;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;

/** Reads the rows of one sheet, each column in the way that its values as a whole call for. */
final class RowReader {
    private final List<Column> byRank;
    private final Layout layout;
    private final Synonyms synonyms;
    private final ShippedTerms terms;
    private final String ownContact;
    private final Map<Integer, ColumnReading> readings = new HashMap<>();

    RowReader(
            List<Column> columns,
            Layout layout,
            Synonyms synonyms,
            ShippedTerms terms,
            TableChoices choices,
            int thisYear) {
        this.byRank = columns.stream()
                .sorted(Comparator.comparingInt(column -> column.rule().rank()))
                .toList();
        this.layout = layout;
        this.synonyms = synonyms;
        this.terms = terms;
        this.ownContact = choices.ownContact();
        DateOrder order = choices.dateOrder() == DateOrder.UNDECIDED ? layout.dateOrder() : choices.dateOrder();
        DecimalMark mark =
                choices.decimalMark() == DecimalMark.UNDECIDED ? layout.decimalMark() : choices.decimalMark();
        for (Column column : columns) {
            Optional<Element> leaf = synonyms.leaf(column.target());
            Kind kind = leaf.map(Element::kind).orElse(Kind.TEXT);
            if (kind == Kind.DATE || kind == Kind.DAY) {
                readings.put(
                        column.index(),
                        new DateColumn(
                                column.heading(),
                                order,
                                !column.target().is(Keys.DATE_OF_MATERIAL)
                                        && !column.target().is(Keys.RIGHTS),
                                thisYear));
            } else if (kind == Kind.EXTENT || kind == Kind.COUNT) {
                readings.put(
                        column.index(),
                        new QuantityColumn(
                                mark,
                                kind == Kind.COUNT || isCounted(column.target().unit())));
            } else if (kind == Kind.TERM
                    && !column.target().part().equals(Keys.SOURCE_CONFIDENTIALITY)
                    && !column.samples().isEmpty()) {
                readings.put(
                        column.index(),
                        new TermColumn(
                                column,
                                it -> terms.label(leaf.orElseThrow(), layout.term(it)),
                                choices.columns(),
                                !column.is(Rule.Option.CHOSEN)
                                        && layout.rule(column.heading()).isEmpty()));
            } else if (Set.of(Keys.IDENTIFIER, Keys.REFERENCE_CODE, Keys.REMOVED_FROM)
                    .contains(column.target().element())) {
                readings.put(column.index(), new NumberColumn());
            }
        }
    }

    private static boolean isCounted(String unit) {
        return Extents.read("2 " + unit, DecimalMark.POINT)
                .understood()
                .filter(it -> it.getFirst().unit().isCounted())
                .isPresent();
    }

    Layout layout() {
        return layout;
    }

    RecordType type() {
        return synonyms.type();
    }

    Map<Target, Words> choices() {
        return new TargetNames(synonyms, terms)
                .offered(byRank.stream().map(Column::target).toList());
    }

    /** The cells that hold something, those beyond the last heading included. */
    List<Piece> cells(Row row) {
        Stream<Column> beyond = IntStream.range(byRank.size(), row.cells().size())
                .mapToObj(i -> new Column(i, Recognition.unnamed(i), List.of(), Rule.of(Target.NOTE)));
        return Stream.concat(byRank.stream(), beyond)
                .filter(column -> !row.cell(column.index()).text().isEmpty())
                .map(column -> piece(column, row.cell(column.index())))
                .filter(piece -> !piece.text().isEmpty())
                .toList();
    }

    /** The values of a repeating field are paired by position, as those between bars are. */
    private Piece piece(Column column, Cell held) {
        String cell = held.text();
        if (!cell.contains(Cell.NEXT_VALUE)) {
            return new Piece(column, layout.text(cell), held.numeric());
        }
        List<String> values =
                Stream.of(cell.split(Cell.NEXT_VALUE)).map(layout::text).toList();
        return column.target().isElement() && values.size() > 1
                ? new Piece(
                        column.meaning(column.rule().with(Rule.Option.PIPED)),
                        values.stream().map(it -> it.replace('|', '¦')).collect(Collectors.joining("|")))
                : new Piece(column, values.stream().filter(it -> !it.isEmpty()).collect(Collectors.joining("; ")));
    }

    /** How the matching page explains a column, once the first rows have been seen. */
    Sheet.Match explain(Column column) {
        return new Explanation(
                        column,
                        layout,
                        Optional.ofNullable(readings.get(column.index())),
                        synonyms.leaf(column.target()),
                        terms)
                .match();
    }

    /** Called with every row, before any is read. */
    void see(Row row) {
        readings.forEach((index, reading) -> {
            if (!row.cell(index).numeric()) {
                reading.see(row.cell(index).text());
            }
        });
    }

    Incoming read(List<Piece> cells, List<List<Piece>> moreCells, Origin origin) {
        Remarks remarks = new Remarks(ownContact);
        RowRecord record = new RowRecord(layout, synonyms, terms, remarks);
        Stream.concat(Stream.of(cells), moreCells.stream())
                .forEach(some -> record.add(some.stream()
                        .map(cell -> read(cell, remarks))
                        .filter(it -> !it.text().isEmpty())
                        .toList()));
        return record.finish(origin);
    }

    /** A cell's text as the rest of its column settles it. */
    String settled(Piece cell) {
        return read(cell, new Remarks(ownContact)).text();
    }

    private Piece read(Piece cell, Remarks remarks) {
        ColumnReading reading = readings.get(cell.column().index());
        if (reading == null || (!(reading instanceof DateColumn) && cell.numeric())) {
            return cell;
        }
        Stream<String> values =
                cell.column().is(Rule.Option.PIPED) ? Stream.of(cell.text().split("\\|", -1)) : Stream.of(cell.text());
        return cell.with(
                values.map(value -> reading.read(cell.with(value), remarks)).collect(Collectors.joining("|")));
    }
}
