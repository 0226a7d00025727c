package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code mirror} command. */
@Command(name = "mirror", description = "${bundle:cli.summary}")
final class MirrorCommand implements Callable<Integer> {
    private final Invocation invocation;

    MirrorCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("mirror is not written yet");
        return Main.REFUSED;
    }
}
