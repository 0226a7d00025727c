package org.accessio.web.importing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.layout.Target;
import org.accessio.exchange.table.Table;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * One uploaded file on the matching page.
 *
 * @param format how it is being read, or why it cannot be
 * @param sheets the names of a workbook's sheets; none for text
 * @param targets for each column, where it could go
 */
public record FileView(
        String name,
        Words format,
        boolean tabular,
        ImportOptions options,
        List<String> sheets,
        List<Sheet.Match> matches,
        List<Map<Target, Words>> targets,
        List<Finding> hints) {
    public FileView(
            String name,
            Words format,
            boolean tabular,
            ImportOptions options,
            List<String> sheets,
            List<Sheet.Match> matches,
            List<Map<Target, Words>> targets) {
        this(name, format, tabular, options, sheets, matches, targets, List.of());
    }

    static FileView of(Upload.Part part, Imports imports) {
        ImportFile file = imports.open(part.path(), part.name(), part.options());
        List<Sheet.Match> matches = MatchingForm.matches(file);
        Map<String, Map<Target, Words>> targets = new HashMap<>();
        for (Sheet sheet : file.sheets()) {
            Map<Target, Words> choices = sheet.choices();
            sheet.matches().forEach(match -> targets.putIfAbsent(match.heading(), choices));
        }
        List<String> sheets =
                file.sheets().stream().allMatch(it -> it.table().name().isEmpty())
                        ? List.of()
                        : Table.in(part.path()).stream().map(Table::name).toList();
        Words types = Words.join(
                ", ",
                file.sheets().stream()
                        .map(it -> it.type().pluralLabel())
                        .distinct()
                        .toList());
        Words format = types.isEmpty()
                ? file.source().format()
                : Messages.get("import.inFile", types, file.source().format());
        return new FileView(
                part.name(),
                format,
                !file.sheets().isEmpty(),
                part.options(),
                sheets,
                matches,
                matches.stream()
                        .map(it -> targets.getOrDefault(it.heading(), Map.of()))
                        .toList(),
                file.sheets().stream().flatMap(it -> it.hints().stream()).toList());
    }

    /** The places of the columns, the doubtful ones first. */
    public List<Integer> order() {
        return IntStream.range(0, matches.size())
                .boxed()
                .sorted(Comparator.comparing(it -> !matches.get(it).doubtful()))
                .toList();
    }

    public List<String> encodings() {
        return MatchingForm.ENCODINGS;
    }
}
