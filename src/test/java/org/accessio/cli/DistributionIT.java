package org.accessio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accessio.testing.TestJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} makes, unpacked far from the checkout. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher")
class DistributionIT {
    @TempDir
    Path directory;

    private TestJar start(String... words) {
        ProcessBuilder command = TestJar.command(TestJar.BUILT, directory).command(words);
        command.environment().put("ACCESSIO_JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("ACCESSIO_JAVA_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        return TestJar.start(command);
    }

    private String run(String... words) {
        try (TestJar process = start(words)) {
            return process.awaitEnd().succeeded();
        }
    }

    private Path unpack() throws IOException {
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(TestJar.BUILT.getParent(), "accessio-*.zip")) {
            Path archive = archives.iterator().next();
            run("unzip", "-q", archive.toString());
            return directory.resolve(archive.getFileName().toString().replace(".zip", ""));
        }
    }

    @Test
    void itsLauncherServesAndTakesCommandsBesideTheServer() throws IOException {
        Path home = unpack();
        String accessio = home.resolve("accessio").toString();
        assertThat(List.of("accessio.cmd", "docs/operations.md", "deploy/accessio.service", "deploy/nginx.conf"))
                .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());

        try (TestJar server = start(accessio, "serve", "--port", "0")) {
            server.address();
            run("sh", "-c", "echo 'boxes and folders' | \"$0\" user add head --role admin --password-stdin", accessio);
            run(accessio, "backup", "copy.zip");
            assertThat(server.stop().err()).doesNotContain("WARN", "ERROR", "Exception");
        }
        run(accessio, "restore", "copy.zip", "--data", "restored");
        assertThat(directory.resolve("restored/accounts.json")).content().contains("head", "argon2");
    }
}
