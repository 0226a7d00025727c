package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code import} command. */
@Command(name = "import", description = "${bundle:cli.summary}")
final class ImportCommand implements Callable<Integer> {
    private final Invocation invocation;

    ImportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("import is not written yet");
        return Main.REFUSED;
    }
}
