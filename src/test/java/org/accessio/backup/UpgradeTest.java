package org.accessio.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.accessio.backup.Upgrade.Migration;
import org.accessio.store.DataFolder;
import org.accessio.store.Store;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestCommand;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradeTest {
    private static final Clock CLOCK = TestClock.at("2025-03-01T09:00:00Z");

    @TempDir
    Path directory;

    private static Migration adding(String label) {
        return (store, folder) -> store.registerGraph()
                .add(Triple.create(
                        NodeFactory.createURI("urn:example:a"),
                        RDFS.Nodes.label,
                        NodeFactory.createLiteralString(label)));
    }

    @Test
    void everyFormatBeforeThisOneHasAMigration() {
        assertThat(Upgrade.MIGRATIONS).hasSize(DataFolder.FORMAT_VERSION - 1);
    }

    @Test
    void anOlderFolderIsBackedUpAsItIsAndMigratedOneWholeStepAtATime() throws IOException {
        Migration failing = (store, folder) -> {
            adding("half").apply(store, folder);
            throw new IllegalStateException("A failure that this test provokes");
        };
        try (DataFolder folder = DataFolder.hold(directory);
                Store store = Store.open(folder)) {
            folder.markVersion(1);
            assertThatThrownBy(() -> Upgrade.run(folder, store, CLOCK, List.of(adding("two"), failing)))
                    .isInstanceOf(IllegalStateException.class);

            Manifest before = BackupFile.verify(directory.resolve("backups/format-1-2025-03-01T090000Z.zip"));
            assertThat(before.formatVersion()).isEqualTo(1);
            assertThat(before.quads()).isZero();
            assertThat(DataFolder.versionOf(directory)).isEqualTo(2);
            assertThat(store.read(store.registerGraph()::size)).isEqualTo(1);
        }
    }

    @Test
    void nothingIsMigratedWithoutABackup() throws IOException {
        try (DataFolder folder = DataFolder.hold(directory);
                Store store = Store.open(folder)) {
            folder.markVersion(1);
            Files.createFile(directory.resolve("backups"));

            assertThatThrownBy(() -> Upgrade.run(folder, store, CLOCK, List.of(adding("two"))))
                    .hasMessageContaining("cannot write");
            assertThat(DataFolder.versionOf(directory)).isEqualTo(1);
            assertThat(store.read(store.registerGraph()::isEmpty)).isTrue();
        }
    }

    @Test
    void aNewerFolderIsRefusedUntouched() throws IOException {
        Files.writeString(directory.resolve("format-version"), "99\n");

        assertThat(TestCommand.in(directory).run("check", "--data", ".").err()).contains("format version 99");
        assertThat(directory.toFile().list()).containsExactly("format-version");
    }
}
