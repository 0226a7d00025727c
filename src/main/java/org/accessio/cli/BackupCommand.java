package org.accessio.cli;

import java.nio.file.Path;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.backup.Backups;
import org.accessio.backup.Manifest;
import org.accessio.backup.Written;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes the whole data folder to one file. */
@Command(name = "backup", description = "${bundle:backup.summary}")
final class BackupCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "${bundle:backup.option.file}")
    @Nullable
    Path file;

    BackupCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Such as “12 records and 1 attachment”. */
    static Words contents(Manifest manifest) {
        return Messages.get(
                "backup.contents",
                Messages.count("backup.records", manifest.records()),
                Messages.count("backup.attachments", manifest.attachments()));
    }

    @Override
    public void run() {
        Archive archive = ExistingRegister.of(invocation);
        Backups backups = new Backups(archive.register(), archive.folder());
        Written written = file == null ? backups.add(() -> false) : backups.writeTo(invocation.resolve(file));
        invocation.print(Messages.get("backup.written", contents(written.manifest()), written.file()));
        written.warning().ifPresent(invocation::tell);
        backups.fall().ifPresent(invocation::tell);
        invocation.log(SecurityLog.Event.BACKUP_MADE, "");
    }
}
