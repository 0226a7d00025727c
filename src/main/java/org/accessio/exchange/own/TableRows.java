package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Limits;
import org.accessio.exchange.table.Row;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.register.Version;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.text.Refusal;

/** Turns the rows under one of Accessio's own headers into records and terms. */
final class TableRows {
    private final String sheet;
    private final Row header;
    private final Register register;
    private final Parser.Sink sink;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<RecordType, Map<Integer, OwnColumn>> columns = new EnumMap<>(RecordType.class);

    private final Map<RecordType, Set<String>> covered = new EnumMap<>(RecordType.class);

    TableRows(String sheet, Row header, Register register, Parser.Sink sink) {
        this.sheet = sheet;
        this.header = header;
        this.register = register;
        this.sink = sink;
        for (int i = 0; i < header.cells().size(); i++) {
            String heading = header.cell(i).text();
            if (places.putIfAbsent(plain(heading), i) != null && !heading.isBlank()) {
                throw new Refusal(Messages.get("own.headingTwice", heading));
            }
        }
    }

    static String plain(String heading) {
        return heading.strip().toLowerCase(Locale.ROOT);
    }

    boolean isContinuation(Row row) {
        return plain(cell(row, OwnColumn.TYPE)).equals(OwnColumn.CONTINUED_ROW);
    }

    Row continued(Row first, Row more) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < Math.max(first.cells().size(), more.cells().size()); i++) {
            String rest = place(OwnColumn.TYPE) == i ? "" : more.cell(i).text();
            cells.add(Cell.text(first.cell(i).text() + rest));
        }
        if (cells.stream().mapToLong(it -> it.text().length()).sum() > Limits.ROW_CHARACTERS) {
            throw new Refusal(Messages.get("own.rowTooLong", first.number()));
        }
        return new Row(first.number(), cells);
    }

    void read(Row row) {
        String said = plain(cell(row, OwnColumn.TYPE));
        if (said.equals(OwnColumn.TERM_ROW)) {
            sink.term(term(row));
            return;
        }
        Optional<RecordType> named = RecordType.ofPath(said).or(() -> RecordType.ofPath(said + "s"));
        Incoming record = record(row, named.orElseGet(() -> unsaidType(row)));
        if (named.isEmpty() && !said.isEmpty()) {
            String types =
                    Arrays.stream(RecordType.values()).map(RecordType::path).collect(Collectors.joining(", "));
            record = record.withFindings(
                    List.of(Finding.error(OwnColumn.TYPE, said, Messages.get("own.unknownType", types))));
        }
        // A row that was copied to make a new record, and whose iri was cleared, is based on nothing.
        boolean isNew = place(OwnColumn.IRI) >= 0 && record.id().isEmpty();
        String stamp = isNew ? "" : cell(row, OwnColumn.BASE_VERSION).strip();
        sink.record(
                record.id().isEmpty() ? record.withId(Version.recordIn(stamp)) : record,
                new Basis(Basis.Layout.TABLE, stamp, covered.computeIfAbsent(record.type(), this::coveredBy)));
    }

    private RecordType unsaidType(Row row) {
        return OwnRecords.idOf(cell(row, OwnColumn.IRI).strip())
                .map(RecordId::type)
                .or(() -> Arrays.stream(RecordType.values())
                        .filter(type -> RecordId.of(
                                        type,
                                        Version.recordIn(cell(row, OwnColumn.BASE_VERSION)
                                                .strip()))
                                .flatMap(register.history()::latest)
                                .isPresent())
                        .findFirst())
                .orElseGet(() -> OwnRecords.likeliestType(
                        IntStream.range(0, header.cells().size())
                                .filter(i -> !row.cell(i).isBlank())
                                .mapToObj(i -> header.cell(i).text().replaceFirst("\\..*", ""))
                                .collect(Collectors.toSet()),
                        register.schema()));
    }

    private Term term(Row row) {
        Entry.Builder form = Entry.builder();
        for (String key : TermForm.KEYS) {
            String cell = cell(row, TermForm.heading(key));
            (TermForm.isRepeatable(key) ? Slots.ENTRIES.split(cell) : List.of(cell))
                    .forEach(it -> form.add(key, it.strip()));
        }
        return TermForm.read(form.build(), register.terms());
    }

    private Incoming record(Row row, RecordType type) {
        Map<Integer, OwnColumn> known = columns.computeIfAbsent(type, this::columnsOf);
        Set<Integer> ours = Stream.of(OwnColumn.TYPE, OwnColumn.IRI, OwnColumn.READ_AS, OwnColumn.BASE_VERSION)
                .map(this::place)
                .collect(Collectors.toSet());
        Entry.Builder content = Entry.builder();
        Map<String, List<Entry.Builder>> entries = new LinkedHashMap<>();
        List<Finding> findings = new ArrayList<>();
        List<Integer> strays = new ArrayList<>();
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i).text();
            OwnColumn column = known.get(i);
            if (cell.isBlank() || ours.contains(i)) {
                continue;
            } else if (column == null) {
                strays.add(i);
                continue;
            }
            List<List<String>> slots = column.slots(cell);
            List<Entry.Builder> holders = column.element().kind() != Kind.ENTRY
                    ? List.of(content)
                    : entries.computeIfAbsent(
                            column.element().key(),
                            unused -> Stream.generate(Entry::builder)
                                    .limit(slots.size())
                                    .toList());
            // A guess could put a confidential mark, or an address, on the wrong person.
            if (holders.size() != slots.size()) {
                findings.add(Finding.error(
                        column.heading(), cell, Messages.get("own.unpaired", slots.size(), holders.size())));
                continue;
            }
            for (int slot = 0; slot < slots.size(); slot++) {
                for (String value : slots.get(slot)) {
                    holders.get(slot).add(column.leaf().key(), value);
                }
            }
        }
        entries.forEach((key, list) -> list.forEach(entry -> content.add(key, entry.build())));
        Incoming record = OwnRecords.record(
                        type,
                        content.build(),
                        new Origin(sheet, row.number()),
                        cell(row, OwnColumn.IRI).strip(),
                        Slots.ENTRIES.split(cell(row, OwnColumn.READ_AS)))
                .withFindings(findings);
        for (int i : strays) {
            record = stray(record, i, row.cell(i).text());
        }
        return record;
    }

    /** A misspelt sub-element may be a mark of confidentiality, so it is not just noted. */
    private Incoming stray(Incoming record, int place, String cell) {
        String heading = header.cell(place).isBlank()
                ? Row.letters(place)
                : header.cell(place).text().strip();
        List<String> siblings = OwnColumn.of(register.schema().elements(record.type())).stream()
                .filter(it -> plain(heading).startsWith(plain(it.element().key()) + "."))
                .map(OwnColumn::heading)
                .toList();
        return siblings.isEmpty()
                ? OwnRecords.noting(record, heading, cell)
                : record.withFindings(List.of(Finding.error(
                        heading,
                        cell,
                        Messages.get(
                                "own.unknownColumn",
                                Nearest.to(heading, siblings).orElse(siblings.getFirst())))));
    }

    private Map<Integer, OwnColumn> columnsOf(RecordType type) {
        Map<Integer, OwnColumn> found = new HashMap<>();
        for (OwnColumn column : OwnColumn.of(register.schema().elements(type))) {
            int place = place(plain(column.heading()));
            if (place < 0) {
                sink.partial();
            } else {
                found.put(place, column);
            }
        }
        return found;
    }

    private Set<String> coveredBy(RecordType type) {
        return columns.computeIfAbsent(type, this::columnsOf).values().stream()
                .map(it -> it.element().key() + "." + it.leaf().key())
                .collect(Collectors.toSet());
    }

    private int place(String heading) {
        return places.getOrDefault(heading, -1);
    }

    private String cell(Row row, String heading) {
        return place(heading) < 0 ? "" : row.cell(place(heading)).text();
    }
}
