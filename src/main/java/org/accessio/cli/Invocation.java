package org.accessio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** One run of a command: its streams, its folders, its language and, once asked for, its archive. */
final class Invocation implements AutoCloseable {
    private static final String USUAL_FOLDER = "accessio-data";

    private final Terminal terminal;
    private final Clock clock;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean borrowed;
    private @Nullable Path chosenFolder;
    private @Nullable Archive archive;

    /** A run that opens its own archive, or, when one is given, uses that and leaves it open. */
    Invocation(Terminal terminal, Clock clock, @Nullable Archive open) {
        this.terminal = terminal;
        this.clock = clock;
        this.out = new PrintStream(new BufferedOutputStream(terminal.out()), false, UTF_8);
        this.err = new PrintStream(terminal.err(), true, UTF_8);
        this.archive = open;
        this.borrowed = open != null;
    }

    Terminal terminal() {
        return terminal;
    }

    InputStream in() {
        return terminal.in();
    }

    /** The first line of standard input, for a secret that should stay out of the shell's history. */
    String readLine() throws IOException {
        String line = new BufferedReader(new InputStreamReader(in(), UTF_8)).readLine();
        return line == null ? "" : line.replace("\uFEFF", "");
    }

    /** Asks at the keyboard at which the command was typed, without echo. */
    String readPassword(Words prompt) {
        String text = prompt.in(language());
        return in() instanceof RemoteInput remote ? remote.readPassword(text) : Keyboard.readPassword(text);
    }

    /** For results, as UTF-8 text or as bytes. It is flushed and checked when the command ends. Do not close it. */
    PrintStream out() {
        return out;
    }

    /** For progress and explanations. */
    PrintStream err() {
        return err;
    }

    /** Writes a line of the result. */
    void print(Words words) {
        out.println(words.in(language()));
    }

    /** Writes a line to standard error. */
    void tell(Words words) {
        out.flush();
        err.println(words.in(language()));
    }

    Language language() {
        return terminal.language();
    }

    Clock clock() {
        return clock;
    }

    Optional<String> environment(String name) {
        return terminal.variable(name);
    }

    boolean isInteractive() {
        return terminal.interactive();
    }

    /** Whether the command runs inside a server, on that server's archive. */
    boolean isInsideServer() {
        return borrowed;
    }

    /** A path as the person who typed it meant it. */
    Path resolve(Path path) {
        return terminal.directory().resolve(path).normalize();
    }

    Path resolve(String path) {
        try {
            return resolve(Path.of(path));
        } catch (InvalidPathException e) {
            throw new Refusal(Messages.get("cli.badPath", path), e);
        }
    }

    void chooseFolder(Path folder) {
        chosenFolder = resolve(folder);
    }

    /** The folder given by {@code --data}, if any. */
    Optional<Path> chosenFolder() {
        return Optional.ofNullable(chosenFolder);
    }

    /** The data folder, which may not exist yet. */
    Path folder() {
        if (archive != null) {
            return archive.folder();
        }
        return chosenFolder()
                .orElseGet(() -> resolve(environment("ACCESSIO_DATA").orElse(USUAL_FOLDER)));
    }

    /** The archive of the data folder, opened at the first call and closed when the command ends. */
    Archive archive() {
        if (archive == null) {
            boolean isNew = Files.notExists(folder());
            archive = Archive.open(folder(), clock);
            if (isNew) {
                // A mistyped --data would otherwise pass for a register that has lost its records.
                tell(Messages.get("cli.newFolder", folder()));
            }
        }
        return archive;
    }

    @Override
    public void close() {
        out.flush();
        if (archive != null && !borrowed) {
            archive.close();
            archive = null;
        }
    }

    /** The name under which a command's changes are recorded. It names the system's user, and the one behind sudo. */
    String author() {
        String user = Stream.of("SUDO_USER", "USER", "LOGNAME", "USERNAME")
                .flatMap(it -> environment(it).stream())
                .findFirst()
                .orElse(System.getProperty("user.name", ""));
        return "command line (" + user.replaceAll("\\p{Cc}", "") + ")";
    }

    void log(SecurityLog.Event event, String subject) {
        archive().securityLog().add(author(), "", event, subject);
    }
}
