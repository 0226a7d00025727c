package org.accessio.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.accessio.app.Archive;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.reminder.RecentAnniversaries;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoRegisterTest {
    private static Archive archive;
    private static Register register;

    @BeforeAll
    static void fill(@TempDir Path folder) throws IOException {
        archive = Archive.open(folder, Clock.systemUTC());
        register = archive.register();
        DemoRegister.fill(register);
        DemoExtras.add(register, folder);
    }

    @AfterAll
    static void close() {
        archive.close();
    }

    @Test
    void everyRecordConformsAndSaysThatItIsInvented() {
        assertThat(records()).hasSize(46).allSatisfy(record -> {
            assertThat(register.brokenRules(record)).isEmpty();
            assertThat(record.content().texts(Keys.GENERAL_NOTE)).anyMatch(it -> it.matches(".*(Invented|fictive).*"));
        });
    }

    @Test
    void aboutHalfArePublic() {
        assertThat(records())
                .filteredOn(it -> register.publication().find(it.id()).isPresent())
                .hasSizeBetween(20, 27);
    }

    @Test
    void onlyTheRecordsMeantToNeedAttentionDo() {
        assertThat(records())
                .filteredOn(it -> !register.attention(it).isEmpty())
                .extracting(it -> it.number().orElseThrow())
                .containsExactlyInAnyOrder("1987-6a", "2026-001");
    }

    @Test
    void thereIsAReminderAnAttachmentAndALocalFieldToSee() {
        assertThat(new RecentAnniversaries(register).list())
                .extracting(it -> register.get(it.accession()).number().orElseThrow())
                .contains("1987-6a");
        assertThat(records())
                .anyMatch(
                        it -> it.content().has(Keys.ATTACHMENT) && it.content().has("freezerBatch"));
    }

    @Test
    void fillingAgainAddsNothing() {
        DemoRegister.fill(register);
        assertThat(records()).hasSize(46);
    }

    private static List<StoredRecord> records() {
        return Arrays.stream(RecordType.values())
                .flatMap(type -> register.ids(type).stream())
                .map(register::get)
                .toList();
    }
}
