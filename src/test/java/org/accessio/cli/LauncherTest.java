package org.accessio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.accessio.testing.TestCommand.Result;
import org.accessio.testing.TestJar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's decisions, with scripts standing in for Java and Maven. {@code JarIT} runs it with the real Java. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    @TempDir
    Path root;

    private Path checkout;
    private Path jdk;

    @BeforeEach
    void layOut() throws IOException {
        checkout = root.resolve("my checkout");
        jdk = root.resolve("my jdk");
        write(checkout.resolve("pom.xml"), "");
        write(checkout.resolve("src/main/Source.java"), "");
        Files.copy(Path.of("accessio"), checkout.resolve("accessio"), StandardCopyOption.COPY_ATTRIBUTES);
        write(jdk.resolve("release"), "JAVA_VERSION=\"21.0.4\"");
        script(jdk.resolve("bin/java"), "printf '[%s]' \"$@\"");
        script(jdk.resolve("bin/javac"), "");
        script(root.resolve("bin/mvn"), "echo maven ran; echo picocli/CommandLine.class > target/accessio.jar");
    }

    @Test
    void itBuildsOnceOnStandardErrorAndAgainWhenASourceIsNewer() throws IOException {
        Result first = launch(checkout.resolve("accessio"), "query", "ASK { * }");
        assertThat(first.out()).startsWith("[-jar]").endsWith("accessio.jar][query][ASK { * }]");
        assertThat(first.err()).contains("maven ran");
        assertThat(launch(checkout.resolve("accessio")).err()).isEmpty();

        Files.setLastModifiedTime(
                checkout.resolve("src/main/Source.java"),
                FileTime.from(Instant.now().plusSeconds(60)));

        assertThat(launch(checkout.resolve("accessio")).err()).contains("maven ran");
    }

    @Test
    void aFailedBuildRunsNothingAndLeavesNoJarToBeTrusted() throws IOException {
        script(root.resolve("bin/mvn"), "echo half > target/accessio.jar; exit 1");

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(launch(checkout.resolve("accessio"))).satisfies(result -> {
                assertThat(result.code()).isEqualTo(1);
                assertThat(result.out()).isEmpty();
                assertThat(result.err()).contains("The build failed");
            });
        }
    }

    @Test
    void anOldJavaGetsAdviceOnWhatToInstall() throws IOException {
        write(jdk.resolve("release"), "JAVA_VERSION=\"17.0.15\"");

        Result result = launch(checkout.resolve("accessio"));

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("JDK 21 or newer", "Install one");
    }

    @Test
    void besideAJarItNeedsNoSourcesOrCompilerAndWorksThroughLinks() throws IOException {
        Files.delete(checkout.resolve("pom.xml"));
        Files.delete(jdk.resolve("bin/javac"));
        write(checkout.resolve("accessio.jar"), "");
        Files.createSymbolicLink(root.resolve("bin/relative"), Path.of("../my checkout/accessio"));
        Path link = Files.createSymbolicLink(root.resolve("link"), root.resolve("bin/relative"));

        assertThat(launch(link, "check"))
                .isEqualTo(new Result(0, "[-jar][" + checkout.toRealPath() + "/accessio.jar][check]", ""));
    }

    private Result launch(Path launcher, String... arguments) {
        List<String> words = new ArrayList<>(List.of(launcher.toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words).directory(root.toFile());
        command.environment().clear();
        command.environment().put("PATH", root.resolve("bin") + ":/usr/bin:/bin");
        command.environment().put("ACCESSIO_JAVA_HOME", jdk.toString());
        try (TestJar process = TestJar.start(command)) {
            return process.awaitEnd();
        }
    }

    private static void script(Path file, String body) throws IOException {
        write(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
