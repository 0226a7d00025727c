package org.accessio.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code query} command. */
@Command(name = "query", description = "${bundle:cli.summary}")
final class QueryCommand implements Callable<Integer> {
    private final Invocation invocation;

    QueryCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.err().println("query is not written yet");
        return Main.REFUSED;
    }
}
