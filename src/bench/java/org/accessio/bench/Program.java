package org.accessio.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that the benchmark starts, with its output in a log file. */
record Program(Path folder, List<String> command) {
    private static final String COLLECTIONS = "gc.log";
    private static final Path ACCESSIO =
            Path.of("target", "bench", "accessio.jar").toAbsolutePath();
    private static final Path FUSEKI =
            Path.of("target", "bench", "jena-fuseki-server.jar").toAbsolutePath();

    static Program accessio(Trial trial, String... arguments) {
        String collections = "-Xlog:gc:file=" + COLLECTIONS + "::filecount=0";
        return java(trial, List.of(collections, "-jar", ACCESSIO.toString()), arguments);
    }

    /** The most heap that a collection left in use, garbage included, in the Accessio started last. */
    static int latestHeapMegabytes(Trial trial) throws IOException {
        return Pattern.compile("->(\\d+)M")
                .matcher(Files.readString(trial.folder().resolve(COLLECTIONS)))
                .results()
                .mapToInt(it -> Integer.parseInt(it.group(1)))
                .max()
                .orElseThrow();
    }

    /** A main class of Jena's own distribution, with none of Accessio's code on the class path. */
    static Program jena(Trial trial, String mainClass, String... arguments) {
        return java(trial, List.of("-cp", FUSEKI.toString(), mainClass), arguments);
    }

    private static Program java(Trial trial, List<String> what, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Program(
                trial.folder(),
                Stream.of(List.of(java, "-Xmx1g", "-XX:+ExitOnOutOfMemoryError"), what, List.of(arguments))
                        .flatMap(List::stream)
                        .toList());
    }

    Process start() {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return process;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In milliseconds: the time from start to exit, and the time that the process kept a core busy, over all cores. */
    record Cost(double time, double processorTime) {}

    /** Runs to the end, and gives the time from start to exit in milliseconds. */
    double run() {
        return cost().time();
    }

    Cost cost() {
        long begun = System.nanoTime();
        Process process = start();
        Duration busy = Duration.ZERO;
        // The system tells this only of a process that still runs.
        while (process.onExit()
                        .completeOnTimeout(null, 200, TimeUnit.MILLISECONDS)
                        .join()
                == null) {
            busy = process.info().totalCpuDuration().orElse(busy);
        }
        if (process.exitValue() != 0) {
            throw failure();
        }
        return new Cost((System.nanoTime() - begun) / 1e6, (double) busy.toMillis());
    }

    IllegalStateException failure() {
        return new IllegalStateException("See " + log() + " for why this failed: " + String.join(" ", command));
    }

    private Path log() {
        return folder.resolve("programs.log");
    }
}
