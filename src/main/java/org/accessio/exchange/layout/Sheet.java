package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.Table;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A table whose columns have been matched to elements. */
public final class Sheet {
    /** A heading, the first few values under it, and where they go. */
    public record Match(String heading, List<String> samples, Target target) {}

    private static final int SAMPLES_SHOWN = 3;

    private final Table table;
    private final Row header;
    private final List<Column> columns;
    private final RowReader reader;
    private final DonorRows donors = new DonorRows();
    private final List<Finding> findings = new ArrayList<>();
    private boolean surveyed;

    Sheet(Table table, Row header, List<Column> columns, RowReader reader) {
        this.table = table;
        this.header = header;
        this.columns = columns;
        this.reader = reader;
    }

    public Table table() {
        return table;
    }

    public Row header() {
        return header;
    }

    public RecordType type() {
        return reader.type();
    }

    public Words format() {
        return Messages.get("layout.format", reader.layout().title(), table.description());
    }

    public List<Match> matches() {
        return columns.stream()
                .filter(column -> !header.cell(column.index()).isBlank()
                        || !column.samples().isEmpty())
                .map(it -> new Match(
                        it.heading(),
                        it.samples().stream().distinct().limit(SAMPLES_SHOWN).toList(),
                        it.target().inSlot("")))
                .toList();
    }

    /** Where a column could go, each with its name. Every match's target is among them. */
    public Map<Target, Words> choices() {
        return reader.choices();
    }

    List<Column> columns() {
        return columns;
    }

    long understood() {
        return columns.stream().filter(column -> column.target().isElement()).count();
    }

    List<Finding> findings() {
        return findings;
    }

    void read(Consumer<Incoming> records, Predicate<Piece> wanted) {
        boolean first = !surveyed;
        if (first) {
            survey();
        }
        OddRows odd = new OddRows(header);
        try (Stream<Row> rows = table.rowsBelow(header)) {
            rows.filter(row -> !donors.isAbsorbed(row.number())).forEach(row -> {
                List<Piece> cells = reader.cells(row);
                Optional<Words> why = cells.isEmpty() ? Optional.empty() : odd.why(cells);
                if (why.isPresent() && first) {
                    leftOut(row, why.get());
                } else if (why.isEmpty() && !cells.isEmpty()) {
                    Origin origin = new Origin(table.name(), row.number());
                    records.accept(reader.read(
                                    row,
                                    cells.stream().filter(wanted).toList(),
                                    donors.after(row.number(), cells),
                                    origin)
                            .withFindings(shape(cells)));
                }
            });
        }
    }

    private void survey() {
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> {
                if (row.number() > header.number()) {
                    reader.see(row);
                    if (reader.layout().hasDonorRows()) {
                        donors.see(row.number(), reader.cells(row));
                    }
                } else if (row.number() < header.number()) {
                    leftOut(row, Messages.get("layout.aboveHeader"));
                }
            });
        }
        surveyed = true;
    }

    private void leftOut(Row row, Words why) {
        String text = row.cells().stream()
                .filter(cell -> !cell.isBlank())
                .map(Cell::text)
                .collect(Collectors.joining(" "));
        findings.add(Finding.warning("", text, Messages.get("layout.notARecord", row.number(), why)));
    }

    /** An unquoted separator shifts every later cell, which could put an address where a title should be. */
    private List<Finding> shape(List<Piece> cells) {
        Piece last = cells.getLast();
        if (last.column().index() >= columns.size() && table.name().isEmpty()) {
            return List.of(Finding.error(
                    last.column().heading(), last.text(), Messages.get("layout.tooManyCells", columns.size())));
        }
        return cells.size() == 1 && columns.size() > 2
                ? List.of(Finding.warning(last.column().heading(), last.text(), Messages.get("layout.oneCell")))
                : List.of();
    }
}
