package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code report} command. */
@Command(name = "report", description = "${bundle:cli.summary}")
final class ReportCommand implements Callable<Integer> {
    private final Invocation invocation;

    ReportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("report is not written yet");
        return Main.REFUSED;
    }
}
