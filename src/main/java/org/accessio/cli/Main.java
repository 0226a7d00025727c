package org.accessio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.accessio.app.Archive;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import picocli.CommandLine;

/** Runs a command line. The exit code is 0 when done, 1 when refused and 2 for wrong usage. */
public final class Main {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int WRONG_USAGE = 2;

    private final Invocation invocation;

    private Main(Invocation invocation) {
        this.invocation = invocation;
    }

    public static void main(String[] arguments) {
        // The log writes to System.err, whose encoding would otherwise follow the locale.
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Arguments.asTyped(arguments), Terminal.ofThisProcess(), Clock.system(ZoneId.systemDefault())));
    }

    /** Runs a command on the data folder that it names. */
    public static int run(List<String> arguments, Terminal terminal, Clock clock) {
        return new Main(new Invocation(terminal, clock, null)).execute(arguments);
    }

    /** Runs a command on an archive that is already open, and leaves it open. */
    public static int runInside(Archive archive, List<String> arguments, Terminal terminal) {
        return new Main(new Invocation(terminal, archive.clock(), archive)).execute(arguments);
    }

    private int execute(List<String> arguments) {
        try (invocation) {
            CommandLine command = commandLine();
            if (arguments.isEmpty()) {
                command.usage(command.getErr());
                return WRONG_USAGE;
            }
            int code;
            try {
                code = command.execute(arguments.toArray(String[]::new));
            } catch (InternalError | OutOfMemoryError e) {
                // In a server, the end of this thread would pass for the end of the server.
                code = explain(e);
            }
            if (invocation.out().checkError() && code == DONE) {
                invocation.tell(Messages.get("cli.outputFailed"));
                return REFUSED;
            }
            return code;
        }
    }

    private CommandLine commandLine() {
        CommandLine command = new CommandLine(new AccessioCommand(invocation), new Commands())
                .setOut(new PrintWriter(invocation.out(), true, UTF_8))
                .setErr(new PrintWriter(invocation.err(), true, UTF_8))
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionStrategy(new Forwarding(invocation))
                .setExecutionExceptionHandler((problem, where, parsed) -> explain(problem))
                .setParameterExceptionHandler((problem, arguments) -> {
                    invocation.tell(
                            problem.getCause() instanceof Refusal refusal
                                    ? refusal.words()
                                    : WrongUsage.explain(problem));
                    return WRONG_USAGE;
                });
        command.getCommandSpec().version("Accessio " + AccessioCommand.versionNumber());
        new HelpText(invocation.language()).applyTo(command);
        return command;
    }

    private int explain(Throwable problem) {
        switch (problem) {
            case Refusal refusal -> invocation.tell(refusal.words());
            case UncheckedIOException unchecked ->
                invocation.tell(inWords(Objects.requireNonNull(unchecked.getCause())));
            case IOException io -> invocation.tell(inWords(io));
            default -> {
                invocation.tell(Messages.get("cli.broken"));
                problem.printStackTrace(invocation.err());
            }
        }
        return problem instanceof UsageError ? WRONG_USAGE : REFUSED;
    }

    private static Words inWords(IOException problem) {
        return switch (problem) {
            case NoSuchFileException missing -> Messages.get("cli.noSuchFile", String.valueOf(missing.getFile()));
            case AccessDeniedException denied -> Messages.get("cli.accessDenied", String.valueOf(denied.getFile()));
            default -> Messages.get("cli.ioFailed", String.valueOf(problem.getMessage()));
        };
    }

    /** Hands the invocation to every command, subcommand and mixin whose constructor asks for it. */
    private final class Commands implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            try {
                return type.getDeclaredConstructor(Invocation.class).newInstance(invocation);
            } catch (NoSuchMethodException plain) {
                return CommandLine.defaultFactory().create(type);
            }
        }
    }
}
