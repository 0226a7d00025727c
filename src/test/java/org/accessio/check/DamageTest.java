package org.accessio.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.backup.Restore;
import org.accessio.register.RecordId;
import org.accessio.schema.RecordType;
import org.accessio.store.Damaged;
import org.accessio.store.Settings;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage never passes for emptiness: whatever happens to a file, a command answers rightly or refuses in words. */
class DamageTest {
    private static final int ACCESSIONS = 12;

    @TempDir
    static Path original;

    @TempDir
    Path directory;

    @BeforeAll
    static void fill() throws IOException {
        TestCommand command = TestCommand.in(original);
        Files.writeString(
                original.resolve("gifts.csv"),
                "Accession number,Title,Extent\n"
                        + IntStream.range(0, ACCESSIONS)
                                .mapToObj(it -> "A-" + it + ",Invented papers,2 m\n")
                                .collect(Collectors.joining()));
        command.run("import", "gifts.csv").succeeded();
        command.run("config", "publish-sources", "none").succeeded();
        command.run("user", "add", "ann", "--role", "admin").succeeded();
        command.run("backup").succeeded();
        command.run("check").succeeded();
    }

    private Path copy() throws IOException {
        Path data = directory.resolve("accessio-data");
        FileUtils.deleteDirectory(data.toFile());
        copy(original.resolve("accessio-data"), data);
        return data;
    }

    /** The store's files are mostly holes, which are left so. */
    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Path twin = to.resolve(from.relativize(file).toString());
                if (Files.isDirectory(file)) {
                    Files.createDirectories(twin);
                } else {
                    try (InputStream in = Files.newInputStream(file);
                            RandomAccessFile out = new RandomAccessFile(twin.toFile(), "rw")) {
                        out.write(in.readNBytes(1 << 20));
                        out.setLength(Files.size(file));
                    }
                }
            }
        }
    }

    private TestCommand.Result run(String... arguments) {
        return TestCommand.in(directory).run(arguments);
    }

    private static void assertRefusedInWords(TestCommand.Result result, String what) {
        assertThat(result.code()).as(what).isEqualTo(1);
        assertThat(result.err().strip()).as(what).hasLineCount(1).doesNotContain("Exception");
    }

    private static void cut(Path file, long length) throws IOException {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
            content.setLength(length);
        }
    }

    @Test
    void anIntactCopyIsSound() throws IOException {
        copy();
        assertThat(run("check").succeeded()).contains("Statements in the store");
    }

    @Test
    void everyKindOfFileIsDeletedEmptiedAndShortenedInTurn() throws IOException {
        Random random = new Random(16);
        Path data = copy();
        Map<String, List<Path>> kinds = new TreeMap<>();
        try (Stream<Path> files = Files.walk(data)) {
            files.filter(Files::isRegularFile)
                    .sorted()
                    .forEach(it -> kinds.computeIfAbsent(
                                    data.relativize(it).getName(0) + " "
                                            + (it.startsWith(data.resolve("index"))
                                                    ? ""
                                                    : it.getFileName()
                                                            .toString()
                                                            .replaceFirst("^[A-Z]+", "")),
                                    unused -> new ArrayList<>())
                            .add(it));
        }
        assertThat(kinds).hasSizeGreaterThan(20);
        for (List<Path> kind : kinds.values()) {
            for (String harm : List.of("deleted", "emptied", "shortened")) {
                Path file = kind.get(random.nextInt(kind.size()));
                copy();
                if (harm.equals("deleted")) {
                    Files.delete(file);
                } else {
                    cut(
                            file,
                            harm.equals("emptied")
                                    ? 0
                                    : random.nextLong(1 + Math.min(Files.size(file), 60_000) * 3 / 4));
                }
                String what = data.relativize(file) + " " + harm;

                TestCommand.Result report =
                        run("report", "holdings-by-location", "--search", "papers", "--format", "json");

                if (report.code() == 0) {
                    assertThat(new ObjectMapper()
                                    .readTree(report.out())
                                    .at("/totals/0/quantity")
                                    .asInt())
                            .as(what)
                            .isEqualTo(2 * ACCESSIONS);
                    assertThat(Files.readString(data.resolve(Settings.FILE)))
                            .as(what)
                            .contains("publish-sources=none");
                } else {
                    assertRefusedInWords(report, what);
                }
            }
        }
    }

    @Test
    void aMissingStoreIsRefusedByEveryCommandWhichNamesTheBackup() throws IOException {
        Path data = copy();
        run("backup").succeeded();
        FileUtils.deleteDirectory(data.resolve("tdb").toFile());

        for (String command : List.of("check", "backup", "compact", "config", "log", "serve --port 0", "user list")) {
            TestCommand.Result result = run(command.split(" ", -1));
            assertRefusedInWords(result, command);
            assertThat(result.err())
                    .contains(
                            "is missing",
                            "accessio restore " + data.toRealPath().resolve("backups/accessio-"));
        }
        assertThat(data.resolve("tdb")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "POS.bpt"})
    void aStoreOrAnIndexFromAnEarlierDayIsRefused(String part) throws IOException {
        Path data = copy();
        run("edit", "--set", "accessionTitle=Later").succeeded();
        copy(
                original.resolve("accessio-data/tdb/Data-0001").resolve(part),
                data.resolve("tdb/Data-0001").resolve(part));

        assertThat(run("check").err()).contains("older than the rest of its folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"imports/1.changes", "imports/1.json"})
    void anImportOfTheFirstFormatThatIsCutShortIsNamed(String name) throws IOException {
        Path data = directory.resolve("accessio-data");
        Restore.run(Path.of("src/test/resources/backups/format-1.zip"), data);
        cut(data.resolve(name), 12);

        TestCommand.Result result = run("import", "--list");

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).contains(name + " is cut short").doesNotContain("\tat ");
    }

    @Test
    void junkInTheJournalIsNamedAndLeft() throws IOException {
        Path journal = copy().resolve("tdb/Data-0001/journal.jrnl");
        Files.writeString(journal, "junk ".repeat(20));

        TestCommand.Result result = run("check");

        assertRefusedInWords(result, "junk");
        assertThat(result.err()).contains("journal.jrnl");
        assertThat(journal).hasSize(100);
    }

    @Test
    void aStoreThatWentWithItsStateAndIndexIsStillMissed() throws IOException {
        Path data = copy();
        for (String part : List.of("tdb", "tdb.state", "index")) {
            FileUtils.forceDelete(data.resolve(part).toFile());
        }

        assertThat(run("report", "holdings-by-location").err()).contains("is missing");
        assertThat(data.resolve("tdb")).doesNotExist();
    }

    @Test
    void aChangedLetterInTheStoreFailsTheCheckAndIsNeverBackedUp() throws IOException {
        Path terms = copy().resolve("tdb/Data-0001/nodes-data.obj");
        Files.writeString(
                terms, Files.readString(terms, ISO_8859_1).replace("Invented papers", "Invented capers"), ISO_8859_1);

        TestCommand.Result check = run("check");
        assertThat(check.out() + check.err()).contains("is damaged");
        assertRefusedInWords(run("backup"), "backup");
    }

    @ParameterizedTest
    @ValueSource(strings = {"OSP.dat", "SPO.idn", "GSPO.dat", "nodes.dat", "nodes-data.obj"})
    void aFileThatWasBlankedIsRefusedAndNeverBackedUp(String name) throws IOException {
        Path data = copy();
        Path file = data.resolve("tdb/Data-0001").resolve(name);
        long length = Files.size(file);
        cut(file, 0);
        cut(file, length);

        for (String command : List.of("report holdings-by-location", "backup", "compact")) {
            TestCommand.Result result = run(command.split(" ", -1));
            assertRefusedInWords(result, command);
            assertThat(result.err()).contains("is damaged");
        }
        assertThat(data.resolve("backups").toFile().list()).hasSize(1);
    }

    @Test
    void aCompactionDoesNotHideDamage() throws IOException {
        Path data = copy();
        try (Archive archive = Archive.open(data, Clock.systemUTC());
                RandomAccessFile index = new RandomAccessFile(
                        data.resolve("tdb/Data-0001/OSP.dat").toFile(), "rw")) {
            index.write(new byte[1 << 20]);

            assertThatThrownBy(archive.register().compactor()::compact).isInstanceOf(Damaged.class);
        }
        assertThat(data.resolve("tdb/Data-0001")).exists();
    }

    @Test
    void anAttachmentFromTheApiIsNeverServedCutShort() throws IOException {
        try (TestServer server = TestServer.start()) {
            RecordId id = server.archive()
                    .register()
                    .create("test", RecordType.ACCESSION, Samples.accession("A-1"))
                    .id();
            TestClient program = server.withToken(Role.ARCHIVIST);
            Reply added = program.upload(
                    "/api/" + id.path() + "/attachments",
                    "file",
                    "deed.txt",
                    "An invented deed".getBytes(UTF_8),
                    "_csrf",
                    "");
            assertThat(added.status()).isEqualTo(201);
            assertThat(program.get(added.header("Location")).body()).isEqualTo("An invented deed");

            cut(
                    new AttachmentFiles(server.folder())
                            .find(added.json().at("/0/sha256").asText())
                            .orElseThrow(),
                    5);

            Reply download = program.get(added.header("Location"));
            assertThat(download.status()).isEqualTo(500);
            assertThat(download.body()).contains("damaged");
        }
    }
}
