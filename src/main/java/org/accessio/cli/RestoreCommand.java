package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code restore} command. */
@Command(name = "restore", description = "${bundle:cli.summary}")
final class RestoreCommand implements Callable<Integer> {
    private final Invocation invocation;

    RestoreCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("restore is not written yet");
        return Main.REFUSED;
    }
}
