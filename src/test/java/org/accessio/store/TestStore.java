package org.accessio.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;

/** A store of numbered triples on a disk whose free space the test decides. */
final class TestStore implements AutoCloseable {
    private final Path folder;
    private volatile LongSupplier free = () -> Long.MAX_VALUE;
    private Store store;

    TestStore(Path folder) {
        this.folder = folder;
        open();
    }

    static Triple triple(int number) {
        return Triple.create(
                NodeFactory.createURI("urn:example:" + number),
                RDFS.Nodes.label,
                NodeFactory.createLiteralString("Invented text " + number));
    }

    static <T> CompletableFuture<T> onAnotherThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    Store get() {
        return store;
    }

    void leaveFree(LongSupplier bytes) {
        free = bytes;
    }

    /** Adds the triples from one number up to another, inside a transaction. */
    int add(int from, int to) {
        IntStream.range(from, to).forEach(number -> {
            store.registerGraph().add(triple(number));
            store.publicGraph().add(triple(number));
        });
        return to;
    }

    int save(int from, int to) {
        return store.write(() -> add(from, to), () -> {});
    }

    /** Whether both graphs hold exactly the triples below a number, term for term. */
    boolean holdsExactly(int count) {
        var expected = IntStream.range(0, count).mapToObj(TestStore::triple).toList();
        return store.read(() -> Stream.of(store.registerGraph(), store.publicGraph())
                .allMatch(graph -> graph.size() == count
                        && graph.find().toSet().containsAll(expected)
                        && expected.stream().allMatch(graph::contains)));
    }

    List<String> generations() throws IOException {
        try (Stream<Path> folders = Files.list(folder)) {
            return folders.map(it -> it.getFileName().toString()).sorted().toList();
        }
    }

    void open() {
        try {
            store = new Store(folder, new Disk(() -> free.getAsLong()), Duration.ofMillis(300));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void reopen() {
        close();
        open();
    }

    @Override
    public void close() {
        store.close();
    }
}
