package org.accessio.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.accessio.app.Archive;
import org.accessio.check.Checkup;
import org.accessio.check.Finding;
import org.accessio.check.Outcome;
import org.accessio.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Verifies a data folder, and ends with 1 if it finds a fault. */
@Command(name = "check", description = "${bundle:check.summary}")
final class CheckCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(
            names = {"--rebuild", "--repair"},
            description = "${bundle:check.option.rebuild}")
    boolean rebuild;

    CheckCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Archive archive = ExistingRegister.of(invocation);
        Checkup checkup = new Checkup(archive.register(), archive.search(), archive.folder());
        if (rebuild) {
            checkup.rebuild();
            invocation.print(Messages.get("check.rebuilt"));
        }
        List<Outcome> outcomes = checkup.run();
        outcomes.forEach(this::print);
        long faults = outcomes.stream().mapToLong(Outcome::faults).sum();
        invocation.print(faults == 0 ? Messages.get("check.sound") : Messages.count("check.faults", faults));
        return faults == 0 ? Main.DONE : Main.REFUSED;
    }

    private void print(Outcome outcome) {
        invocation.print(Messages.get(
                "check.outcome",
                outcome.subject().label(),
                outcome.examined(),
                outcome.faults() == 0
                        ? Messages.get("check.noFault")
                        : Messages.count("check.fault", outcome.faults())));
        for (Finding finding : outcome.findings()) {
            invocation.out().print("  ");
            invocation.print(finding.words());
        }
        if (outcome.faults() > 0) {
            invocation.out().print("  ");
            invocation.print(outcome.subject().remedy());
        }
    }
}
