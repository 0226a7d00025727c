package org.accessio.cli;

import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top of the command line, with the options that every command takes. */
@Command(
        name = "accessio",
        description = "${bundle:cli.summary}",
        footer = {"", "${bundle:cli.help.exitCodes}"},
        subcommands = {
            ServeCommand.class,
            UserCommand.class,
            TokenCommand.class,
            ConfigCommand.class,
            ReportCommand.class,
            QueryCommand.class,
            ImportCommand.class,
            EditCommand.class,
            MoveCommand.class,
            ChangesCommand.class,
            ExportCommand.class,
            ValidateCommand.class,
            MirrorCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CompactCommand.class,
            CheckCommand.class,
            LogCommand.class
        })
final class AccessioCommand {
    private final Invocation invocation;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "${bundle:cli.option.help}")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "${bundle:cli.option.version}")
    boolean version;

    AccessioCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /** The version in the jar's manifest. */
    static String versionNumber() {
        return Objects.requireNonNullElse(AccessioCommand.class.getPackage().getImplementationVersion(), "development");
    }

    @Option(names = "--data", paramLabel = "DIR", scope = ScopeType.INHERIT, description = "${bundle:cli.option.data}")
    void data(Path folder) {
        invocation.chooseFolder(folder);
    }
}
