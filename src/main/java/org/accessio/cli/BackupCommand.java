package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code backup} command. */
@Command(name = "backup", description = "${bundle:cli.summary}")
final class BackupCommand implements Callable<Integer> {
    private final Invocation invocation;

    BackupCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("backup is not written yet");
        return Main.REFUSED;
    }
}
