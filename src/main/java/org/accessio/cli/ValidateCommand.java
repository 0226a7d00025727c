package org.accessio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.accessio.app.Archive;
import org.accessio.exchange.table.Limits;
import org.accessio.exchange.validating.Fault;
import org.accessio.exchange.validating.Validation;
import org.accessio.store.DataFolder;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the rules that the register, or a file, breaks. */
@Command(name = "validate", description = "${bundle:validate.command}")
final class ValidateCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "${bundle:validate.option.file}")
    private @Nullable String name;

    private long broken;

    ValidateCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        long records = name == null
                ? Validation.ofRegister(ExistingRegister.of(invocation).register(), this::print)
                : checkFile(invocation.resolve(name));
        if (name != null && records == 0 && broken == 0) {
            throw new Refusal(Messages.get("validate.noRecords", name));
        }
        Words checked = Messages.count("validate.checked", records);
        invocation.print(
                broken == 0
                        ? Messages.get("validate.conforms", checked)
                        : Messages.count("validate.fails", broken, checked));
        return broken == 0 ? Main.DONE : Main.REFUSED;
    }

    /** Where there is no register, an empty one stands in, so that checking a file leaves nothing behind. */
    private long checkFile(Path file) throws IOException {
        Limits.check(file);
        if (DataFolder.holdsRegister(invocation.folder())) {
            return Validation.ofFile(invocation.archive().register(), invocation.folder(), file, this::print);
        }
        invocation.tell(Messages.get("validate.noRegister", invocation.folder()));
        Path empty = Files.createTempDirectory("accessio-validate");
        try (Archive archive = Archive.open(empty, invocation.clock())) {
            return Validation.ofFile(archive.register(), empty, file, this::print);
        } finally {
            FileUtils.deleteQuietly(empty.toFile());
        }
    }

    private void print(Fault fault) {
        broken += fault.broken() ? 1 : 0;
        invocation.out().println(fault.line(invocation.language()));
    }
}
