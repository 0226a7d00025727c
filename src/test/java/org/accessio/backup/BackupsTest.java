package org.accessio.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.accessio.agent.Erasure;
import org.accessio.app.Archive;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClock;
import org.accessio.text.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    private static final int LARGE = 1_500_000;

    private final TestClock clock = TestClock.at("2025-03-01T09:00:00Z");

    @TempDir
    Path directory;

    private Archive archive;
    private Register register;
    private Backups backups;
    private DailyBackup daily;
    private RecordId accession;

    @BeforeEach
    void open() {
        archive = Archive.open(directory.resolve("data"), clock);
        register = archive.register();
        backups = new Backups(register, archive.folder());
        daily = new DailyBackup(register, backups);
        accession = register.create("tester", RecordType.ACCESSION, Samples.accession("2025-1"))
                .id();
    }

    @AfterEach
    void close() {
        archive.close();
    }

    private List<String> times() {
        return backups.kept().stream().map(it -> it.made().toString()).toList();
    }

    /** A backup asks whether to give up at its start and after each megabyte. This acts at the first megabyte. */
    private static BooleanSupplier halfWay(Runnable meanwhile) {
        AtomicInteger asked = new AtomicInteger();
        return () -> {
            if (asked.incrementAndGet() == 2) {
                CompletableFuture.runAsync(meanwhile, task -> new Thread(task).start())
                        .join();
            }
            return false;
        };
    }

    private String attach(byte[] content) {
        return Attached.to(accession, content, register, archive.folder());
    }

    @Test
    void eachDayGetsOneBackupAndOnlyTheLatestDaysAreKept() throws IOException {
        register.settings().set(BackupSettings.KEEP, "2");
        daily.runIfDue();
        Path ofAnotherRegister = Files.createFile(backups.folder().resolve("accessio-2020-01-01T000000Z-000000.zip"));
        clock.advance(Duration.ofHours(1));
        daily.runIfDue();
        assertThat(times()).containsExactly("2025-03-01T09:00:00Z");

        clock.advance(Duration.ofDays(30));
        daily.runIfDue();
        clock.advance(Duration.ofHours(1));
        daily.runNow();
        assertThat(times()).containsExactly("2025-03-31T11:00:00Z", "2025-03-31T10:00:00Z", "2025-03-01T09:00:00Z");

        clock.advance(Duration.ofDays(1));
        daily.runIfDue();
        assertThat(times()).containsExactly("2025-04-01T11:00:00Z", "2025-03-31T11:00:00Z", "2025-03-31T10:00:00Z");
        assertThat(ofAnotherRegister).exists();

        register.settings().set(BackupSettings.DAILY, "off");
        clock.advance(Duration.ofDays(1));
        daily.runIfDue();
        assertThat(backups.lastSuccess().orElseThrow()).hasToString("2025-04-01T11:00:00Z");
    }

    @Test
    void aRestoredCopyAtTheSamePathNeitherCountsNorDeletesTheOriginalsBackups() throws IOException {
        register.settings().set(BackupSettings.FOLDER, directory.resolve("all").toString());
        register.settings().set(BackupSettings.KEEP, "1");
        Path original = daily.runNow().file();
        archive.close();
        Files.move(directory.resolve("data"), directory.resolve("other-machine"));
        Restore.run(original, directory.resolve("data"));
        archive = Archive.open(directory.resolve("data"), clock);
        backups = new Backups(archive.register(), archive.folder());
        assertThat(times()).isEmpty();

        clock.advance(Duration.ofDays(1));
        new DailyBackup(archive.register(), backups).runIfDue();
        assertThat(times()).containsExactly("2025-03-02T09:00:00Z");
        assertThat(original).exists();
    }

    @Test
    void aFailureIsRememberedAndTriedAgainAnHourLater() throws IOException {
        Path blocked = Files.createFile(directory.resolve("elsewhere"));
        register.settings().set(BackupSettings.FOLDER, blocked.toString());
        assertThatThrownBy(daily::runIfDue).isInstanceOf(Refusal.class);
        assertThat(daily.failure().orElseThrow().reason().english()).contains("elsewhere");

        Files.delete(blocked);
        daily.runIfDue();
        assertThat(backups.lastSuccess()).isEmpty();

        clock.advance(Duration.ofHours(1));
        daily.runIfDue();
        assertThat(daily.failure()).isEmpty();
        assertThat(backups.kept().getFirst().file()).hasParent(blocked);
    }

    @Test
    void savesAndACompactionGoOnDuringABackupThatDoesNotSeeThem() {
        attach(new byte[LARGE]);

        Written written = backups.add(halfWay(() -> {
            register.create("tester", RecordType.ACCESSION, Samples.accession("2025-2"));
            attach("A later deed".getBytes(UTF_8));
            register.compactor().compact();
        }));

        assertThat(register.ids(RecordType.ACCESSION)).hasSize(2);
        assertThat(written.manifest().records()).isEqualTo(1);
        assertThat(written.manifest().attachments()).isEqualTo(1);
        assertThat(written.warning()).isEmpty();
    }

    @Test
    void anErasureThatDeletesAttachmentsMakesABackupStartAgainWithoutThem() {
        Set<String> files = Set.of(attach(new byte[LARGE]), attach(new byte[LARGE + 1]));

        Written written = backups.add(halfWay(() -> {
            new Erasure(register, List.of("Lighthouse Society")).run("tester", Set.of(), files);
            files.forEach(new AttachmentFiles(archive.folder())::delete);
        }));

        assertThat(written.manifest().attachments()).isZero();
        assertThat(written.warning()).isEmpty();
    }

    @Test
    void aDamagedAttachmentIsReportedAndDoesNotStopTheBackup() throws IOException {
        AttachmentFiles files = new AttachmentFiles(archive.folder());
        Files.writeString(files.find(attach("One".getBytes(UTF_8))).orElseThrow(), "Rot");
        files.delete(attach("Two".getBytes(UTF_8)));

        assertThat(daily.runNow().lostAttachments()).isEqualTo(2);
    }

    @Test
    void whatACrashLeftOfAnUploadOrABackupIsClearedAway() throws IOException {
        attach(new byte[1]);
        Path upload = Files.createFile(archive.folder().resolve("attachments/.upload-1"));
        Written first = daily.runNow();
        Path draft =
                Files.createFile(backups.folder().resolve("." + first.file().getFileName() + ".partial"));
        clock.advance(Duration.ofHours(1));
        daily.runNow();
        archive.close();
        archive = Archive.open(directory.resolve("data"), clock);

        assertThat(first.manifest().attachments()).isEqualTo(1);
        assertThat(List.of(upload, draft)).noneMatch(Files::exists);
    }

    @Test
    void aBackupThatGivesUpLeavesNothingAndDeletesNothing() throws IOException {
        register.settings().set(BackupSettings.KEEP, "1");
        Path yesterday = daily.runNow().file();
        clock.advance(Duration.ofDays(1));
        daily.stop();

        assertThatThrownBy(daily::runIfDue).hasMessageContaining("stopping");
        try (Stream<Path> files = Files.list(backups.folder())) {
            assertThat(files).containsExactly(yesterday);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions")
    void aBackupIsPrivateAndReplacesNothingButAnotherBackup() throws IOException {
        Path file = directory.resolve("latest.zip");
        backups.writeTo(file);
        backups.writeTo(file);
        Path letter = Files.writeString(directory.resolve("letter.txt"), "Dear");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThatThrownBy(() -> backups.writeTo(letter)).hasMessageContaining("not a backup");
        assertThatThrownBy(() -> backups.writeTo(directory.resolve("no/such.zip")))
                .hasMessageContaining("could not be written");
        assertThat(letter).hasContent("Dear");
    }
}
