package org.accessio.cli;

import org.accessio.store.Compactor;
import org.accessio.store.Disk;
import org.accessio.text.Messages;
import picocli.CommandLine.Command;

/** Gives back the disk space that saves have left behind, as a server does by itself. */
@Command(name = "compact", description = "${bundle:upkeep.compact.summary}")
final class CompactCommand implements Runnable {
    private final Invocation invocation;

    CompactCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Compactor compactor = ExistingRegister.of(invocation).register().compactor();
        long before = compactor.size();
        compactor.compact();
        invocation.print(Messages.get("upkeep.compacted", Disk.inWords(before), Disk.inWords(compactor.size())));
    }
}
