package org.accessio.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.accessio.app.Archive;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Caais;
import org.accessio.schema.RecordType;
import org.accessio.store.DataFolder;
import org.accessio.store.Store;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestCommand;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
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
            assertThat(command.run("report", "restrictions", "--format", "csv").succeeded())
                    .contains("2040-12-31", "2050-12-31");
            assertThat(command.run("report", "valuations", "--format", "csv").succeeded())
                    .contains("48500");
            assertThat(command.run("config", "repository").succeeded()).contains("Port Merrow");
            assertThat(archive.accounts().signIn("demo", "an invented password", "127.0.0.1"))
                    .isPresent();
        }
    }

    @Test
    void everyPublishedIriKeepsItsMeaningAndAMigrationThatIsCutShortRunsAgain(@TempDir Path directory)
            throws IOException {
        Path data = directory.resolve("data");
        DatasetGraph released = DatasetGraphFactory.create();
        try (FileSystem zip = FileSystems.newFileSystem(BACKUP);
                DataFolder folder = DataFolder.hold(data);
                Store store = Store.open(folder)) {
            for (String file : List.of("local.ttl", "settings.properties", "imports/1.json", "imports/1.changes")) {
                Files.createDirectories(data.resolve(file).getParent());
                Files.write(data.resolve(file), Files.readAllBytes(zip.getPath(file)));
            }
            RDFParser.fromString(Files.readString(zip.getPath("register.nq")), Lang.NQUADS)
                    .parse(released);
            store.write(
                    () -> {
                        released.getDefaultGraph().find().forEach(store.registerGraph()::add);
                        released.getGraph(NodeFactory.createURI("urn:accessio:history"))
                                .find()
                                .forEach(store.historyGraph()::add);
                        return true;
                    },
                    () -> {});
            folder.markVersion(1);
            assertThatThrownBy(() ->
                            Upgrade.run(folder, store, TestClock.at("2026-12-22T10:00:00Z"), List.of((same, place) -> {
                                Upgrade.MIGRATIONS.getFirst().apply(same, place);
                                throw new IllegalStateException("killed before the commit");
                            })))
                    .hasMessageContaining("killed");
            Upgrade.run(folder, store, TestClock.at("2026-12-22T11:00:00Z"));
            folder.markVersion(1); // Killed after the commit, before the new version was noted.
        }

        try (Archive archive = Archive.open(data, Clock.systemUTC())) {
            Register register = archive.register();
            List<Triple> published = released.getGraph(NodeFactory.createURI("urn:accessio:public"))
                    .find()
                    .filterKeep(it -> it.getPredicate().getURI().startsWith(Caais.NS))
                    .toList();
            assertThat(published).hasSizeGreaterThan(300);
            register.reading(
                    () -> assertThat(published).allMatch(register.store().publicGraph()::contains));
            assertThat(register.ids()).hasSize(46);
            assertThat(new ChangeSets(register).all())
                    .singleElement()
                    .extracting(ChangeSet::subjects)
                    .isEqualTo(List.of("invented.csv"));
            assertThat(data.resolve("backups")).isDirectoryContaining("glob:**/format-1-*.zip");
        }
    }
}
