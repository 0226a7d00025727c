package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code export} command. */
@Command(name = "export", description = "${bundle:cli.summary}")
final class ExportCommand implements Callable<Integer> {
    private final Invocation invocation;

    ExportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("export is not written yet");
        return Main.REFUSED;
    }
}
