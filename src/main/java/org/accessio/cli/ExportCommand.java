package org.accessio.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.exchange.exporting.BlankTemplate;
import org.accessio.exchange.exporting.ExportFormat;
import org.accessio.exchange.exporting.Exported;
import org.accessio.exchange.exporting.Exports;
import org.accessio.register.Audience;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.search.Selection;
import org.accessio.store.DataFolder;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private FilterFlags filters = new FilterFlags();

    @Option(names = "--template", description = "${bundle:export.option.template}")
    private boolean template;

    ExportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        ExportFormat format = format();
        Selection selection = filters.selection(types);
        if (template) {
            writeTemplate(format, selection);
            return Main.DONE;
        }
        Archive archive = ExistingRegister.of(invocation);
        Exports exports = new Exports(archive.register(), archive.search());
        Audience audience = publicOnly ? Audience.PUBLIC : Audience.STAFF;
        Exported exported = write(stream -> exports.write(format, audience, selection, invocation.language(), stream));
        invocation.log(
                SecurityLog.Event.EXPORTED, format.key() + ": " + (publicOnly ? "public, " : "") + exported.records());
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
