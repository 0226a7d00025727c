package org.accessio.exchange.exporting;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.accessio.exchange.own.OwnColumn;
import org.accessio.exchange.own.ReadAs;
import org.accessio.exchange.own.TermForm;
import org.accessio.exchange.table.TableWriter;
import org.accessio.register.RecordId;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.register.Version;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.accessio.text.Messages;

/** Writes Accessio's own table: a row for each record, and a column for each element and sub-element in the shapes. */
final class TableExport {
    // Short of Excel's limit, which a few escaped characters at a cell's edges count towards.
    private static final int LONGEST_PIECE = TableWriter.LONGEST_WORKBOOK_CELL - 100;
    private static final List<String> TERM_HEADINGS =
            TermForm.KEYS.stream().map(TermForm::heading).toList();

    private final Snapshot snapshot;

    TableExport(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Terms get rows only in a copy of the whole register, so that a list stays one row to a record. */
    void csv(OutputStream out) {
        List<Term> terms = snapshot.isComplete() ? snapshot.ownTerms() : List.of();
        List<String> headings = Stream.concat(
                        headings(snapshot.types()).stream(), terms.isEmpty() ? Stream.empty() : TERM_HEADINGS.stream())
                .distinct()
                .toList();
        try (TableWriter writer = TableWriter.csv(out)) {
            writer.header(headings);
            snapshot.types().forEach(type -> records(type, headings, writer::textRow));
            terms.forEach(term -> writer.textRow(row(term, headings)));
        }
    }

    void workbook(Language language, OutputStream out) {
        List<RecordType> types = snapshot.types();
        try (TableWriter writer =
                TableWriter.xlsx(out, types.getFirst().pluralLabel().in(language))) {
            for (RecordType type : types) {
                if (type != types.getFirst()) {
                    writer.nextSheet(type.pluralLabel().in(language));
                }
                List<String> headings = headings(List.of(type));
                writer.header(headings);
                records(type, headings, row -> inPieces(row, writer));
            }
            List<Term> terms = snapshot.ownTerms();
            if (!terms.isEmpty()) {
                List<String> headings = Stream.concat(Stream.of(OwnColumn.TYPE), TERM_HEADINGS.stream())
                        .toList();
                writer.nextSheet(Messages.get("export.sheet.terms").in(language));
                writer.header(headings);
                terms.forEach(term -> inPieces(row(term, headings), writer));
            }
        }
    }

    private List<String> headings(List<RecordType> types) {
        Set<String> headings = new LinkedHashSet<>(List.of(OwnColumn.TYPE));
        types.forEach(type -> columns(type).forEach(column -> headings.add(column.heading())));
        headings.addAll(List.of(OwnColumn.READ_AS, OwnColumn.IRI));
        if (snapshot.isForStaff()) {
            headings.add(OwnColumn.BASE_VERSION);
        }
        return List.copyOf(headings);
    }

    private List<OwnColumn> columns(RecordType type) {
        return OwnColumn.of(snapshot.schema().elements(type)).stream()
                .filter(it -> snapshot.sees(it.element()) && snapshot.sees(it.leaf()))
                .toList();
    }

    private void records(RecordType type, List<String> headings, Consumer<List<String>> rows) {
        List<OwnColumn> columns = columns(type);
        int[] places =
                columns.stream().mapToInt(it -> headings.indexOf(it.heading())).toArray();
        for (RecordId id : snapshot.ids(type)) {
            StoredRecord record = snapshot.record(id);
            List<String> row = new ArrayList<>(Collections.nCopies(headings.size(), ""));
            row.set(0, type.path());
            for (int i = 0; i < places.length; i++) {
                OwnColumn column = columns.get(i);
                if (record.content().has(column.element().key())) {
                    row.set(places[i], column.cell(record.content(), text -> shown(column.leaf(), text)));
                }
            }
            List<ReadAs> readAs = ReadAs.of(record.content(), record.readings());
            row.set(
                    headings.indexOf(OwnColumn.READ_AS),
                    OwnColumn.joined(readAs.stream().map(ReadAs::toString).toList()));
            row.set(headings.indexOf(OwnColumn.IRI), record.iri());
            if (snapshot.isForStaff()) {
                row.set(
                        headings.indexOf(OwnColumn.BASE_VERSION),
                        Version.of(record).stamp());
            }
            rows.accept(row);
        }
    }

    private String shown(Element element, String text) {
        return switch (element.kind()) {
            case TERM -> snapshot.terms().label(text).english();
            case LINK ->
                OwnColumn.link(
                        snapshot.linked(text)
                                .flatMap(it -> it.number().or(it::title))
                                .orElse(""),
                        text);
            default -> text;
        };
    }

    private List<String> row(Term term, List<String> headings) {
        Entry form = TermForm.write(term, snapshot.terms());
        List<String> row = new ArrayList<>(Collections.nCopies(headings.size(), ""));
        row.set(0, OwnColumn.TERM_ROW);
        for (String key : TermForm.KEYS) {
            row.set(
                    headings.indexOf(TermForm.heading(key)),
                    TermForm.isRepeatable(key)
                            ? OwnColumn.joined(form.texts(key))
                            : form.text(key).orElse(""));
        }
        return row;
    }

    /** A text that is too long for Excel carries on in the rows below. */
    private static void inPieces(List<String> row, TableWriter writer) {
        List<String> rest = new ArrayList<>(row);
        do {
            List<String> piece = new ArrayList<>();
            for (int i = 0; i < rest.size(); i++) {
                String text = rest.get(i);
                int end = Math.min(text.length(), LONGEST_PIECE);
                end -= end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
                piece.add(text.substring(0, end));
                rest.set(i, text.substring(end));
            }
            writer.textRow(piece);
            rest.set(0, OwnColumn.CONTINUED_ROW);
        } while (rest.stream().skip(1).anyMatch(it -> !it.isEmpty()));
    }
}
