package org.accessio.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.accessio.app.Archive;
import org.accessio.exchange.exporting.BlankTemplate;
import org.accessio.exchange.exporting.ExportFormat;
import org.accessio.exchange.exporting.Exported;
import org.accessio.exchange.exporting.Exports;
import org.accessio.register.Audience;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.search.Facet;
import org.accessio.search.Selection;
import org.accessio.store.DataFolder;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the register, a filtered list or a blank template to a file, which appears only once it is whole. */
@Command(name = "export", description = "${bundle:export.command}")
final class ExportCommand implements Callable<Integer> {
    private static final String STANDARD_OUTPUT = "-";

    private final Invocation invocation;

    @Option(names = "--format", paramLabel = "F", description = "${bundle:export.option.format}")
    private String formatName = "";

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "${bundle:export.option.out}")
    private String out = "";

    @Option(names = "--public", description = "${bundle:export.option.public}")
    private boolean publicOnly;

    @Option(names = "--type", paramLabel = "TYPE", description = "${bundle:export.option.type}")
    private List<String> types = new ArrayList<>();

    @Option(names = "--search", paramLabel = "WORDS", description = "${bundle:export.option.search}")
    private String words = "";

    @Option(names = "--filter", paramLabel = "NAME=VALUE", description = "${bundle:export.option.filter}")
    private List<String> filters = new ArrayList<>();

    @Option(names = "--template", description = "${bundle:export.option.template}")
    private boolean template;

    ExportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        ExportFormat format = format();
        Selection selection = selection();
        if (template) {
            writeTemplate(format, selection);
            return Main.DONE;
        }
        Archive archive = ExistingRegister.of(invocation);
        Exports exports = new Exports(archive.register(), archive.search());
        Audience audience = publicOnly ? Audience.PUBLIC : Audience.STAFF;
        Exported exported = write(stream -> exports.write(format, audience, selection, invocation.language(), stream));
        invocation.tell(Messages.count(publicOnly ? "export.donePublic" : "export.done", exported.records()));
        if (format.family() == ExportFormat.Family.OTHER) {
            invocation.tell(format.help());
        }
        exported.remarks().forEach(invocation::tell);
        return Main.DONE;
    }

    private void writeTemplate(ExportFormat format, Selection selection) throws IOException {
        RecordType type = selection.types().isEmpty()
                ? RecordType.ACCESSION
                : selection.types().getFirst();
        if (!format.isOwnTable() || !BlankTemplate.TYPES.contains(type) || types.size() > 1 || selection.isNarrowed()) {
            throw new UsageError(Messages.get("export.badTemplate"));
        }
        Schema schema = DataFolder.holdsRegister(invocation.folder())
                ? invocation.archive().register().schema()
                : Schema.shipped();
        write(stream -> {
            BlankTemplate.write(type, format, schema, invocation.language(), stream);
            return type;
        });
    }

    private ExportFormat format() {
        if (formatName.isEmpty()) {
            return ExportFormat.named(out.substring(out.lastIndexOf('.') + 1))
                    .orElseThrow(() -> new UsageError(Messages.get("export.whichFormat")));
        }
        return ExportFormat.named(formatName).orElseThrow(() -> new UsageError(ExportFormat.unknown(formatName)));
    }

    /** A misspelt filter would otherwise export more than was meant. */
    private Selection selection() {
        List<String> names = Arrays.stream(Facet.values()).map(Facet::parameter).toList();
        Map<String, List<String>> parameters = new HashMap<>();
        parameters.put(Selection.WORDS, List.of(words));
        parameters.put(Facet.TYPE.parameter(), new ArrayList<>(types));
        for (String filter : filters) {
            String[] sides = filter.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank() || !names.contains(sides[0])) {
                throw new UsageError(Messages.get("export.badFilter", filter, String.join(", ", names)));
            }
            parameters.computeIfAbsent(sides[0], unused -> new ArrayList<>()).add(sides[1]);
        }
        try {
            return Selection.parse(parameters);
        } catch (Refusal e) {
            throw new UsageError(e.words());
        }
    }

    private <T> T write(Function<OutputStream, T> work) throws IOException {
        if (out.equals(STANDARD_OUTPUT)) {
            return work.apply(invocation.out());
        }
        Path named = invocation.resolve(out);
        Path file = Files.isRegularFile(named) ? named.toRealPath() : named;
        Path folder = file.getParent();
        if (folder == null || !Files.isDirectory(folder) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new Refusal(Messages.get("export.cannotWrite", file));
        }
        if (Files.isRegularFile(file) && isRegistersOwn(file)) {
            throw new Refusal(Messages.get("export.insideData", file));
        }
        Path draft = draftIn(folder, file);
        // Ctrl-C ends the process without running the finally block.
        draft.toFile().deleteOnExit();
        try {
            T result;
            try (OutputStream stream = Files.newOutputStream(draft)) {
                result = work.apply(stream);
            }
            SyncedFiles.moveIntoPlace(draft, file);
            return result;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private boolean isRegistersOwn(Path file) throws IOException {
        return Files.exists(invocation.folder())
                && file.startsWith(invocation.folder().toRealPath());
    }

    /** Only its owner can read a file with donors in it. A public one is for a web server to read too. */
    private Path draftIn(Path folder, Path file) {
        try {
            return publicOnly || template
                    ? Files.createFile(folder.resolve(".export-" + UUID.randomUUID() + ".part"))
                    : Files.createTempFile(folder, ".export-", ".part");
        } catch (IOException e) {
            throw new Refusal(Messages.get("export.cannotWrite", file), e);
        }
    }
}
