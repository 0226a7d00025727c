package org.accessio.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.accessio.changeset.ChangeSets;
import org.accessio.changeset.Leftover;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.PastImport;
import org.accessio.exchange.importing.ProblemFiles;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.table.Limits;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Imports files, lists past imports and undoes one. */
@Command(name = "import", description = "${bundle:import.command}")
final class ImportCommand implements Callable<Integer> {

    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", arity = "0..*", description = "${bundle:import.option.files}")
    private List<String> names = new ArrayList<>();

    @Mixin
    private ImportFlags flags = new ImportFlags();

    @Option(names = "--dry-run", description = "${bundle:import.option.dryRun}")
    private boolean dryRun;

    @Option(names = "--format", paramLabel = "text|json", description = "${bundle:import.option.format}")
    private String format = "";

    @Option(names = "--problem-rows", paramLabel = "FILE", description = "${bundle:import.option.problemRows}")
    private String problemRows = "";

    @Option(names = "--matching", paramLabel = "NAME", description = "${bundle:import.option.matching}")
    private String matching = "";

    @Option(names = "--save-matching", paramLabel = "NAME", description = "${bundle:import.option.saveMatching}")
    private String saveMatching = "";

    @Option(names = "--expect", paramLabel = "FINGERPRINT", description = "${bundle:change.option.expect}")
    private String expected = "";

    @Option(names = "--list", description = "${bundle:import.option.list}")
    private boolean list;

    @Option(names = "--undo", paramLabel = "NUMBER", description = "${bundle:import.option.undo}")
    private String undo = "";

    ImportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        if (Stream.of(list, !undo.isEmpty(), !names.isEmpty()).filter(it -> it).count() != 1
                || (dryRun && names.isEmpty())) {
            throw new UsageError(Messages.get("import.usage.what"));
        }
        ImportPrinter printer = new ImportPrinter(
                invocation,
                ImportFlags.oneOf("--format", format, "text", "json").equals("json"),
                dryRun);
        ImportOptions options = flags.options();
        names.forEach(name -> Limits.check(invocation.resolve(name)));
        Imports imports = new Imports(invocation.archive().register(), invocation.folder());
        if (list) {
            printer.past(imports.past());
        } else if (!undo.isEmpty()) {
            PastImport undone = imports.undo(undo, invocation.author());
            ChangeSets changeSets = new ChangeSets(invocation.archive().register());
            List<Leftover> left = changeSets.find(undo).map(changeSets::leftBy).orElse(List.of());
            ChangesCommand.printLeft(left, invocation);
            invocation.print(
                    left.isEmpty()
                            ? Messages.get("import.undone", undone.id(), undone.created(), undone.updated())
                            : Messages.get("change.undone", undone.id()));
        } else {
            return importFiles(imports, options, printer);
        }
        return 0;
    }

    private int importFiles(Imports imports, ImportOptions typed, ImportPrinter printer) throws IOException {
        ImportOptions options =
                matching.isEmpty() ? typed : typed.with(imports.matchings().apply(matching, typed.table()));
        List<Path> paths = names.stream().map(invocation::resolve).distinct().toList();
        if (!problemRows.isEmpty() && paths.contains(invocation.resolve(problemRows))) {
            throw new UsageError(Messages.get("import.usage.sameFile"));
        }
        List<ImportFile> files = paths.stream()
                .map(path -> imports.open(path, shortName(path, paths), options))
                .toList();
        for (String heading : typed.table().columns().keySet()) {
            if (files.stream().noneMatch(file -> file.hasColumn(heading))) {
                List<String> headings = files.stream()
                        .flatMap(file -> file.sheets().stream())
                        .flatMap(sheet -> sheet.matches().stream())
                        .map(Sheet.Match::heading)
                        .toList();
                throw new Refusal(Messages.get("import.noSuchColumn", heading, String.join(", ", headings)));
            }
        }
        if (!saveMatching.isEmpty()) {
            imports.matchings().save(saveMatching, options.table());
        }
        // Opened first, so that a path that cannot be written does not come to light after the import is stored.
        try (OutputStream rows =
                problemRows.isEmpty() ? OutputStream.nullOutputStream() : create(invocation.resolve(problemRows))) {
            Imports.Review review = dryRun
                    ? imports.rehearse(files, options, invocation.author(), printer)
                    : imports.confirm(files, options, invocation.author(), printer, expected);
            ImportResult result = review.result();
            if (!dryRun && result.outcome() == ImportResult.Outcome.READY) {
                throw new Refusal(Messages.get("change.outdated"));
            }
            printer.result(review, files);
            if (!problemRows.isEmpty()) {
                ProblemFiles.rows(files, result, invocation.language(), rows);
            }
            if (!result.id().isEmpty()) {
                invocation.archive().search().update();
            }
            return result.outcome() == ImportResult.Outcome.REFUSED ? Main.REFUSED : 0;
        }
    }

    /** The name goes into every record, so it shows no more of the path than tells the files apart. */
    private static String shortName(Path path, List<Path> all) {
        Path name = path.getFileName();
        for (int from = path.getNameCount() - 2; from >= 0 && isShared(name, all); from--) {
            name = path.subpath(from, path.getNameCount());
        }
        return name.toString();
    }

    private static boolean isShared(Path name, List<Path> all) {
        return all.stream().filter(other -> other.endsWith(name)).count() > 1;
    }

    private static OutputStream create(Path file) {
        try {
            return Files.newOutputStream(file);
        } catch (IOException e) {
            throw new Refusal(Messages.get("import.cannotWrite", file), e);
        }
    }
}
