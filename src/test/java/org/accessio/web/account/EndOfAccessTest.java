package org.accessio.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What ends a user's access, seen from their browser and their program, on the real pages and commands. */
class EndOfAccessTest {
    private static final String PASSWORD = "an invented password";
    private static final TestClock CLOCK = TestClock.at("2025-09-01T12:00:00Z");

    @AutoClose
    static final TestServer SERVER = TestServer.start(CLOCK);

    @TempDir
    Path folder;

    private static TestClient programOf(String name) {
        String token = SERVER.run("token", "create", name).out().strip();
        return SERVER.anonymous().withHeader("Authorization", "Bearer " + token);
    }

    private static List<Integer> statuses(TestClient... clients) {
        return Stream.of(clients).map(it -> it.get("/api/accessions").status()).toList();
    }

    @Test
    void disablingEndsTheSessionAndTheTokenForGood() {
        TestClient browser = SERVER.as("leaver", Role.ARCHIVIST);
        TestClient program = programOf("leaver");
        assertThat(statuses(browser, program)).containsOnly(200);

        SERVER.run("user", "disable", "leaver").succeeded();
        SERVER.run("user", "enable", "leaver").succeeded();

        assertThat(statuses(browser, program)).containsOnly(401);
    }

    @Test
    void aLockedOutAdministratorRecoversFromTheCommandLineWhichEndsOlderAccess() {
        TestClient browser = SERVER.as("head", Role.ADMIN);
        TestClient program = programOf("head");
        TestClient visitor = SERVER.anonymous();
        List<Integer> guesses = IntStream.range(0, 6)
                .mapToObj(n -> visitor.post("/sign-in", "username", "head", "password", "guess " + n)
                        .status())
                .toList();
        assertThat(guesses).endsWith(401, 429);
        assertThat(statuses(browser, program)).containsOnly(200);

        TestCommand.in(folder)
                .inside(SERVER.archive())
                .withInput(PASSWORD)
                .run("user", "password", "head", "--password-stdin")
                .succeeded();

        visitor.post("/sign-in", "username", "head", "password", PASSWORD);
        assertThat(statuses(browser, program, visitor)).containsExactly(401, 401, 200);
    }

    @Test
    void anAccessionTypedIntoAnExpiredSessionComesBackAndIsThenSaved() {
        SERVER.archive().accounts().add("slow", Role.ARCHIVIST, PASSWORD);
        TestClient clerk = SERVER.as("slow", Role.ARCHIVIST);
        Reply form = clerk.get("/staff/accessions/new");
        String title = "Carnets \"d’été\" <1>";
        CLOCK.advance(Duration.ofHours(3));

        Reply asked = clerk.submit(
                form,
                "#record",
                "accessionTitle",
                title,
                "source[0].sourceName",
                "Unknown",
                "dateOfMaterial",
                "1950",
                "extent[0].quantityAndUnitOfMeasure",
                "1 m",
                "event[0].eventDate",
                "2025-08-01");
        Reply mistyped = clerk.submit(asked, "main form", "_password", "not the password");
        Reply back = clerk.submit(mistyped, "main form", "_password", PASSWORD);

        assertThat(List.of(asked.status(), mistyped.status(), back.status())).containsExactly(401, 401, 200);
        assertThat(back.html().expectFirst("[name=accessionTitle]").val()).isEqualTo(title);
        assertThat(SERVER.archive().register().ids(RecordType.ACCESSION)).isEmpty();
        assertThat(clerk.submit(back, "#record").follow().text()).contains(title, "2025-001");
    }
}
