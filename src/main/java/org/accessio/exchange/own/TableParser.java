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

    static Optional<Parser> of(List<Table> tables, Register register) {
        Set<String> dotted = Arrays.stream(RecordType.values())
                .flatMap(type -> OwnColumn.of(register.schema().elements(type)).stream())
                .map(column -> column.heading().toLowerCase(Locale.ROOT))
                .filter(heading -> heading.contains("."))
                .collect(Collectors.toSet());
        List<Sheet> sheets = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Table table : tables) {
            try (Stream<Row> rows = table.rows()) {
                List<Row> top = rows.limit(ROWS_ABOVE_HEADER).toList();
                Optional<Row> header =
                        top.stream().filter(row -> isHeader(row, dotted)).findFirst();
                header.ifPresent(it -> sheets.add(new Sheet(table, it)));
                if (header.isEmpty() && !top.isEmpty()) {
                    unread.add(table.name());
                }
            }
        }
        return sheets.isEmpty() ? Optional.empty() : Optional.of(new TableParser(register, sheets, unread));
    }

    /** Read as an ordinary sheet, a file with a column of confidential marks would lose them. */
    private static boolean isHeader(Row row, Set<String> dotted) {
        List<String> headings = row.texts().stream().map(TableRows::plain).toList();
        boolean typed = headings.contains(OwnColumn.TYPE);
        boolean named = headings.contains(OwnColumn.IRI);
        return (typed && named)
                || headings.stream()
                        .filter(dotted::contains)
                        .anyMatch(it -> typed || named || it.endsWith("." + Keys.CONFIDENTIAL));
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
