package org.accessio.web.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accessio.account.Role;
import org.accessio.backup.BackupFile;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationsPagesTest {
    private static final String PAGE = "/staff/admin/backups";

    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2025-03-01T09:00:00Z"));

    private final TestClient admin = SERVER.as(Role.ADMIN);

    @TempDir
    Path directory;

    @BeforeAll
    static void fill() {
        SERVER.archive().register().create("tester", RecordType.ACCESSION, Samples.accession("2025-1"));
    }

    @Test
    void anAdministratorMakesABackupSeesWhenAndDownloadsIt() throws IOException {
        Reply page = admin.post(PAGE).follow();
        Reply file = admin.get(page.html().expectFirst("a[download]").attr("href"));

        assertThat(page.html().expectFirst("#last-backup").text()).contains("2025");
        assertThat(file.header("Content-Disposition")).contains("attachment", "accessio-2025-03-01T090000Z");
        assertThat(BackupFile.verify(Files.write(directory.resolve("copy.zip"), file.bytes()))
                        .records())
                .isEqualTo(1);
        assertThat(admin.get(PAGE + "/..%2Faccounts.json").status()).isBetween(400, 404);
    }

    @Test
    void aFailedBackupStaysOnThePageAndInTheMetrics() throws IOException {
        Path blocked = directory.resolve("blocked");
        assertThat(SERVER.run("config", "backup-folder", "relative").err()).contains("full path");
        SERVER.run("config", "backup-folder", blocked.toString()).succeeded();
        Files.delete(blocked);
        Files.createFile(blocked);
        Reply refused = admin.post(PAGE);
        SERVER.run("config", "backup-folder", "").succeeded();

        assertThat(refused.status()).isEqualTo(422);
        assertThat(admin.get(PAGE).text()).contains("failed", "blocked");
        assertThat(admin.get("/metrics").body()).contains("accessio_backup_failing 1\n");
    }

    @Test
    void metricsAreForAdministratorsAndHoldNothingThatWasTyped() {
        SERVER.anonymous().get("/accessions/donorname");
        Reply metrics = SERVER.withToken(Role.ADMIN).get("/metrics");

        assertThat(metrics.header("Content-Type")).contains("text/plain", "0.0.4");
        assertThat(metrics.body())
                .contains("accessio_records{type=\"accessions\"} 1\n", "accessio_disk_full 0\n")
                .doesNotContain("donorname");
        assertThat(metrics.body().lines()).allMatch(it -> it.matches("# (HELP|TYPE) .+|[a-z_]+(\\{.+})? [\\d.E-]+"));
        assertThat(SERVER.withToken(Role.ARCHIVIST).get("/metrics").status()).isEqualTo(403);
        assertThat(SERVER.anonymous().get("/metrics").status()).isEqualTo(401);
    }
}
