package org.accessio.store;

import static org.accessio.store.TestStore.onAnotherThread;
import static org.accessio.store.TestStore.triple;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.transaction.txn.ComponentId;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntryType;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    @TempDir
    Path folder;

    private TestStore store;

    @BeforeEach
    void open() {
        store = new TestStore(folder);
        store.save(0, 10);
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aRehearsalThatOverflowsEveryBufferLeavesTheTermsSound() {
        store.get().rehearse(() -> store.add(100_000, 104_000));
        assertThat(store.holdsExactly(10)).isTrue();
        store.save(10, 2000);
        store.reopen();

        assertThat(store.holdsExactly(2000)).isTrue();
    }

    @Test
    void stockJenaFindsEverythingInTheFolder() {
        store.close();
        DatasetGraph stock = DatabaseMgr.connectDatasetGraph(folder.toString());
        long found = stock.calculateRead(
                () -> Iter.count(stock.findNG(Node.ANY, Node.ANY, triple(0).getPredicate(), Node.ANY)));
        TDBInternal.expel(stock);
        store.open();

        assertThat(found).isEqualTo(10);
    }

    @Test
    void anOldReaderDoesNotHideWhatWasSavedSinceItBegan() {
        long seenByTheOldReader = store.get().read(() -> {
            onAnotherThread(() -> store.save(10, 3000)).join();
            return IntStream.range(10, 3000)
                    .filter(number -> store.get().registerGraph().contains(triple(number)))
                    .count();
        });

        assertThat(seenByTheOldReader).isZero();
        assertThat(store.holdsExactly(3000)).isTrue();
    }

    @Test
    void aStoreKilledHalfWayThroughAJournalEntryOpensWithoutThatSave() throws IOException {
        Path generation = folder.resolve("Data-0001");
        Path file = generation.resolve("journal.jrnl");
        store.close();
        Journal journal = Journal.create(Location.create(generation));
        // Read as a length, any four of these bytes would be junk.
        byte[] state = new byte[24];
        Arrays.fill(state, (byte) 0x7f);
        for (int entry = 0; entry < 4; entry++) {
            journal.write(JournalEntryType.REDO, ComponentId.allocLocal(), ByteBuffer.wrap(state));
        }
        journal.close();
        byte[] whole = Files.readAllBytes(file);

        for (int missing : new int[] {0, 1, 24, 30, 40, 64, whole.length - 3}) {
            Files.write(file, Arrays.copyOf(whole, whole.length - missing));
            store.open();
            assertThat(store.holdsExactly(10)).isTrue();
            store.close();
        }

        store.open();
        store.save(10, 20);
        assertThat(store.holdsExactly(20)).isTrue();
    }

    @Test
    void aFullDiskRefusesSavesAndNothingElseUntilThereIsRoom() {
        store.leaveFree(() -> 42 * Disk.MEGABYTE);

        assertThatThrownBy(() -> store.save(10, 11))
                .isInstanceOf(DiskFull.class)
                .hasMessageContaining("42.0 MB is free and Accessio needs 100.0 MB");
        assertThat(store.holdsExactly(10)).isTrue();

        store.leaveFree(() -> Disk.RESERVE);
        store.save(10, 11);
        assertThat(store.holdsExactly(11)).isTrue();
    }

    @Test
    void aDiskThatFillsDuringAnImportUndoesAllOfItEvenIfTheImportCarriesOn() {
        store.save(10, 3000);
        AtomicInteger looks = new AtomicInteger();
        store.leaveFree(() -> looks.incrementAndGet() == 20 ? 0 : Long.MAX_VALUE);

        assertThatThrownBy(() -> store.get().write(() -> refusedRows(3000, 8000), () -> {}))
                .isInstanceOf(DiskFull.class);

        assertThat(store.holdsExactly(3000)).isTrue();
        store.save(3000, 6000);
        store.reopen();
        assertThat(store.holdsExactly(6000)).isTrue();
    }

    @Test
    void aSaveThatNobodyWaitsForIsUndone() {
        assertThatThrownBy(() -> Store.unless(() -> true, () -> store.save(10, 11)))
                .isInstanceOf(CannotSaveNow.class);

        assertThat(store.holdsExactly(10)).isTrue();
    }

    @Test
    void aSnapshotLetsSavesGoOnAndDoesNotSeeThem() {
        boolean unchanged = store.get().snapshot(() -> () -> {
            onAnotherThread(() -> store.save(10, 20)).join();
            return store.holdsExactly(10);
        });

        assertThat(unchanged).isTrue();
        assertThat(store.holdsExactly(20)).isTrue();
    }

    private int refusedRows(int from, int to) {
        int refused = 0;
        for (int row = from; row < to; row++) {
            try {
                store.add(row, row + 1);
            } catch (CannotSaveNow e) {
                refused++;
            }
        }
        return refused;
    }

    @Test
    void aDryRunSeesWhatARealOneWould() throws IOException {
        for (int seed = 0; seed < 5; seed++) {
            int fixed = seed;
            Supplier<List<Set<Triple>>> work = () -> {
                Random random = new Random(fixed);
                List<Set<Triple>> seen = new ArrayList<>();
                for (int step = 0; step < 400; step++) {
                    Graph graph = random.nextBoolean()
                            ? store.get().registerGraph()
                            : store.get().publicGraph();
                    Triple one = Triple.create(
                            triple(random.nextInt(15)).getSubject(),
                            triple(0).getPredicate(),
                            random.nextBoolean()
                                    ? triple(random.nextInt(15)).getObject()
                                    : NodeFactory.createLiteralDT(
                                            random.nextBoolean() ? "2.5" : "2.50", XSDDatatype.XSDdecimal));
                    switch (random.nextInt(6)) {
                        case 0 -> graph.remove(one.getSubject(), Node.ANY, Node.ANY);
                        case 1 -> graph.delete(one);
                        default -> graph.add(one);
                    }
                    seen.add(graph.find(one.getSubject(), Node.ANY, Node.ANY).toSet());
                    seen.add(graph.find(Node.ANY, Node.ANY, one.getObject()).toSet());
                }
                return seen;
            };

            assertThat(store.get().rehearse(work)).isEqualTo(store.get().write(work, () -> {}));
        }
        assertThat(store.generations()).containsExactly("Data-0001");
    }
}
