package org.accessio.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.accessio.bulk.Shelves;
import org.accessio.exchange.table.Limits;
import org.accessio.exchange.table.TextFile;
import org.accessio.register.Audience;
import org.accessio.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Moves boxes by their barcodes. */
@Command(name = "move", description = "${bundle:shelf.command}")
final class MoveCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(names = "--to", paramLabel = "LOCATION", description = "${bundle:shelf.option.to}")
    private String to = "";

    @Option(names = "--file", paramLabel = "FILE", description = "${bundle:shelf.option.file}")
    private String file = "";

    @Parameters(paramLabel = "BARCODE", arity = "0..*", description = "${bundle:shelf.option.barcodes}")
    private List<String> barcodes = new ArrayList<>();

    MoveCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        if (file.isEmpty() && (to.isBlank() || barcodes.isEmpty())) {
            throw new UsageError(Messages.get("shelf.usage"));
        }
        List<String> scans = new ArrayList<>(barcodes);
        if (!file.isEmpty()) {
            Limits.check(invocation.resolve(file));
            TextFile text = TextFile.of(invocation.resolve(file), null);
            try (BufferedReader in = text.open()) {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    scans.add(line);
                }
            } catch (CharacterCodingException e) {
                throw text.undecodable();
            }
        }
        Shelves.Moved moved = new Shelves(
                        invocation.archive().register(), invocation.archive().search(), Audience.STAFF)
                .move(invocation.author(), to, scans);
        moved.problems().forEach(it -> invocation.err().println(PreviewPrinter.oneLine(it, invocation)));
        invocation.print(Messages.count("shelf.moved", moved.boxes()));
        moved.stored().ifPresent(it -> invocation.print(Messages.get("edit.undoWith", it.id())));
        return moved.problems().isEmpty() ? Main.DONE : Main.REFUSED;
    }
}
