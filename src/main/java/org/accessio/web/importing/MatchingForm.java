package org.accessio.web.importing;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportOptions.Choice;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.RecordType;
import org.accessio.web.Visit;

/** Reads the form on which the user says how the files are to be read. */
final class MatchingForm {
    static final List<String> ENCODINGS =
            List.of("UTF-8", "windows-1252", "windows-1250", "windows-1251", "ISO-8859-15", "IBM850", "x-MacRoman");
    private static final List<Choice> OFFERED = List.of(
            Choice.STRICT, Choice.SUFFIX_DUPLICATES, Choice.MERGE_DUPLICATES, Choice.UPDATE_EXISTING, Choice.PUBLISH);

    private final Visit visit;
    private final Imports imports;
    private boolean reread;

    MatchingForm(Visit visit, Imports imports) {
        this.visit = visit;
        this.imports = imports;
    }

    List<Upload.Part> read(List<Upload.Part> shown) {
        return IntStream.range(0, shown.size())
                .mapToObj(i -> read(shown.get(i), i))
                .toList();
    }

    /** Whether a file is now read as something else, so that the user has yet to see its matching. */
    boolean changesTheColumns() {
        return reread;
    }

    private Upload.Part read(Upload.Part part, int index) {
        TableChoices before = part.options().table();
        String encodingName = visit.form("encoding-" + index);
        Charset encoding = ENCODINGS.contains(encodingName) && Charset.isSupported(encodingName)
                ? Charset.forName(encodingName)
                : null;
        RecordType type = RecordType.ofPath(visit.form("type-" + index)).orElse(null);
        String sheet = visit.form("sheet-" + index);
        boolean same = type == before.type()
                && sheet.equals(before.sheet())
                && Objects.equals(encoding, part.options().encoding());
        reread |= !same;
        Map<String, String> columns = new LinkedHashMap<>(type == before.type() ? before.columns() : Map.of());
        Set<Choice> choices = OFFERED.stream()
                .filter(choice -> !visit.form(choice.name()).isEmpty())
                .collect(Collectors.toSet());
        Supplier<ImportOptions> options = () -> new ImportOptions(
                new TableChoices(
                        type,
                        Map.copyOf(columns),
                        sheet,
                        chosen("dateOrder", DateOrder.values()),
                        chosen("decimalMark", DecimalMark.values())),
                encoding,
                choices);
        // Only what departs from the automatic matching is kept. One correction can change another guess, so look
        // twice.
        for (int look = 0; type == before.type() && look < (same ? 2 : 1); look++) {
            // The posted columns are those of the sheet that was shown.
            List<Sheet.Match> matches =
                    matches(imports.open(part.path(), part.name(), same ? options.get() : part.options()));
            for (int i = 0; i < matches.size(); i++) {
                String posted = visit.form("column-" + index + "-" + i);
                if (!posted.isEmpty()
                        && (!posted.equals(matches.get(i).target().toString())
                                || !visit.form("sure-" + index + "-" + i).isEmpty())) {
                    columns.put(matches.get(i).heading(), posted);
                }
                for (Sheet.Renamed renamed : matches.get(i).renamed()) {
                    String key = matches.get(i).heading() + Sheet.OF_A_VALUE + renamed.value();
                    String term = visit.form("term-" + index + "-" + i + "-" + renamed.value());
                    if (term.isEmpty() || term.equals(renamed.term().english())) {
                        columns.remove(key);
                    } else {
                        columns.put(key, term);
                    }
                }
            }
        }
        return new Upload.Part(part.name(), part.path(), options.get());
    }

    /** The columns of all a file's sheets, each heading once. */
    static List<Sheet.Match> matches(ImportFile file) {
        Map<String, Sheet.Match> byHeading = new LinkedHashMap<>();
        file.sheets().forEach(sheet -> sheet.matches().forEach(match -> byHeading.putIfAbsent(match.heading(), match)));
        return List.copyOf(byHeading.values());
    }

    private <T extends Enum<T>> T chosen(String field, T[] values) {
        return Arrays.stream(values)
                .filter(it -> it.name().equals(visit.form(field)))
                .findFirst()
                .orElse(values[0]);
    }
}
