package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.Table;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Finds a table's header, and from it the layout and the type of its records. */
final class Recognition {
    private static final List<Layout> LAYOUTS = Stream.of(
                    "atom-deaccessions",
                    "atom",
                    "archivesspace",
                    "nctr",
                    "archivists-toolkit",
                    "arctos",
                    "france",
                    "web-form")
            .map(Layout::named)
            .toList();
    static final int SAMPLE_ROWS = 500;
    private static final int MOST_HEADINGS = 2000;
    private static final Pattern UNIT_ROW_CELL =
            Pattern.compile("[(\\[].*[)\\]]|(?i:[dmyja]{2,4}[-/.][dmyja]{2}[-/.][dmyja]{2,4})");

    private final Schema schema;
    private final ShippedTerms terms;
    private final Map<RecordType, Synonyms> synonyms = new EnumMap<>(RecordType.class);

    Recognition(Schema schema) {
        this.schema = schema;
        this.terms = new ShippedTerms(schema);
    }

    /** The table as a sheet of records; empty if it has no rows at all. */
    Optional<Sheet> of(Table table, TableChoices choices, int thisYear) {
        return table.header(heading -> isKnown(CellText.clean(heading), choices))
                .map(found -> {
                    if (found.filled() > MOST_HEADINGS) {
                        throw new Refusal(Messages.get("layout.tooManyHeadings", MOST_HEADINGS));
                    }
                    List<Row> top;
                    try (Stream<Row> rows = table.rowsBelow(found)) {
                        top = rows.limit(SAMPLE_ROWS).toList();
                    }
                    boolean twoRows = found.number() > 0 && !top.isEmpty() && holdsUnits(top.getFirst());
                    Row header = twoRows ? joined(found, top.getFirst()) : found;
                    List<Column> columns = columns(header, twoRows ? top.subList(1, top.size()) : top);
                    List<String> headings =
                            columns.stream().map(Column::heading).toList();
                    Layout layout = LAYOUTS.stream()
                            .filter(it -> it.evidence(headings) > 0
                                    && (choices.type() == null || choices.type() == it.type()))
                            .max(Comparator.comparingLong(it -> it.evidence(headings)))
                            .orElse(Layout.NONE);
                    RecordType type = choices.type() != null
                            ? choices.type()
                            : !layout.equals(Layout.NONE) ? layout.type() : likeliestType(columns, table.name());
                    List<Column> matched = Matching.of(columns, layout, synonyms(type), terms, choices.columns());
                    return new Sheet(
                            table,
                            header,
                            matched,
                            () -> new RowReader(matched, layout, synonyms(type), terms, choices, thisYear),
                            choices.mergesRepeats());
                });
    }

    private Synonyms synonyms(RecordType type) {
        return synonyms.computeIfAbsent(type, unused -> new Synonyms(schema, type));
    }

    private boolean isKnown(String heading, TableChoices choices) {
        if (heading.isEmpty() || heading.length() > 100 || heading.matches("(?![1-7]\\.[1-7]$)\\d+(\\.\\d+)?")) {
            return false;
        }
        return choices.columns().containsKey(heading)
                || LAYOUTS.stream().anyMatch(layout -> layout.rule(heading).isPresent())
                || Stream.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.DEACCESSION)
                        .anyMatch(type -> !synonyms(type).meanings(heading).isEmpty());
    }

    /** Accessions, unless a heading is peculiar to another type and that type makes as much sense of the rest. */
    private RecordType likeliestType(List<Column> columns, String sheetName) {
        long asAccessions = understood(columns, RecordType.ACCESSION);
        String name = Folding.key(sheetName);
        boolean namedSo = name.startsWith("deaccession") || name.startsWith("retrait");
        if (namedSo
                || (isMarked(columns, RecordType.DEACCESSION)
                        && understood(columns, RecordType.DEACCESSION) > asAccessions)) {
            return RecordType.DEACCESSION;
        }
        boolean numbered = columns.stream()
                .flatMap(column -> synonyms(RecordType.ACCESSION).meanings(column.heading()).stream())
                .anyMatch(rule -> rule.target().kind().equals("Accession number") && !rule.is(Rule.Option.WEAK));
        return !numbered
                        && isMarked(columns, RecordType.RESOURCE)
                        && understood(columns, RecordType.RESOURCE) >= asAccessions
                ? RecordType.RESOURCE
                : RecordType.ACCESSION;
    }

    private boolean isMarked(List<Column> columns, RecordType type) {
        return columns.stream().anyMatch(column -> synonyms(type).isMark(column.heading()));
    }

    private long understood(List<Column> columns, RecordType type) {
        return columns.stream()
                .filter(column -> !synonyms(type).meanings(column.heading()).isEmpty())
                .count();
    }

    private static boolean holdsUnits(Row row) {
        return row.cells().stream()
                .map(cell -> CellText.clean(cell.text()))
                .filter(text -> !text.isEmpty())
                .allMatch(text -> UNIT_ROW_CELL.matcher(text).matches()
                        || HeadingUnits.in(text).isPresent());
    }

    private static Row joined(Row upper, Row lower) {
        List<Cell> cells = IntStream.range(
                        0, Math.max(upper.cells().size(), lower.cells().size()))
                .mapToObj(i -> CellText.clean(lower.cell(i).text()).isEmpty()
                        ? upper.cell(i)
                        : Cell.text(upper.cell(i).text() + " ("
                                + lower.cell(i)
                                        .text()
                                        .replaceAll("[()\\[\\]]", "")
                                        .strip() + ")"))
                .toList();
        return new Row(lower.number(), cells);
    }

    /** Every column gets a heading of its own, so that the user can name it. */
    static List<Column> columns(Row header, List<Row> top) {
        List<Column> columns = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (int i = 0; i < header.cells().size(); i++) {
            int index = i;
            String heading = CellText.clean(header.cell(i).text()).replaceAll("[\\s\\h]+", " ");
            if (heading.isEmpty() || !used.add(heading)) {
                heading = heading.isEmpty() ? unnamed(i) : heading + " (" + Row.letters(i) + ")";
            }
            List<String> samples = top.stream()
                    .map(row -> CellText.clean(row.cell(index).text()))
                    .filter(it -> !it.isEmpty())
                    .toList();
            columns.add(new Column(i, heading, samples, Rule.of(Target.NOTE)));
        }
        return columns;
    }

    static String unnamed(int index) {
        return Messages.get("layout.stored.column", Row.letters(index)).english();
    }
}
