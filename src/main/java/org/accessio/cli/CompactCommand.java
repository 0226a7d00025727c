package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code compact} command. */
@Command(name = "compact", description = "${bundle:cli.summary}")
final class CompactCommand implements Callable<Integer> {
    private final Invocation invocation;

    CompactCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("compact is not written yet");
        return Main.REFUSED;
    }
}
