package org.accessio.exchange.importing;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.TableWriter;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The problems of an import as CSV files. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /** One row for each problem. */
    public static void list(ImportResult result, Language language, OutputStream out) {
        try (TableWriter writer = TableWriter.csv(out)) {
            writer.header(Stream.of(
                            "import.heading.file",
                            "import.heading.place",
                            "import.heading.column",
                            "import.heading.value",
                            "import.heading.severity",
                            "import.heading.problem")
                    .map(key -> Messages.get(key).in(language))
                    .toList());
            for (ImportProblem problem : result.problems()) {
                Finding finding = problem.finding();
                Words severity = Messages.get(finding.blocking() ? "import.error" : "import.warning");
                writer.textRow(List.of(
                        problem.file(),
                        problem.place().in(language),
                        finding.column(),
                        problem.value(),
                        severity.in(language),
                        finding.message().in(language)));
            }
        }
    }

    /**
     * The rows that cannot be imported, whole and under their own headings, so that the file can be corrected and
     * imported in its turn. Formats without rows give the {@link #list}.
     */
    public static void rows(List<ImportFile> files, ImportResult result, Language language, OutputStream out) {
        if (files.stream().anyMatch(file -> file.sheets().isEmpty())) {
            list(result, language, out);
            return;
        }
        try (TableWriter writer = TableWriter.csv(out)) {
            List<String> lastHeadings = List.of();
            for (ImportFile file : files) {
                Set<Origin> leftOut = result.leftOut().getOrDefault(file.name(), Set.of());
                Map<Origin, String> reasons = result.problems().stream()
                        .filter(it -> it.finding().blocking() && it.file().equals(file.name()))
                        .collect(Collectors.groupingBy(
                                ImportProblem::origin,
                                Collectors.mapping(
                                        it -> it.place().in(language) + ", "
                                                + it.finding().column() + ": "
                                                + it.finding().message().in(language),
                                        Collectors.joining("\n"))));
                for (Sheet sheet : file.sheets()) {
                    String name = sheet.table().name();
                    List<String> headings = Stream.concat(
                                    Stream.of(
                                            Messages.get("import.heading.added").in(language)),
                                    sheet.header().texts().stream())
                            .toList();
                    if (!headings.equals(lastHeadings)
                            && (leftOut.isEmpty()
                                    ? lastHeadings.isEmpty() && result.leftOut().isEmpty()
                                    : leftOut.stream().anyMatch(it -> it.part().equals(name)))) {
                        writer.header(headings);
                        lastHeadings = headings;
                    }
                    try (Stream<Row> rows = sheet.table().rowsBelow(sheet.header())) {
                        rows.filter(row -> leftOut.contains(new Origin(name, row.number())))
                                .forEach(row -> writer.row(Stream.concat(
                                                Stream.of(Cell.text(
                                                        reasons.getOrDefault(new Origin(name, row.number()), ""))),
                                                row.cells().stream())
                                        .toList()));
                    }
                }
            }
        }
    }
}
