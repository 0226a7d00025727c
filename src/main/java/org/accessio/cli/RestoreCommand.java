package org.accessio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.accessio.backup.BackupFile;
import org.accessio.backup.Manifest;
import org.accessio.backup.Restore;
import org.accessio.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a new data folder from a backup. */
@Command(name = "restore", description = "${bundle:backup.restore.summary}")
final class RestoreCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", description = "${bundle:backup.restore.option.file}")
    Path file;

    @Option(names = "--verify-only", description = "${bundle:backup.restore.option.verifyOnly}")
    boolean verifyOnly;

    RestoreCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        if (verifyOnly) {
            Manifest manifest = BackupFile.verify(invocation.resolve(file));
            invocation.print(Messages.get("backup.verified", BackupCommand.contents(manifest), manifest.created()));
            return Main.DONE;
        }
        Manifest manifest = Restore.run(invocation.resolve(file), invocation.folder());
        invocation.print(Messages.get(
                "backup.restored", BackupCommand.contents(manifest), manifest.created(), invocation.folder()));
        // A mirror may hold saves that came after the backup.
        invocation.archive().register().upkeep().startEpoch();
        return Main.DONE;
    }
}
