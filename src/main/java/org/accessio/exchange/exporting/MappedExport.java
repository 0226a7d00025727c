package org.accessio.exchange.exporting;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.table.TableWriter;
import org.accessio.register.RecordId;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Writes another system's table, and counts what it cannot hold. */
final class MappedExport {
    private static final String INTERNAL_USE_ONLY = KnownTerms.NS + "internal-use-only";

    private final Mapping mapping;
    private final Snapshot snapshot;
    private final List<Element> elements;
    private final List<String> headings;
    private final Map<String, Long> leftByElement = new HashMap<>();
    private final Set<String> numbers = new HashSet<>();
    private long written;
    private long repeated;
    private long shortened;

    MappedExport(Mapping mapping, Snapshot snapshot) {
        this.mapping = mapping;
        this.snapshot = snapshot;
        this.elements = snapshot.schema().elements(mapping.type());
        this.headings = mapping.headings();
    }

    Exported write(OutputStream out) {
        try (TableWriter writer = TableWriter.csv(out)) {
            writer.header(headings);
            for (RecordId id : snapshot.ids(mapping.type())) {
                StoredRecord record = snapshot.record(id);
                if (hasPlace(record)) {
                    rows(new MappedRecord(mapping, snapshot, withSourcesMarked(record)))
                            .forEach(writer::textRow);
                    written++;
                }
            }
        }
        return new Exported(written, remarks());
    }

    /** None of these systems takes in a deaccession from a resource. */
    private static boolean hasPlace(StoredRecord record) {
        return record.content().texts(Keys.REMOVED_FROM).stream()
                .allMatch(iri -> iri.matches(".*/" + RecordType.ACCESSION.path() + "/[^/]+"));
    }

    /** The standard's own element says for them that a source is confidential. */
    private static StoredRecord withSourcesMarked(StoredRecord record) {
        return record.withContent(record.withAnonymity()
                .content()
                .mapEntries(
                        Keys.SOURCE,
                        it -> it.flag(Keys.CONFIDENTIAL) && !it.has(Keys.SOURCE_CONFIDENTIALITY)
                                ? it.with(Keys.SOURCE_CONFIDENTIALITY, INTERNAL_USE_ONLY)
                                : it));
    }

    private List<List<String>> rows(MappedRecord record) {
        String further = mapping.setting("rows");
        int count = further.isEmpty()
                ? 1
                : Math.max(1, record.group(further).places().size());
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            List<String> cells = new ArrayList<>();
            for (Mapping.Column column : mapping.columns()) {
                Mapping.Rule rule = column.rule();
                cells.add(
                        row == 0 || rule.has("repeated") || rule.name().equals(further) ? record.cell(rule, row) : "");
            }
            rows.add(cells);
        }
        addRest(record, rows.getFirst());
        shortened += record.isShortened() ? 1 : 0;
        if (mapping.setting("escapes").equals("backslash")) {
            rows.forEach(row -> row.replaceAll(it -> it.replaceAll("\\\\(?=\"|\\z)", "\\\\ ")));
        }
        int unique = headings.indexOf(mapping.setting("unique"));
        repeated += unique >= 0 && !numbers.add(rows.getFirst().get(unique)) ? 1 : 0;
        return rows;
    }

    private void addRest(MappedRecord record, List<String> row) {
        int place = headings.indexOf(mapping.setting("rest"));
        List<String> lines = new ArrayList<>();
        for (Element element : elements) {
            List<String> rest = record.rest(element);
            if (!rest.isEmpty()) {
                leftByElement.merge(element.key(), 1L, Long::sum);
                lines.addAll(mapping.omits(element) ? List.of() : rest);
            }
        }
        if (!lines.isEmpty()) {
            boolean piped = mapping.columns().get(place).rule().has("piped");
            row.set(
                    place,
                    Stream.concat(
                                    Stream.of(row.get(place)),
                                    lines.stream().map(it -> piped ? it.replace('|', '¦') : it))
                            .filter(it -> !it.isEmpty())
                            .collect(Collectors.joining(piped ? "|" : "\n")));
        }
    }

    private List<Words> remarks() {
        List<Words> remarks = new ArrayList<>();
        long others = snapshot.types().stream()
                        .mapToLong(it -> snapshot.ids(it).size())
                        .sum()
                - written;
        if (others > 0) {
            remarks.add(Messages.count("export.otherRecords", others));
        }
        for (boolean omitted : List.of(false, true)) {
            List<Words> counts = elements.stream()
                    .filter(it -> leftByElement.containsKey(it.key()) && mapping.omits(it) == omitted)
                    .map(it -> Messages.count("export.inRecords", leftByElement.getOrDefault(it.key(), 0L), it.label()))
                    .toList();
            if (!counts.isEmpty()) {
                remarks.add(mapping.fate(omitted, counts));
            }
        }
        if (shortened > 0) {
            remarks.add(Messages.count("export.shortened", shortened, mapping.setting("rest")));
        }
        if (repeated > 0) {
            remarks.add(Messages.count("export.repeatedNumbers", repeated));
        }
        return remarks;
    }
}
