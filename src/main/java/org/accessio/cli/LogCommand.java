package org.accessio.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import org.accessio.account.SecurityLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the security log, oldest first. */
@Command(name = "log", description = "${bundle:log.command}")
final class LogCommand implements Runnable {
    private final Invocation invocation;

    @Option(names = "--format", paramLabel = "text|json", description = "${bundle:import.option.format}")
    private String format = "";

    LogCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        boolean json = ImportFlags.oneOf("--format", format, "text", "json").equals("json");
        List<SecurityLog.Line> lines =
                ExistingRegister.of(invocation).securityLog().lines();
        if (json) {
            invocation
                    .out()
                    .println(JsonNodeFactory.instance
                            .arrayNode()
                            .addAll(lines.stream().map(SecurityLog.Line::json).toList())
                            .toPrettyString());
        } else {
            Columns.print(
                    lines.stream()
                            .map(it -> List.of(
                                    it.at().toString(),
                                    it.user(),
                                    it.event().label().in(invocation.language()),
                                    it.subject(),
                                    it.address()))
                            .toList(),
                    invocation.out());
        }
    }
}
