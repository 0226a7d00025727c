package org.accessio.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built jar as a process of its own, for {@code *IT} tests. Closing it kills the process if it still runs. */
public final class TestJar implements AutoCloseable {
    public static final Path BUILT = Path.of("target", "accessio.jar").toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Path out;
    private final Path err;

    private TestJar(ProcessBuilder builder) {
        try {
            out = Files.createTempFile("accessio", ".out");
            err = Files.createTempFile("accessio", ".err");
            process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The command that runs a jar in a directory, to adjust and hand to {@link #start(ProcessBuilder)}. */
    public static ProcessBuilder command(Path jar, Path directory, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words =
                new ArrayList<>(List.of(java, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-jar", jar.toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ACCESSIO_"));
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder;
    }

    public static TestJar start(ProcessBuilder command) {
        return new TestJar(command);
    }

    public static TestJar start(Path directory, String... arguments) {
        return start(command(BUILT, directory, arguments));
    }

    /** Runs a command to its end. */
    public static TestCommand.Result run(Path directory, String... arguments) {
        try (TestJar jar = start(directory, arguments)) {
            return jar.awaitEnd();
        }
    }

    /** Waits until {@code serve} listens, and returns its address. */
    public String address() {
        return awaitOutput("http://127\\.0\\.0\\.1:\\d+");
    }

    /** Waits for standard output to hold a match of the pattern, and returns the match. */
    public String awaitOutput(String pattern) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            boolean over = !process.isAlive() || Instant.now().isAfter(deadline);
            Matcher match = Pattern.compile(pattern).matcher(read(out));
            if (match.find()) {
                return match.group();
            }
            if (over) {
                throw new AssertionError("No " + pattern + " in the output:\n" + read(out) + read(err));
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    public Process process() {
        return process;
    }

    /** Sends SIGTERM and waits for the end. */
    public TestCommand.Result stop() {
        process.destroy();
        return awaitEnd();
    }

    public TestCommand.Result awaitEnd() {
        int code = process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
        return new TestCommand.Result(code, read(out), read(err));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        out.toFile().deleteOnExit();
        err.toFile().deleteOnExit();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
