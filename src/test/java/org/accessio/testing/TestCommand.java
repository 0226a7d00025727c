package org.accessio.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.cli.Main;
import org.accessio.cli.Terminal;

/** Runs a command line in this process, as if typed in a directory. The data folder is its {@code accessio-data}. */
public final class TestCommand {
    private final Path directory;
    private final Map<String, String> environment = new HashMap<>(Map.of("LANG", "en_CA.UTF-8"));
    private String input = "";
    private Archive archive;

    /** The exit code, standard output and standard error of a command. */
    public record Result(int code, String out, String err) {
        /** The output of a command that must have ended with 0. */
        public String succeeded() {
            if (code != 0) {
                throw new AssertionError("The command failed: " + this);
            }
            return out;
        }
    }

    private TestCommand(Path directory) {
        this.directory = directory;
    }

    public static TestCommand in(Path directory) {
        return new TestCommand(directory);
    }

    public TestCommand withInput(String text) {
        input = text;
        return this;
    }

    public TestCommand withVariable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Uses an archive that is already open, which is much quicker than opening one for each command. */
    public TestCommand inside(Archive open) {
        archive = open;
        return this;
    }

    public Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, directory, environment, false);
        int code = archive == null
                ? Main.run(List.of(arguments), terminal, Clock.systemUTC())
                : Main.runInside(archive, List.of(arguments), terminal);
        return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
    }
}
