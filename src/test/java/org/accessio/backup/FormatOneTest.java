package org.accessio.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.accessio.app.Archive;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A backup that release 0.1.0 made of the demo's invented records, with one import, attachment and local field added.
 * Archives hold files like it. Never make it again: if this test fails, write a migration.
 */
class FormatOneTest {
    private static final Path BACKUP =
            Path.of("src/test/resources/backups/format-1.zip").toAbsolutePath();

    @Test
    void aBackupOfTheFirstFormatRestoresWhole(@TempDir Path directory) {
        TestCommand.in(directory).run("restore", BACKUP.toString()).succeeded();

        try (Archive archive = Archive.open(directory.resolve("accessio-data"), Clock.systemUTC())) {
            TestCommand command = TestCommand.in(directory).inside(archive);
            assertThat(command.run("check").succeeded()).contains("Records: 46 checked", "Attachments: 3 checked");
            assertThat(command.run("import", "--list").succeeded()).contains("invented.csv");
            JsonNode report = RecordJson.parse(
                    command.run("report", "deaccessions", "--format", "json").succeeded());
            assertThat(report.path("totals").valueStream())
                    .map(it ->
                            it.path("quantity").asText() + " " + it.path("unit").asText())
                    .containsExactlyInAnyOrder("4.9596 m", "2 box", "900 photograph");

            Register register = archive.register();
            StoredRecord imported = register.get(register.resolve(List.of(RecordType.ACCESSION), "1901-001"));
            assertThat(imported.iri()).startsWith("https://archives.example.org/accessions/");
            assertThat(imported.content().text("freezerBatch")).contains("B-7");
            assertThat(register.history().earlierVersions(imported.id())).hasSize(1);
            assertThat(register.history().deletions()).hasSize(1);
            assertThat(command.run("config", "repository").succeeded()).contains("Port Merrow");
            assertThat(archive.accounts().signIn("demo", "an invented password", "127.0.0.1"))
                    .isPresent();
        }
    }
}
