package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.measure.DateOrder;
import org.accessio.schema.Schema;

/** Reads named values that are not in a table, such as the tags of a bag, through a layout. */
public final class Fields {
    private final Layout layout;
    private final Synonyms synonyms;
    private final ShippedTerms terms;

    private Fields(Layout layout, Schema schema) {
        this.layout = layout;
        this.synonyms = new Synonyms(schema, layout.type());
        this.terms = new ShippedTerms(schema);
    }

    /** The reader for a layout, named as its file is. */
    public static Fields of(String layout, Schema schema) {
        return new Fields(Layout.named(layout), schema);
    }

    /** One record. Names that the layout does not have become notes. */
    public Incoming record(Map<String, String> values, Origin origin) {
        List<Piece> cells = new ArrayList<>();
        values.forEach((name, value) -> cells.add(new Piece(
                new Column(cells.size(), name, List.of(), layout.rule(name).orElse(Rule.of(Target.NOTE))),
                layout.text(value))));
        RowRecord record = new RowRecord(layout, synonyms, terms, new Remarks());
        record.add(cells.stream()
                .filter(cell -> !cell.text().isEmpty())
                .sorted(Comparator.comparingInt(cell -> cell.column().rule().rank()))
                .toList());
        return record.finish(origin).withReading(DateOrder.UNDECIDED, layout.decimalMark());
    }
}
