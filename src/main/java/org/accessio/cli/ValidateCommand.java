package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code validate} command. */
@Command(name = "validate", description = "${bundle:cli.summary}")
final class ValidateCommand implements Callable<Integer> {
    private final Invocation invocation;

    ValidateCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("validate is not written yet");
        return Main.REFUSED;
    }
}
