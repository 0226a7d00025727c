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
        DateOrder order = choices.dateOrder() == DateOrder.UNDECIDED ? layout.dateOrder() : choices.dateOrder();
        DecimalMark mark =
                choices.decimalMark() == DecimalMark.UNDECIDED ? layout.decimalMark() : choices.decimalMark();
        for (Column column : columns) {
            Kind kind = kind(column.target());
            if (kind == Kind.DATE || kind == Kind.DAY) {
                readings.put(
                        column.index(),
                        new DateColumn(column.heading(), order, !column.target().is(Keys.DATE_OF_MATERIAL), thisYear));
            } else if (kind == Kind.EXTENT || kind == Kind.COUNT) {
                readings.put(
                        column.index(),
                        new QuantityColumn(
                                mark,
                                kind == Kind.COUNT || isCounted(column.target().unit())));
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

    private Kind kind(Target target) {
        String key = target.part().isEmpty() ? EntryShape.mainKey(target.element()) : target.part();
        return Element.find(synonyms.elements(), target.element())
                .flatMap(element -> element.kind() == Kind.ENTRY
                        ? element.child(key)
                        : Optional.of(element).filter(it -> !key.equals("label")))
                .map(Element::kind)
                .orElse(Kind.TEXT);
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
                .map(column ->
                        new Piece(column, layout.text(row.cell(column.index()).text())))
                .filter(piece -> !piece.text().isEmpty())
                .toList();
    }

    /** Called with every row, before any is read. */
    void see(Row row) {
        readings.forEach((index, reading) -> {
            if (!row.cell(index).numeric()) {
                reading.see(row.cell(index).text());
            }
        });
    }

    Incoming read(Row row, List<Piece> cells, List<List<Piece>> moreCells, Origin origin) {
        Remarks remarks = new Remarks();
        RowRecord record = new RowRecord(layout, synonyms, terms, remarks);
        record.add(cells.stream().map(cell -> read(cell, row, remarks)).toList());
        moreCells.forEach(record::add);
        return record.finish(origin);
    }

    private Piece read(Piece cell, Row row, Remarks remarks) {
        ColumnReading reading = readings.get(cell.column().index());
        if (reading == null
                || (!(reading instanceof DateColumn)
                        && row.cell(cell.column().index()).numeric())) {
            return cell;
        }
        Stream<String> values =
                cell.column().is(Rule.Option.PIPED) ? Stream.of(cell.text().split("\\|", -1)) : Stream.of(cell.text());
        return cell.with(
                values.map(value -> reading.read(cell.with(value), remarks)).collect(Collectors.joining("|")));
    }
}
