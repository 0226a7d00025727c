package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Limits;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.Table;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** A table whose columns have been matched to elements. */
public final class Sheet {
    /** A heading, the first few values under it, where they go and why, and how they will be read. */
    public record Match(
            String heading,
            List<String> samples,
            Target target,
            Words why,
            boolean doubtful,
            List<Words> read,
            List<Renamed> renamed) {
        public Match(String heading, List<String> samples, Target target) {
            this(heading, samples, target, Words.NONE, false, List.of(), List.of());
        }
    }

    /** A value that is matched to a term of another name, what the user has put in its place if anything, and the other terms. */
    public record Renamed(String value, Words term, String correction, List<Words> others) {}

    /** Stands between a heading and one of its values, in the key under which that value is corrected. */
    public static final String OF_A_VALUE = "::";

    private final Table table;
    private final Row header;
    private final List<Column> columns;
    private final RowReader reader;
    private final Supplier<RowReader> readers;
    private final RepeatedRows repeats;
    private @Nullable List<Match> matches;
    private final List<Finding> findings = new ArrayList<>();
    private boolean surveyed;

    Sheet(Table table, Row header, List<Column> columns, Supplier<RowReader> readers, boolean merging) {
        this.table = table;
        this.header = header;
        this.columns = columns;
        this.readers = readers;
        this.reader = readers.get();
        this.repeats = new RepeatedRows(merging, reader.layout().hasDonorRows());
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
        if (matches == null) {
            RowReader trial = readers.get();
            try (Stream<Row> rows = table.rowsBelow(header)) {
                rows.limit(Recognition.SAMPLE_ROWS).forEach(trial::see);
            }
            matches = columns.stream()
                    .filter(column -> !header.cell(column.index()).isBlank()
                            || !column.samples().isEmpty())
                    .map(trial::explain)
                    .toList();
        }
        return matches;
    }

    /** For each of number, arrival, source and extent that has no column, an unmatched one that looks like it. */
    public List<Finding> hints() {
        if (type() != RecordType.ACCESSION || !reader.layout().equals(Layout.NONE)) {
            return List.of();
        }
        return Stream.of(
                        Map.entry(Target.of(Keys.IDENTIFIER), Looks.CODES),
                        Map.entry(Target.of(Keys.EVENT), Looks.DAYS),
                        Map.entry(Target.of(Keys.SOURCE), Looks.PEOPLE),
                        Map.entry(Target.of(Keys.EXTENT), Looks.EXTENTS))
                .filter(wanted -> columns.stream().noneMatch(it -> gives(it.target(), wanted.getKey())))
                .flatMap(wanted -> columns.stream()
                        .filter(it -> it.target().equals(Target.NOTE)
                                && !it.is(Rule.Option.CHOSEN)
                                && !Discretion.meansStaff(it.heading())
                                && wanted.getValue().fit(it.samples())
                                && (wanted.getValue() != Looks.CODES || !Looks.EXTENTS.fit(it.samples())))
                        .limit(1)
                        .map(it -> Finding.warning(
                                it.heading(),
                                it.samples().getFirst(),
                                Messages.get(
                                        "layout.looksLike",
                                        Messages.get("layout.wanted."
                                                + wanted.getKey().element()),
                                        it.heading(),
                                        wanted.getKey().element()))))
                .toList();
    }

    /** A former number is not the number, nor is the day of a letter the arrival, nor an address a source. */
    private static boolean gives(Target target, Target wanted) {
        return target.is(wanted.element())
                && Matching.isMain(target)
                && (wanted.is(Keys.SOURCE)
                        || wanted.is(Keys.EXTENT)
                        || Set.of("", "Accession number", "Physical transfer").contains(target.kind()));
    }

    Optional<Words> howItRepeats(long row) {
        return repeats.difference(row);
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
        NonRecordRows odd = new NonRecordRows(header, reader::settled);
        CarriedDown.each(table, header, columns, block -> {
            Row row = block.row();
            List<Piece> cells = repeats.isAbsorbed(row.number()) ? List.of() : reader.cells(row);
            Optional<Words> why = cells.isEmpty() ? Optional.empty() : odd.why(cells);
            if (why.isPresent() && first) {
                leftOut(row, why.get());
            } else if (why.isEmpty() && !cells.isEmpty()) {
                List<Finding> told = new ArrayList<>(shape(cells));
                List<List<Piece>> more = Stream.concat(
                                block.further().stream().map(reader::cells),
                                repeats.after(row.number(), cells, told::add).stream())
                        .toList();
                more.forEach(odd::count);
                records.accept(reader.read(
                                cells.stream().filter(wanted).toList(),
                                more,
                                new Origin(table.name(), row.number(), header.number() > 0))
                        .withFindings(told));
            }
        });
    }

    private void survey() {
        // Counting alone is quick, and a file that is too long is refused before any work is spent on it.
        try (Stream<Row> rows = table.rows()) {
            long below = rows.filter(row -> {
                        if (row.number() < header.number()) {
                            leftOut(row, Messages.get("layout.aboveHeader"));
                        }
                        return row.number() > header.number();
                    })
                    .count();
            if (below > Limits.ROWS) {
                throw Limits.tooManyRows();
            }
        }
        CarriedDown.each(table, header, columns, block -> {
            reader.see(block.row());
            block.further().forEach(reader::see);
            repeats.see(block.row().number(), reader.cells(block.row()));
        });
        findings.addAll(hints());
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
