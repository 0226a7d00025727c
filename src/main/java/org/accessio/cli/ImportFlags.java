package org.accessio.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportOptions.Choice;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code import} that say how to read the files and what to do with their records. */
final class ImportFlags {
    @Option(
            names = "--as",
            paramLabel = "accessions|resources|deaccessions",
            description = "${bundle:import.option.as}")
    private String type = "";

    @Option(names = "--map", paramLabel = "COLUMN=KEY", description = "${bundle:import.option.map}")
    private List<String> maps = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "${bundle:import.option.sheet}")
    private String sheet = "";

    @Option(names = "--encoding", paramLabel = "NAME", description = "${bundle:import.option.encoding}")
    private String encoding = "";

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "${bundle:import.option.dateOrder}")
    private String dateOrder = "";

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "${bundle:import.option.decimalMark}")
    private String decimalMark = "";

    @Option(
            names = "--duplicates",
            paramLabel = "refuse|suffix|merge",
            description = "${bundle:import.option.duplicates}")
    private String duplicates = "";

    @Option(names = "--existing", paramLabel = "skip|update", description = "${bundle:import.option.existing}")
    private String existing = "";

    @Option(names = "--strict", description = "${bundle:import.option.strict}")
    private boolean strict;

    @Option(names = "--skip-problems", description = "${bundle:import.option.skipProblems}")
    private boolean skipProblems;

    @Option(names = "--public", description = "${bundle:import.option.public}")
    private boolean publish;

    ImportOptions options() {
        TableChoices table = new TableChoices(
                RecordType.ofPath(oneOf("--as", type, "accessions", "resources", "deaccessions"))
                        .orElse(null),
                columns(),
                sheet,
                switch (oneOf("--date-order", dateOrder, "dmy", "mdy")) {
                    case "dmy" -> DateOrder.DAY_FIRST;
                    case "mdy" -> DateOrder.MONTH_FIRST;
                    default -> DateOrder.UNDECIDED;
                },
                switch (oneOf("--decimal-mark", decimalMark, "point", "comma")) {
                    case "point" -> DecimalMark.POINT;
                    case "comma" -> DecimalMark.COMMA;
                    default -> DecimalMark.UNDECIDED;
                });
        String repeats = oneOf("--duplicates", duplicates, "refuse", "suffix", "merge");
        Map<Choice, Boolean> made = Map.of(
                Choice.STRICT,
                strict,
                Choice.SKIP_PROBLEMS,
                skipProblems,
                Choice.PUBLISH,
                publish,
                Choice.SUFFIX_DUPLICATES,
                repeats.equals("suffix"),
                Choice.MERGE_DUPLICATES,
                repeats.equals("merge"),
                Choice.UPDATE_EXISTING,
                oneOf("--existing", existing, "skip", "update").equals("update"));
        return new ImportOptions(
                table,
                charset(),
                made.entrySet().stream()
                        .filter(Map.Entry::getValue)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    static String oneOf(String option, String typed, String... allowed) {
        String value = typed.toLowerCase(Locale.ROOT);
        if (!value.isEmpty() && !List.of(allowed).contains(value)) {
            throw new UsageError(Messages.get("import.usage.oneOf", option, typed, String.join(", ", allowed)));
        }
        return value;
    }

    private Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String map : maps) {
            // A heading may hold an equals sign. A key does not.
            int sign = map.lastIndexOf('=');
            if (sign < 1 || map.substring(sign + 1).isBlank()) {
                throw new UsageError(Messages.get("import.usage.map", map));
            }
            columns.put(map.substring(0, sign).strip(), map.substring(sign + 1).strip());
        }
        return columns;
    }

    private @Nullable Charset charset() {
        try {
            return encoding.isEmpty() ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new UsageError(Messages.get("import.usage.encoding", encoding));
        }
    }
}
