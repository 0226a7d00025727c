package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.Table;
import org.accessio.register.Register;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Reads Accessio's own CSV and workbooks. */
final class TableParser implements Parser {
    private static final int ROWS_ABOVE_HEADER = 30;

    private record Sheet(Table table, Row header) {}

    private final Register register;
    private final List<Sheet> sheets;
    private final List<String> unread;

    private TableParser(Register register, List<Sheet> sheets, List<String> unread) {
        this.register = register;
        this.sheets = sheets;
        this.unread = unread;
    }

    static Optional<Parser> of(List<Table> tables, Register register, boolean matchedByHand) {
        Set<String> own = Arrays.stream(RecordType.values())
                .flatMap(type -> OwnColumn.of(register.schema().elements(type)).stream())
                .map(column -> column.heading().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        List<Sheet> sheets = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Table table : tables) {
            try (Stream<Row> rows = table.rows()) {
                List<Row> top = rows.limit(ROWS_ABOVE_HEADER).toList();
                Optional<Row> header = top.stream()
                        .filter(row -> isHeader(row, own, matchedByHand))
                        .findFirst();
                header.ifPresent(it -> sheets.add(new Sheet(table, it)));
                if (header.isEmpty() && !top.isEmpty()) {
                    unread.add(table.name());
                }
            }
        }
        return sheets.isEmpty() ? Optional.empty() : Optional.of(new TableParser(register, sheets, unread));
    }

    /** Read as an ordinary sheet, a file would lose its confidential marks, and take "A|B" for one name. */
    private static boolean isHeader(Row row, Set<String> own, boolean matchedByHand) {
        List<String> headings = row.texts().stream()
                .map(TableRows::plain)
                .filter(it -> !it.isEmpty())
                .toList();
        List<String> dotted = headings.stream()
                .filter(it -> it.contains(".") && own.contains(it))
                .toList();
        long marks = headings.stream()
                .filter(List.of(OwnColumn.TYPE, OwnColumn.IRI, OwnColumn.READ_AS)::contains)
                .count();
        boolean allOwn = headings.stream().filter(own::contains).count() + marks == headings.size();
        return headings.contains(OwnColumn.BASE_VERSION)
                || (headings.contains(OwnColumn.TYPE) && headings.contains(OwnColumn.IRI))
                || dotted.stream().anyMatch(it -> marks > 0 || it.endsWith("." + Keys.CONFIDENTIAL))
                || (allOwn && !matchedByHand && (!dotted.isEmpty() || headings.contains(OwnColumn.IRI)));
    }

    @Override
    public Words format() {
        Table first = sheets.getFirst().table();
        return first.name().isEmpty()
                ? Messages.get("own.format.table", first.description())
                : Messages.get("own.format.workbook");
    }

    @Override
    public void parse(Sink sink) {
        unread.forEach(name -> sink.remark(Finding.warning("", name, Messages.get("own.sheetNotRead"))));
        for (Sheet sheet : sheets) {
            TableRows reader = new TableRows(sheet.table().name(), sheet.header(), register, sink);
            try (Stream<Row> rows = sheet.table().rowsBelow(sheet.header())) {
                Row held = null;
                for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                    Row row = each.next();
                    if (held != null && reader.isContinuation(row)) {
                        held = reader.continued(held, row);
                        continue;
                    } else if (held != null) {
                        reader.read(held);
                    }
                    held = row;
                }
                if (held != null) {
                    reader.read(held);
                }
            }
        }
    }
}
