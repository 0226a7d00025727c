package org.accessio.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.testing.Samples;
import org.accessio.testing.TestRegister;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexUpkeepTest {
    @AutoClose
    static final TestRegister FIXTURE = new TestRegister();

    private static final Register REGISTER = FIXTURE.get();
    private static final Path STAFF_INDEX =
            FIXTURE.folder().resolve(Search.FOLDER).resolve("staff");

    private Search search = new Search(REGISTER, FIXTURE.folder());

    @AfterEach
    void everyIndexAgreesWithTheRegister() {
        try (Search open = search) {
            assertThat(open.verify()).isEmpty();
        }
    }

    @Test
    void anIndexLeftBehindByACrashCatchesUp(@TempDir Path earlier) throws IOException {
        StoredRecord renamed = accession("C1", "Cormorant");
        StoredRecord deleted = accession("C2", "Cormorant");
        stop();
        PathUtils.copyDirectory(STAFF_INDEX, earlier);
        start();
        StoredRecord added = accession("C3", "Cormorant");
        REGISTER.change("ann", batch -> {
            batch.amend(renamed.id(), "", it -> it.with("accessionTitle", "Curlew"));
            batch.delete(deleted.id(), 1, "Entered twice");
        });
        stop();
        PathUtils.cleanDirectory(STAFF_INDEX);
        PathUtils.copyDirectory(earlier, STAFF_INDEX);
        start();

        assertThat(found(Audience.STAFF, "cormorant")).containsExactly(added.id());
        assertThat(found(Audience.STAFF, "curlew")).containsExactly(renamed.id());
    }

    @Test
    void twoThreadsBetweenThemIndexEachRecordOnce() throws IOException {
        try (TestRegister large = new TestRegister();
                Search own = new Search(large.get(), large.folder())) {
            large.get()
                    .change(
                            "ann",
                            batch -> IntStream.range(0, 520)
                                    .forEach(it -> batch.create(
                                            RecordType.AGENT,
                                            Entry.of("name", "Invented society " + it),
                                            Saving.PLAIN)));

            own.update();

            assertThat(own.as(Audience.STAFF).backlog()).isZero();
            assertThat(own.as(Audience.STAFF)
                            .ids(Selection.ALL.of(RecordType.AGENT).matching("society")))
                    .containsExactlyInAnyOrderElementsOf(large.get().ids());
        }
    }

    @Test
    void aDamagedIndexIsBuiltAgain() throws IOException {
        StoredRecord record = accession("D1", "Dunlin");
        stop();
        try (Stream<Path> files = Files.list(STAFF_INDEX)) {
            for (Path file : files.filter(it -> it.toString().endsWith(".cfs")).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, bytes);
            }
        }
        start();

        assertThat(found(Audience.STAFF, "dunlin")).containsExactly(record.id());
    }

    @Test
    void searchingGoesOnWhenTheIndexCannotBeWritten(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve(Search.FOLDER), "in the way of the index");
        StoredRecord record = accession("M1", "Murre");
        try (Search cramped = new Search(REGISTER, folder)) {
            cramped.update();

            for (Audience audience : List.of(Audience.STAFF, Audience.READER)) {
                assertThat(cramped.as(audience).ids(Selection.ALL.matching("murre")))
                        .containsExactly(record.id());
            }
        }
    }

    @Test
    void verifyingNamesALostRecordAndRebuildingBringsItBack() throws IOException {
        StoredRecord record = accession("L1", "Loon");
        stop();
        IndexFiles files = IndexFiles.open(STAFF_INDEX);
        files.replace(record.id(), Optional.empty());
        files.commit(files.committedPosition().orElseThrow(), files.committedBasis());
        files.abandon();
        start();

        assertThat(search.verify())
                .singleElement()
                .asString()
                .contains("index/staff", record.id().path());
        search.rebuild();
        assertThat(found(Audience.STAFF, "loon")).containsExactly(record.id());
    }

    @Test
    void eachSaverFindsTheirOwnRecordWhileOthersSaveSearchAndCatchUp() throws Exception {
        List<Callable<Boolean>> work = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            String number = "T" + i + "x";
            work.add(() -> {
                RecordId saved = accession(number, "Tern").id();
                search.catchUp(Audience.READER);
                return found(Audience.STAFF, number).equals(List.of(saved));
            });
        }
        try (ExecutorService threads = Executors.newFixedThreadPool(6)) {
            for (Future<Boolean> foundAtOnce : threads.invokeAll(work)) {
                assertThat(foundAtOnce.get()).isTrue();
            }
        }
    }

    @Test
    void countsFollowASaveAtOnce() {
        Selection eiders = Selection.ALL.matching("eider");
        accession("E1", "Eider");
        int before = search.as(Audience.STAFF)
                .facets(eiders)
                .get(Facet.YEAR)
                .getFirst()
                .count();
        accession("E2", "Eider");

        assertThat(before).isEqualTo(1);
        assertThat(search.as(Audience.STAFF)
                        .facets(eiders)
                        .get(Facet.YEAR)
                        .getFirst()
                        .count())
                .isEqualTo(2);
    }

    @Test
    void aDeaccessionAndItsRecordFollowEachOther() {
        StoredRecord record = accession("H1", "Heron");
        Entry whole = Samples.deaccession(record.iri(), "2025-01-01").with("deaccessionScope", "Whole");
        search.update();
        StoredRecord removal = REGISTER.create("ann", RecordType.DEACCESSION, whole);
        Selection gone = Selection.ALL.in(WorkList.WHOLLY_DEACCESSIONED);
        assertThat(search.as(Audience.STAFF).ids(gone)).containsExactly(record.id());

        REGISTER.change("ann", batch -> batch.amend(record.id(), "", it -> it.with("accessionTitle", "Egret")));
        assertThat(found(Audience.STAFF, "egret")).containsExactly(record.id(), removal.id());

        REGISTER.change("ann", batch -> batch.delete(removal.id(), 1, "A mistake"));
        assertThat(search.as(Audience.STAFF).ids(gone)).isEmpty();
    }

    @Test
    void aLocalFieldIsSearchedByStaffAndNotByThePublic() throws IOException {
        search.update();
        Files.writeString(FIXTURE.folder().resolve(Schema.LOCAL_FILE), """
                @prefix caais: <https://w3id.org/accessio/caais#> .
                @prefix local: <https://example.org/local#> .
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
                local:Accession a sh:NodeShape ; sh:targetClass caais:Accession ;
                    sh:property [ sh:path local:courier ; sh:name "Courier" ; sh:datatype xsd:string ; sh:maxCount 1 ] .
                """);
        REGISTER.upkeep().reloadShapes();
        Entry content =
                Samples.accession("K1").with("courier", "Kittiwake Express").with("public", "true");
        StoredRecord record = REGISTER.create("ann", RecordType.ACCESSION, content);

        assertThat(found(Audience.STAFF, "kittiwake")).containsExactly(record.id());
        assertThat(found(Audience.PUBLIC, "k1")).containsExactly(record.id());
        assertThat(found(Audience.PUBLIC, "kittiwake")).isEmpty();
    }

    private void stop() {
        search.update();
        search.close();
    }

    private void start() {
        search = new Search(REGISTER, FIXTURE.folder());
    }

    private List<RecordId> found(Audience audience, String words) {
        return search.as(audience).ids(Selection.ALL.matching(words));
    }

    private static StoredRecord accession(String number, String title) {
        return REGISTER.create(
                "ann", RecordType.ACCESSION, Samples.accession(number).with("accessionTitle", title));
    }
}
