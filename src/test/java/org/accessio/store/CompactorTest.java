package org.accessio.store;

import static org.accessio.store.TestStore.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompactorTest {
    private static final Duration LULL = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    private TestStore store;
    private Compactor compactor;
    private int saved;

    @BeforeEach
    void open() {
        store = new TestStore(folder);
        compactor = store.get().compactor();
        saved = store.save(0, 1000);
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aReaderKeepsItsGenerationUntilItEnds() throws IOException {
        DatasetGraph view = store.get().publicView();

        Txn.executeRead(view, () -> {
            onAnotherThread(() -> {
                        compactor.compact();
                        return store.save(1000, 1001);
                    })
                    .join();
            assertThat(store.holdsExactly(1000)).isTrue();
            assertThat(folder.resolve("Data-0001")).exists();
        });

        assertThat(store.generations()).containsExactly("Data-0002");
        assertThat(Txn.calculateRead(view, () -> view.getDefaultGraph().size())).isEqualTo(1001);
        store.reopen();
        assertThat(store.holdsExactly(1001)).isTrue();
    }

    @Test
    void aCompactionIsLeftUndoneWhileThereIsLittleWasteOrTheServerIsStopping() {
        assertThat(compactor.compactIfDue(LULL, () -> false)).isFalse();
        while (compactor.size() < 30 * Disk.MEGABYTE) {
            saved = store.save(saved, saved + 100);
        }
        store.leaveFree(() -> Disk.RESERVE);

        assertThat(compactor.compactIfDue(LULL, () -> true)).isFalse();
        assertThat(compactor.completed()).isZero();

        store.leaveFree(() -> 120 * Disk.MEGABYTE - compactor.size());
        saved = store.save(saved, saved + 1);

        assertThat(compactor.completed())
                .as("a save on a full disk makes room for itself")
                .isOne();
        assertThat(compactor.size()).isLessThan(5 * Disk.MEGABYTE);
        assertThat(store.holdsExactly(saved)).isTrue();
    }

    @Test
    void onADiskThatIsShortOfRoomASaveWaitsAndIsThenToldToRetry() {
        CompletableFuture<Boolean> copying = new CompletableFuture<>();
        CompletableFuture<Long> resume = new CompletableFuture<>();
        AtomicInteger looks = new AtomicInteger();
        store.leaveFree(
                () -> looks.incrementAndGet() == 2 && copying.complete(true) ? resume.join() : 2 * Disk.RESERVE);
        var compaction = onAnotherThread(() -> {
            compactor.compact();
            return true;
        });
        copying.join();

        assertThat(store.holdsExactly(1000)).isTrue();
        assertThatThrownBy(() -> store.save(1000, 1001)).hasMessageContaining("being compacted");

        resume.complete(Long.MAX_VALUE);
        compaction.join();
        store.save(1000, 1001);
        assertThat(store.holdsExactly(1001)).isTrue();
    }

    @Test
    void whatIsSavedDeletedAndUndoneDuringTheCopyIsSoAfterIt() throws IOException {
        Thread compacting = Thread.currentThread();
        AtomicInteger looks = new AtomicInteger();
        store.leaveFree(() -> {
            if (Thread.currentThread().equals(compacting) && looks.incrementAndGet() == 3) {
                onAnotherThread(() -> store.save(1000, 1500)).join();
                onAnotherThread(() -> store.get()
                                .write(
                                        () -> {
                                            IntStream.range(900, 1500)
                                                    .mapToObj(TestStore::triple)
                                                    .forEach(it -> {
                                                        store.get()
                                                                .registerGraph()
                                                                .remove(it.getSubject(), Node.ANY, Node.ANY);
                                                        store.get()
                                                                .publicGraph()
                                                                .delete(it);
                                                    });
                                            return store.add(900, 950);
                                        },
                                        () -> {}))
                        .join();
                assertThat(onAnotherThread(() -> Store.unless(() -> true, () -> store.save(950, 960))))
                        .failsWithin(LULL);
            }
            return Long.MAX_VALUE;
        });

        compactor.compact();

        assertThat(store.generations()).containsExactly("Data-0002");
        store.reopen();
        assertThat(store.holdsExactly(950)).isTrue();
    }

    @Test
    void aWriterWhoNeverPausesLosesNothingThroughThreeCompactions() {
        var compactions = onAnotherThread(() -> {
            IntStream.range(0, 3).forEach(unused -> compactor.compact());
            return true;
        });
        while (!compactions.isDone()) {
            saved = store.save(saved, saved + 7);
        }

        assertThat(compactions.join()).isTrue();
        store.reopen();
        assertThat(store.holdsExactly(saved)).isTrue();
    }

    @Test
    void aCompactionThatRunsOutOfSpaceLeavesTheStoreAsItWas() throws IOException {
        AtomicInteger looks = new AtomicInteger();
        store.leaveFree(() -> looks.incrementAndGet() == 4 ? 0 : Long.MAX_VALUE);

        assertThatThrownBy(compactor::compact).isInstanceOf(DiskFull.class);

        assertThat(store.generations()).containsExactly("Data-0001");
        store.save(1000, 1001);
        assertThat(store.holdsExactly(1001)).isTrue();
    }

    @Test
    void whatAKilledCompactionLeftIsRemovedAtTheNextStart() throws IOException {
        compactor.compact();
        store.close();
        for (String leftover : List.of("Data-0001", "Data-0003", "next", "gone-1")) {
            PathUtils.touch(Files.createDirectory(folder.resolve(leftover)).resolve("SPO.dat"));
        }
        Files.createFile(folder.resolve("Data-0003/unfinished"));

        store.open();

        assertThat(store.generations()).containsExactly("Data-0002");
        assertThat(store.holdsExactly(1000)).isTrue();
    }
}
