package org.accessio.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.demo.DemoRegister;
import org.accessio.register.RecordId;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.store.DataFolder;
import org.accessio.store.Store;
import org.accessio.testing.Samples;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestCommand.Result;
import org.accessio.text.Refusal;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.collections4.SetUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoreTest {
    private static final String AWKWARD = "Cafe\u0301 \"日本\" \\u0041 \uD83D\uDCE6 \uFFFD <b>\n\tnext\u2028line";

    @TempDir
    static Path original;

    private static Path backup;
    private static Set<Quad> quads;
    private static String token;
    private static String deed;

    @TempDir
    Path directory;

    @BeforeAll
    static void backUpARegisterThatHasOneOfEverything() throws IOException {
        Files.writeString(original.resolve("old.csv"), "Accession number,Title\n1901-1,Invented logbooks\n");
        try (Archive archive = Archive.open(original.resolve("data"), Clock.systemUTC())) {
            DemoRegister.fill(archive.register());
            Entry awkward = Samples.accession("007", "2.50 m", "2024-03-05").with("generalNote", AWKWARD);
            RecordId id = archive.register()
                    .create("tester", RecordType.ACCESSION, awkward)
                    .id();
            deed = Attached.to(id, "An invented deed".getBytes(UTF_8), archive.register(), archive.folder());
            archive.accounts().add("head", Role.ADMIN);
            token = archive.accounts().tokens().create("head", "");
            Files.writeString(archive.folder().resolve("local.ttl"), "# Our own shapes\n");
            Path fonts = Files.createDirectory(archive.folder().resolve("fonts"));
            Files.writeString(fonts.resolve("Our Font.TTF"), "Not a real font");
            TestCommand command = TestCommand.in(original).inside(archive);
            command.run("import", "old.csv").succeeded();
            command.run("backup", "all.zip").succeeded();
            quads = quadsOf(archive.register().store());
        }
        backup = original.resolve("all.zip");
    }

    /** Leaves out what tells indexes and mirrors to start again. */
    private static Set<Quad> quadsOf(Store store) {
        return store.read(() -> Iter.iter(store.quads())
                .filter(it -> !it.getPredicate().getURI().matches("urn:accessio:(epoch|commit|publishedUnder)"))
                .toSet());
    }

    private Result restore(Path file) {
        return TestCommand.in(directory).run("restore", file.toString(), "--data", "new");
    }

    private Path altered(IOConsumer<FileSystem> change) throws IOException {
        Path copy = Files.copy(backup, Files.createTempDirectory(directory, "").resolve("altered.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            change.accept(zip);
        }
        return copy;
    }

    private static void replace(Path file, String from, String to) throws IOException {
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private void assertRefused(Path file, String reason) {
        Result result = restore(file);
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains(reason);
        assertThat(directory.resolve("new")).doesNotExist();
    }

    @Test
    void everyStatementAndFileComesBack() {
        assertThat(restore(backup).succeeded()).contains("1 attachment");

        Path restored = directory.resolve("new");
        for (String name : List.of(
                "accounts.json",
                "settings.properties",
                "local.ttl",
                "fonts/Our Font.TTF",
                "imports/id.key",
                "attachments/" + deed.substring(0, 2) + "/" + deed)) {
            assertThat(restored.resolve(name)).hasSameBinaryContentAs(original.resolve("data/" + name));
        }
        try (Archive archive = Archive.open(restored, Clock.systemUTC())) {
            assertThat(SetUtils.disjunction(quadsOf(archive.register().store()), quads))
                    .isEmpty();
            assertThat(archive.accounts().tokens().userOf(token)).isPresent();
            TestCommand.in(directory).inside(archive).run("check").succeeded();
        }
    }

    @Test
    void aChangedMissingOrAddedFileIsRefusedBeforeAnythingIsWritten() throws IOException {
        assertRefused(altered(zip -> replace(zip.getPath("register.nq"), "logbooks", "lugbooks")), "register.nq");
        assertRefused(altered(zip -> Files.delete(zip.getPath("accounts.json"))), "accounts.json");
        assertRefused(altered(zip -> Files.writeString(zip.getPath("imports/2.json"), "{}")), "imports/2.json");
        assertRefused(altered(zip -> Files.delete(zip.getPath("manifest.json"))), "not an Accessio backup");
    }

    @Test
    void aFileThatIsNoPartOfADataFolderIsRefusedEvenIfTheManifestListsIt() throws IOException {
        Path file = altered(zip -> {
            Files.move(zip.getPath("local.ttl"), zip.getPath("format-version"));
            replace(zip.getPath("manifest.json"), "local.ttl", "format-version");
        });

        assertRefused(file, "format-version");
        assertThat(List.of(
                        "../accounts.json",
                        "/accounts.json",
                        "imports/../x",
                        "imports/..",
                        "fonts/../a.ttf",
                        "imports/a\\..\\b"))
                .noneMatch(Parts::isKnown);
    }

    @Test
    void aFileThatIsCutShortOrAbsentIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(backup);

        assertRefused(Files.write(directory.resolve("cut.zip"), Arrays.copyOf(whole, whole.length - 30)), "cut short");
        assertRefused(Files.createFile(directory.resolve("empty.zip")), "not an Accessio backup");
        assertRefused(directory.resolve("absent.zip"), "no file");
    }

    @Test
    void aFlippedBitIsRefusedUnlessItChangesNoContent() throws IOException {
        Manifest expected = BackupFile.verify(backup);
        Random random = new Random(6);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = Files.readAllBytes(backup);
            // Half of the trials go to the manifest and the ZIP's directory, which are at the end.
            bytes[bytes.length - 1 - random.nextInt(trial % 2 == 0 ? bytes.length : 1500)] ^= (byte) (1 << (trial % 7));
            try {
                assertThat(BackupFile.verify(Files.write(directory.resolve("flipped.zip"), bytes)))
                        .isEqualTo(expected);
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void aNewerBackupIsRefused() throws IOException {
        assertRefused(
                altered(zip -> Files.writeString(zip.getPath("manifest.json"), "{\"formatVersion\": 99}")),
                "format version 99");
    }

    @Test
    void aFolderThatHoldsAnythingIsLeftAlone() throws IOException {
        Path notes = Files.writeString(
                Files.createDirectory(directory.resolve("new")).resolve("notes.txt"), "Mine");

        assertThat(restore(backup).err()).contains("never replaces data");
        assertThat(directory.resolve("new").toFile().listFiles()).containsExactly(notes.toFile());
    }

    @Test
    void anInterruptedRestoreCannotBeOpenedAndCanBeRunAgain() throws IOException {
        Path half = Files.createDirectory(directory.resolve("new"));
        Files.createFile(half.resolve(DataFolder.RESTORING));
        Files.writeString(half.resolve("accounts.json"), "{\"form");

        assertThat(TestCommand.in(directory).run("check", "--data", "new").err())
                .contains("interrupted");
        restore(backup).succeeded();
        assertThat(half.resolve("accounts.json")).hasSameBinaryContentAs(original.resolve("data/accounts.json"));
    }

    @Test
    void aDatasetThatCannotBeLoadedLeavesNoRegisterBehind() throws IOException {
        Path file = altered(zip -> {
            Path dataset = zip.getPath("register.nq");
            String before = DigestUtils.sha256Hex(Files.readAllBytes(dataset));
            replace(dataset, "logbooks\"", "logbooks'");
            replace(zip.getPath("manifest.json"), before, DigestUtils.sha256Hex(Files.readAllBytes(dataset)));
        });

        assertThat(restore(file).err()).contains("damaged");
        assertThat(directory.resolve("new").toFile().list()).containsExactly(DataFolder.LOCK_FILE);
    }
}
