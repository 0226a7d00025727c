package org.accessio.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Good backups are never pushed out by bad ones, and an administrator hears when they fail. */
class TrustTest {
    private final TestClock clock = TestClock.at("2026-03-01T12:00:00Z");

    @AutoClose
    final TestServer server = TestServer.start(clock);

    private final Register register = server.archive().register();
    private final Backups backups = new Backups(register, server.folder());

    private Path nextDay() {
        clock.advance(Duration.ofDays(1));
        return backups.add(() -> false).file();
    }

    private String alarms() {
        return server.as(Role.ADMIN).get("/staff").html().select(".alarm").text();
    }

    private String metrics() {
        return server.withToken(Role.ADMIN).get("/metrics").body();
    }

    @Test
    void aSuddenFallKeepsTheOlderBackupsUntilItIsAccepted() {
        register.settings().set(BackupSettings.KEEP, "1");
        List<StoredRecord> records = IntStream.range(0, 8)
                .mapToObj(it -> register.create("test", RecordType.ACCESSION, Samples.accession("A-" + it)))
                .toList();
        Path good = nextDay();
        register.change("test", batch -> records.subList(2, 8).forEach(it -> batch.delete(it.id(), 1, "Test")));

        nextDay();
        Path latest = nextDay();

        assertThat(backups.kept()).extracting(Backups.Kept::file).containsExactly(latest, good);
        assertThat(alarms()).contains("from 8 records to 2");
        assertThat(metrics()).contains("accessio_backup_records_fell 1");
        assertThat(server.as(Role.ARCHIVIST).get("/staff").html().select(".alarm"))
                .isEmpty();

        TestClient admin = server.as(Role.ADMIN);
        admin.submit(admin.get("/staff/admin/backups"), "#fall").follow();
        nextDay();
        assertThat(good).doesNotExist();
        assertThat(alarms()).isEmpty();
    }

    @Test
    void theNewestMadeAreKeptWhenTheClockIsSetBack() {
        register.settings().set(BackupSettings.KEEP, "2");
        nextDay();
        nextDay();
        clock.advance(Duration.ofDays(-400));

        Path yesterday = nextDay();
        Path today = nextDay();

        assertThat(backups.kept()).extracting(Backups.Kept::file).containsExactly(today, yesterday);
    }

    @Test
    void aStaleOrFailingBackupShowsOnTheHomePageAndInTheMetrics() throws IOException {
        nextDay();
        clock.advance(Duration.ofDays(3));
        assertThat(alarms()).contains("over two days");
        assertThat(metrics()).contains("accessio_backup_stale 1");

        FileUtils.deleteDirectory(backups.folder().toFile());
        Files.writeString(backups.folder(), "in the way");
        assertThat(server.run("backup").code()).isEqualTo(1);

        assertThat(alarms()).contains("The last backup failed");
        assertThat(metrics()).contains("accessio_backup_failing 1");
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedAndThePageSaysHowToRestore() {
        assertThat(server.run(
                                "config",
                                "backup-folder",
                                server.folder().resolve("lock/inside").toString())
                        .err())
                .contains("cannot write there");
        Path made = nextDay();
        assertThat(server.as(Role.ADMIN)
                        .get("/staff/admin/backups")
                        .html()
                        .select("#restoring")
                        .text())
                .contains("accessio restore " + made);
    }

    @ParameterizedTest
    @ValueSource(strings = {"attachments", "accounts.json"})
    void aLossOfFilesKeepsTheOlderBackupsAndReplacesNone(String lost) throws IOException {
        register.settings().set(BackupSettings.KEEP, "1");
        server.archive().accounts().add("ann", Role.ADMIN);
        Attached.to(
                register.create("test", RecordType.ACCESSION, Samples.accession("A-1"))
                        .id(),
                new byte[] {1},
                register,
                server.folder());
        Path good = nextDay();
        long bytes = Files.size(good);
        FileUtils.forceDelete(server.folder().resolve(lost).toFile());

        assertThat(server.run("backup", good.toString()).err()).contains("has lost since");
        nextDay();
        Path latest = nextDay();

        assertThat(backups.kept()).extracting(Backups.Kept::file).containsExactly(latest, good);
        assertThat(good).hasSize(bytes);
        assertThat(alarms()).contains("went missing between two backups");

        backups.acceptFall();
        Path accepted = nextDay();
        assertThat(backups.kept()).extracting(Backups.Kept::file).containsExactly(accepted);
    }
}
