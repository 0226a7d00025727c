package org.accessio.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.accessio.store.Disk;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Saves one record after another into the built jar, with no lull. {@code -Dgrowth.saves} chooses how many. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It measures with du")
class DiskGrowthIT {
    private static final int SAVES = Integer.getInteger("growth.saves", 300);
    private static final int SAVES_BETWEEN_LOOKS = 20;

    @TempDir
    Path directory;

    @Test
    void theStoreStaysWithinThreeTimesItsCompactedSizeAndHalfAGigabyte() {
        TestCommand command = TestCommand.in(directory);
        command.run("user", "add", "robot", "--role", "admin").succeeded();
        String token = command.run("token", "create", "robot").succeeded().strip();
        try (TestJar server = TestJar.start(directory, "serve", "--port", "0")) {
            TestClient api = new TestClient(server.address()).withHeader("Authorization", "Bearer " + token);
            long peak = 0;
            for (int number = 1; number <= SAVES; number++) {
                save(api, number);
                peak = number % SAVES_BETWEEN_LOOKS == 0 ? Math.max(peak, megabytesOnDisk()) : peak;
            }
            long atTheEnd = megabytesOnDisk();
            String metrics = api.get("/metrics").body();
            command.run("compact").succeeded();
            long compacted = megabytesOnDisk();
            System.out.printf(
                    "%d saves, %d compactions. At most %d MB, at the end %d MB, compacted %d MB.%n",
                    SAVES, figure(metrics, "accessio_compactions_total"), peak, atTheEnd, compacted);

            assertThat(figure(metrics, "accessio_compactions_total")).isPositive();
            assertThat(figure(metrics, "accessio_records{type=\"accessions\"}")).isEqualTo(SAVES);
            assertThat(atTheEnd).isLessThan(3 * compacted + 500);
        }
    }

    private static void save(TestClient api, int number) {
        String json = Workload.accession("G-" + number).replaceFirst("\\{", "{\"public\": true, ");
        Reply reply;
        do {
            reply = api.json("POST", "/api/accessions", json);
        } while (reply.status() == 503);
        assertThat(reply.status()).as("%s", reply).isEqualTo(201);
    }

    private static long figure(String metrics, String name) {
        return Pattern.compile("(?m)^" + Pattern.quote(name) + " (\\d+)$")
                .matcher(metrics)
                .results()
                .mapToLong(it -> Long.parseLong(it.group(1)))
                .findFirst()
                .orElseThrow();
    }

    /** The files are sparse, so their lengths say little. */
    private long megabytesOnDisk() {
        try (TestJar du =
                TestJar.start(new ProcessBuilder("du", "-sk", "accessio-data/tdb").directory(directory.toFile()))) {
            return Long.parseLong(du.awaitEnd().out().replaceFirst("(?s)\\s.*", "")) * 1024 / Disk.MEGABYTE;
        }
    }
}
