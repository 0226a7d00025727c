package org.accessio.account;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecurityLogTest {
    private final TestClock clock = TestClock.at("2026-03-01T12:00:00Z");

    @AutoClose
    final TestServer server = TestServer.start(clock);

    private List<String> logged() throws IOException {
        return new ObjectMapper()
                .readTree(server.run("log", "--format", "json").succeeded())
                .valueStream()
                .map(it -> it.get("user").asText() + " " + it.get("event").asText())
                .toList();
    }

    @Test
    void saysWhoDidWhatAndHoldsNoSecretOrDonor() throws IOException {
        server.archive().register().create("test", RecordType.ACCESSION, Samples.accession("A-1"));
        TestCommand shell = TestCommand.in(server.folder().resolveSibling("."))
                .inside(server.archive())
                .withVariable("SUDO_USER", "operator");
        shell.withInput("hushed password")
                .run("user", "add", "ann", "--role", "admin", "--password-stdin")
                .succeeded();
        shell.run("config", "mail-password", "hushed mail").succeeded();
        String token = shell.run("token", "create", "ann").succeeded().strip();
        shell.run("backup").succeeded();
        TestClient ann = server.anonymous();
        ann.post("/sign-in", "username", "hushed password", "password", "hushed");
        ann.post("/sign-in", "username", "ann", "password", "hushed guess");
        ann.post("/sign-in", "username", "ann", "password", "hushed password");
        ann.get("/staff/export/download?format=csv&q=Lighthouse");
        ann.get(ann.get("/staff/admin/backups")
                .html()
                .expectFirst("a[download]")
                .attr("href"));
        ann.post("/staff/admin/users", "name", "bo", "role", "reader");
        ann.post("/staff/admin/users/bo/role", "role", "assistant");
        ann.post("/staff/admin/erase/confirm", "words", "Invented Lighthouse Society");

        assertThat(logged())
                .containsExactly(
                        "command line (operator) user-added",
                        "command line (operator) setting-changed",
                        "command line (operator) token-created",
                        "command line (operator) backup-made",
                        " sign-in-failed",
                        "ann sign-in-failed",
                        "ann signed-in",
                        "ann exported",
                        "ann backup-downloaded",
                        "ann user-added",
                        "ann password-link-made",
                        "ann role-set",
                        "ann erased");
        assertThat(Files.readString(server.folder().resolve("security-log/0.jsonl")))
                .doesNotContain("hushed", "Lighthouse", token);
        assertThat(ann.get("/staff/admin/log?lang=fr").text()).contains("Échec de connexion", "127.0.0.1");
        assertThat(server.run("user", "list").out()).contains("2026-03-01T12:00:00Z");
    }

    @Test
    void isBoundedAndSurvivesATornLine(@TempDir Path folder) throws IOException {
        SecurityLog log = new SecurityLog(folder, clock, 200);
        IntStream.range(0, 50).forEach(it -> log.add("ann", "", SecurityLog.Event.EXPORTED, String.valueOf(it)));
        Files.writeString(folder.resolve("security-log/0.jsonl"), "{\"at\":");

        log.add("ann\nforged", "", SecurityLog.Event.ERASED, "last");

        assertThat(folder.resolve("security-log").toFile().list()).hasSize(10);
        assertThat(log.lines())
                .extracting(SecurityLog.Line::subject)
                .doesNotContain("0")
                .endsWith("47", "last");
    }

    @Test
    void aTokenExpiresAfterItsLastDayAndShowsItsLastUse() {
        server.run("user", "add", "robot", "--role", "reader").succeeded();
        TestClient program = bearing(server.run("token", "create", "robot", "--expires", "2026-03-02"));
        clock.advance(Duration.ofDays(1));
        assertThat(program.get("/api/accessions").status()).isEqualTo(200);
        clock.advance(Duration.ofDays(1));

        assertThat(program.get("/api/accessions").status()).isEqualTo(401);
        assertThat(server.run("token", "list").out()).contains("Last used 2026-03-02T12:00:00Z");
        assertThat(server.run("token", "create", "robot", "--expires", "2026-03-02")
                        .err())
                .contains("today or a later day");
    }

    @Test
    void aTokenForMetricsOpensNothingElse() {
        server.run("user", "add", "robot", "--role", "admin").succeeded();
        TestClient program = bearing(server.run("token", "create", "robot", "--scope", "metrics"));

        assertThat(program.get("/metrics").body()).contains("accessio_records");
        assertThat(Stream.of("/api/accessions", "/staff/admin/backups", "/staff/sparql")
                        .map(it -> program.get(it).status()))
                .containsOnly(403);
    }

    private TestClient bearing(TestCommand.Result created) {
        return server.anonymous()
                .withHeader("Authorization", "Bearer " + created.succeeded().strip());
    }
}
