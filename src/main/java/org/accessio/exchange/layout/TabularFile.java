package org.accessio.exchange.layout;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.table.Table;
import org.accessio.schema.Keys;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/** A table of any kind, read through the layouts. */
public final class TabularFile implements RecordSource {
    private static final Set<String> NUMBERS = Set.of(Keys.IDENTIFIER, Keys.REFERENCE_CODE, Keys.REMOVED_FROM);

    private final List<Sheet> sheets;
    private final List<String> unread;

    private TabularFile(List<Sheet> sheets, List<String> unread) {
        this.sheets = sheets;
        this.unread = unread;
    }

    /** Of a workbook, the sheet that makes most sense is read, with any others that are plainly lists of records. */
    public static TabularFile of(List<Table> tables, Schema schema, TableChoices choices, LocalDate today) {
        boolean named = !choices.sheet().isEmpty() && !tables.getFirst().name().isEmpty();
        List<Table> wanted = tables.stream()
                .filter(table -> !named || table.name().equalsIgnoreCase(choices.sheet()))
                .toList();
        if (named && wanted.isEmpty()) {
            throw new Refusal(Messages.get(
                    "layout.noSuchSheet",
                    choices.sheet(),
                    tables.stream().map(Table::name).collect(Collectors.joining(", "))));
        }
        Recognition recognition = new Recognition(schema);
        Function<Table, Optional<Sheet>> recognised = table -> recognition.of(table, choices, today.getYear());
        List<Sheet> all = wanted.stream()
                .flatMap(table -> recognised.apply(table).stream())
                .map(sheet -> withOneNumberEach(sheet, recognised, wanted.size() == 1))
                .toList();
        Sheet best = all.stream()
                .max(Comparator.<Sheet, Boolean>comparing(
                                sheet -> !sheet.table().hidden())
                        .thenComparing(TabularFile::isNumbered)
                        .thenComparingLong(Sheet::understood))
                .orElseThrow(() -> new Refusal(Messages.get("table.empty")));
        List<Sheet> read = all.stream()
                .filter(sheet -> sheet.equals(best) || (!sheet.table().hidden() && belongsWith(sheet, best)))
                .toList();
        return new TabularFile(
                read,
                all.stream()
                        .filter(sheet -> !read.contains(sheet))
                        .map(sheet -> sheet.table().name())
                        .toList());
    }

    /** In nested data, the records are at the level that has one number each. */
    private static Sheet withOneNumberEach(Sheet sheet, Function<Table, Optional<Sheet>> recognised, boolean alone) {
        Optional<Column> number =
                sheet.columns().stream().filter(RepeatedRows::isNumber).findFirst();
        Optional<Sheet> inner =
                number.flatMap(it -> sheet.table().within(it.index())).flatMap(recognised);
        if (inner.isPresent()) {
            return withOneNumberEach(inner.get(), recognised, false);
        }
        return Optional.of(sheet)
                .filter(it -> alone && !isNumbered(it))
                .flatMap(it -> it.table().around())
                .flatMap(recognised)
                .filter(outer -> outer.columns().stream()
                        .anyMatch(it -> RepeatedRows.isNumber(it)
                                && !it.is(Rule.Option.WEAK)
                                && sheet.table().outside().contains(it.heading())))
                .orElse(sheet);
    }

    private static boolean belongsWith(Sheet sheet, Sheet best) {
        boolean alike = sheet.header().texts().equals(best.header().texts());
        return alike
                || (isNumbered(sheet)
                        && sheet.understood() > 2
                        && (sheet.type() != best.type() || sheet.understood() * 2 > best.understood()));
    }

    private static boolean isNumbered(Sheet sheet) {
        return sheet.columns().stream()
                .anyMatch(column -> NUMBERS.contains(column.target().element()) && !column.is(Rule.Option.WEAK));
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    /** Whether a heading that the user typed is in the file. */
    public boolean hasColumn(String name) {
        return sheets.stream()
                .flatMap(sheet -> sheet.columns().stream())
                .anyMatch(column -> column.isCalled(name.split(Sheet.OF_A_VALUE, 2)[0]));
    }

    @Override
    public Words format() {
        return Words.join("; ", sheets.stream().map(Sheet::format).toList());
    }

    @Override
    public void read(Consumer<Incoming> records) {
        sheets.forEach(sheet -> sheet.read(records, cell -> true));
    }

    @Override
    public void outline(Consumer<Incoming> records) {
        if (sheets.stream().allMatch(sheet -> sheet.understood() == 0)) {
            String headings = sheets.getFirst().columns().stream()
                    .limit(8)
                    .map(Column::heading)
                    .collect(Collectors.joining(", "));
            throw new Refusal(Messages.get("layout.nothingMatched", Shortened.to(200, headings)));
        }
        sheets.forEach(sheet -> sheet.read(
                records,
                cell -> NUMBERS.contains(cell.column().target().element())
                        || cell.column().target().is(Keys.REPOSITORY)));
    }

    @Override
    public Optional<Words> howItRepeats(Origin origin) {
        return sheets.stream()
                .filter(it -> it.table().name().equals(origin.part()))
                .flatMap(it -> it.howItRepeats(origin.row()).stream())
                .findFirst();
    }

    @Override
    public List<Finding> findings() {
        List<String> outside = sheets.getFirst().table().outside();
        return Stream.of(
                        unread.stream().map(name -> Finding.warning("", name, Messages.get("layout.sheetNotRead"))),
                        Stream.of(String.join(", ", outside))
                                .filter(names -> !names.isEmpty())
                                .map(names -> Finding.warning("", names, Messages.get("layout.outsideRecords"))),
                        sheets.stream().flatMap(sheet -> sheet.findings().stream()))
                .flatMap(Function.identity())
                .toList();
    }
}
