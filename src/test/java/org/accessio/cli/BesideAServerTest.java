package org.accessio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import org.accessio.app.Archive;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestCommand.Result;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive stays open throughout, so a command that works has gone through the socket. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions")
class BesideAServerTest {
    // Longer than the address of a socket may be.
    private static final String DATA = "../" + "long-".repeat(25);

    @TempDir
    static Path root;

    private static Path desk;
    private static Archive archive;
    private static CommandSocket socket;

    @BeforeAll
    static void open() throws IOException {
        desk = Files.createDirectory(root.resolve("desk"));
        archive = Archive.open(desk.resolve(DATA).normalize(), Clock.systemUTC());
        socket = CommandSocket.open(archive);
    }

    @AfterAll
    static void close() {
        socket.close();
        archive.close();
    }

    private static TestCommand command() {
        return TestCommand.in(desk).withVariable("ACCESSIO_DATA", DATA);
    }

    @Test
    void relativePathsAreReadWhereTheCommandWasTyped() throws IOException {
        Files.writeString(desk.resolve("old.csv"), "Accession number,Title\n1901-1,Invented logbooks\n");

        command().run("import", "old.csv").succeeded();
        assertThat(command().run("backup", "copy.zip").succeeded()).contains("1 record and");
        assertThat(command().run("restore", "copy.zip", "--verify-only").succeeded())
                .contains("whole");
        assertThat(desk.resolve("copy.zip")).isNotEmptyFile();
        assertThat(command().run("compact").succeeded()).contains("Compacted");
        assertThat(command().run("check").succeeded()).contains("sound");
    }

    @Test
    void standardInputReachesTheServerAndItsAccountsChangeAtOnce() {
        command()
                .withInput("boxes and folders\n")
                .run("user", "add", "head", "--role", "admin", "--password-stdin")
                .succeeded();
        String token = command().run("token", "create", "head").succeeded().strip();

        assertThat(archive.accounts().signIn("head", "boxes and folders", "127.0.0.1"))
                .isPresent();
        assertThat(archive.accounts().tokens().userOf(token)).isPresent();
        assertThat(command()
                        .withInput("SELECT ('dépôt' AS ?word) {}")
                        .run("query", "-")
                        .succeeded())
                .contains("dépôt");
    }

    @Test
    void aRefusalKeepsItsExitCodeStreamAndLanguage() {
        Result result = command().withVariable("LANG", "fr_CA.UTF-8").run("backup", "no/such.zip");

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Aucune sauvegarde");
    }

    @Test
    void theServersOwnStreamsCannotBeNamed() {
        assertThat(command().run("backup", "/dev/stdout").code()).isEqualTo(2);
    }

    @Test
    void onlyTheOwnerCanReachTheSocket() throws IOException {
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(archive.folder().resolve("control"))))
                .isEqualTo("rwx------");
    }

    @Test
    void onlyTheOwnerCanReadTheStoreAndTheStaffIndex() throws IOException {
        archive.search().update();

        for (String name : new String[] {"tdb", "index/staff"}) {
            Path folder = archive.folder().resolve(name);
            assertThat(Files.getPosixFilePermissions(folder)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        }
    }

    @Test
    void theSocketOfAKilledServerIsPassedOver(@TempDir Path other) throws IOException {
        TestCommand.in(other).run("config", "units", "feet").succeeded();
        new SocketFile(other.resolve("accessio-data")).listen().close();

        assertThat(TestCommand.in(other).run("config", "units").succeeded()).contains("feet");
    }
}
