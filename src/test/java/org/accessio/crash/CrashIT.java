package org.accessio.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.accessio.crash.Ledger.Kind;
import org.accessio.store.DataFolder;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestJar;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills the built jar in the middle of its work, starts it again, and compares what it holds with what it had
 * acknowledged. {@code -Dcrash.rounds} and {@code -Dcrash.seed} choose a longer or another run. The seed fixes each
 * client's choices and when the kill comes; how the threads interleave differs from run to run.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sends SIGKILL and SIGTERM")
class CrashIT {
    private static final int ROUNDS = Integer.getInteger("crash.rounds", 3);
    private static final long SEED = Long.getLong("crash.seed", 1);
    // Checking takes longer as a register grows.
    private static final int ROUNDS_PER_FOLDER = 10;
    private static final int MOST_ANSWERS = 30;
    private static final int LONGEST_DELAY_MS = 200;

    private final Random random = new Random(SEED);
    private final Map<Kind, Integer> acknowledged = new TreeMap<>();
    private final Map<Kind, Integer> cutShort = new TreeMap<>();
    private int storedUnanswered;
    private Duration lastStart = Duration.ZERO;

    @TempDir
    Path root;

    @Test
    void whatWasAcknowledgedSurvivesAndTheRestIsWhollyThereOrWhollyAbsent() throws Exception {
        for (int first = 1; first <= ROUNDS; first += ROUNDS_PER_FOLDER) {
            int last = Math.min(ROUNDS, first + ROUNDS_PER_FOLDER - 1);
            Path directory = Files.createDirectory(root.resolve("from-" + first));
            useOneFolder(directory, first, last);
            FileUtils.deleteDirectory(directory.toFile());
            System.out.printf(
                    "Seed %d, %d rounds. Acknowledged: %s. Cut short: %s, of which stored: %d.%n",
                    SEED, last, acknowledged, cutShort, storedUnanswered);
        }
        assertThat(acknowledged).isNotEmpty();
        assertThat(cutShort).isNotEmpty();
    }

    @Test
    void aMigrationThatIsKilledRunsAgainAndEndsTheSame() throws Exception {
        String whole = migrated(restored("whole"));
        int unfinished = 0;
        int kills = Math.max(1, ROUNDS / 10);
        for (int kill = 0; kill < kills; kill++) {
            Path directory = restored("killed-" + kill);
            File backups = directory.resolve("accessio-data/backups").toFile();
            try (TestJar opening = TestJar.start(directory, "check")) {
                while (opening.process().isAlive() && !backups.exists()) {
                    Thread.sleep(5);
                }
                Thread.sleep(random.nextInt(1500));
                opening.process().destroyForcibly().waitFor();
            }
            unfinished += DataFolder.versionOf(directory.resolve("accessio-data")) == 1 ? 1 : 0;

            assertThat(migrated(directory)).isEqualTo(whole);
        }
        System.out.printf("Seed %d. Of %d kills of a migration, %d left it unfinished.%n", SEED, kills, unfinished);
    }

    private Path restored(String name) throws IOException {
        Path directory = Files.createDirectory(root.resolve(name));
        TestCommand.in(directory)
                .run(
                        "restore",
                        Path.of("src/test/resources/backups/format-1.zip")
                                .toAbsolutePath()
                                .toString())
                .succeeded();
        return directory;
    }

    private static String migrated(Path directory) {
        TestCommand command = TestCommand.in(directory);
        return command.run("check").succeeded()
                + command.run("changes").succeeded()
                + command.run("report", "accessions").succeeded();
    }

    private void useOneFolder(Path directory, int first, int last) throws IOException, InterruptedException {
        TestCommand.in(directory).run("user", "add", "robot", "--role", "admin").succeeded();
        String token = TestCommand.in(directory)
                .run("token", "create", "robot")
                .succeeded()
                .strip();
        Ledger ledger = new Ledger();
        Inspection inspection = new Inspection(ledger, directory);
        // One more round ends with SIGTERM, after which nothing unanswered may have been stored.
        for (int round = first; round <= last + 1; round++) {
            if (round > first && random.nextInt(10) == 0) {
                killWhileRecovering(directory);
            }
            long launched = System.nanoTime();
            try (TestJar server = serve(directory)) {
                TestClient api = new TestClient(server.address()).withHeader("Authorization", "Bearer " + token);
                lastStart = Duration.ofNanos(System.nanoTime() - launched);
                storedUnanswered += inspection.ofServer(api);
                Workload workload = new Workload(ledger, api, directory, round);
                workload.start(random, inspection.addresses());
                workload.awaitAnswers(1 + random.nextInt(MOST_ANSWERS));
                Thread.sleep(random.nextInt(LONGEST_DELAY_MS));
                if (round <= last) {
                    workload.endWith(() -> server.process().destroyForcibly());
                    ledger.unanswered().forEach(kind -> cutShort.merge(kind, 1, Integer::sum));
                } else {
                    workload.endWith(server::stop);
                }
                assertThat(server.awaitEnd().err()).doesNotContain("ERROR", "Exception");
            }
        }
        inspection.ofFolder();
        ledger.done().forEach((kind, count) -> acknowledged.merge(kind, count, Integer::sum));
    }

    /** The first part of a start only loads classes. */
    private void killWhileRecovering(Path directory) throws InterruptedException {
        try (TestJar server = serve(directory)) {
            Thread.sleep((long) (lastStart.toMillis() * random.nextDouble(0.3, 1)));
            server.process().destroyForcibly();
        }
    }

    private static TestJar serve(Path directory) {
        return TestJar.start(directory, "serve", "--port", "0");
    }
}
