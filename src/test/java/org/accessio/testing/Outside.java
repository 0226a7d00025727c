package org.accessio.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Runs other people's programs. Where one is missing the test is skipped, unless the gate requires them all. */
public final class Outside {
    private Outside() {}

    /** The standard output of a program that must end with 0. */
    public static String run(String remedy, String... command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("accessio-errors", ".txt");
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
            builder.environment().put("no_proxy", "127.0.0.1");
            Process process;
            try {
                process = builder.start();
            } catch (IOException missing) {
                return skip(command[0], remedy);
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
            return output;
        } finally {
            Files.delete(errors);
        }
    }

    public static String skip(String program, String remedy) {
        String reason = program + " is not installed. To run this check: " + remedy;
        if (System.getenv("ACCESSIO_REQUIRE_TOOLS") != null) {
            throw new AssertionError(reason);
        }
        System.err.println("SKIPPING A TEST: " + reason);
        return Assumptions.abort(reason);
    }
}
