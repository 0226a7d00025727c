package org.accessio.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.schema.RecordType;
import org.accessio.store.Store;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/** The CSV import, beside Jena's loader on the quads that the import made. It leaves the baselines' databases ready. */
final class Loading {
    private Loading() {}

    static void measure(Trial trial) throws IOException {
        double ours = Program.accessio(
                        trial,
                        "import",
                        "resources.csv",
                        "accessions.csv",
                        "deaccessions.csv",
                        "--strict",
                        "--data",
                        "data")
                .run();
        long quads = dump(trial);
        double theirs =
                Program.jena(trial, "tdb2.tdbloader", "--loc=all", "all.nq").run();
        Answers.requireEqual(
                "loaded quads", quads, reading(trial.folder().resolve("all"), all -> Iter.count(all.find())));
        trial.results()
                .atMost(
                        trial.size(),
                        Results.text("CSV import (%,d quads)", quads),
                        ours,
                        "tdb2.tdbloader",
                        theirs,
                        1.5);
        trial.results()
                .growth(
                        trial.size(),
                        "CSV import",
                        ours,
                        1.2 * trial.size() / trial.results().firstSize());
        // As a default graph of its own, which is the case in which Fuseki is fastest.
        Program.jena(trial, "tdb2.tdbloader", "--loc=public", "public.nt").run();
    }

    private static long dump(Trial trial) throws IOException {
        try (Archive archive = Archive.open(trial.folder().resolve("data"), Clock.systemUTC());
                OutputStream all = Files.newOutputStream(trial.folder().resolve("all.nq"));
                OutputStream register = Files.newOutputStream(trial.folder().resolve("register.nt"));
                OutputStream published = Files.newOutputStream(trial.folder().resolve("public.nt"))) {
            Answers.requireEqual(
                    "imported records",
                    List.of(trial.size(), trial.size() / 4, trial.size() / 5),
                    Stream.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.DEACCESSION)
                            .map(type -> archive.register().ids(type).size())
                            .toList());
            Store store = archive.register().store();
            var count = new AtomicLong();
            return store.read(() -> {
                graphs(store)
                        .forEach((name, graph) ->
                                RDFDataMgr.writeQuads(all, graph.find().mapWith(triple -> {
                                    count.incrementAndGet();
                                    return Quad.create(name, triple);
                                })));
                RDFDataMgr.writeTriples(register, store.registerGraph().find());
                RDFDataMgr.writeTriples(published, store.publicGraph().find());
                return count.get();
            });
        }
    }

    static Map<Node, Graph> graphs(Store store) {
        Map<Node, Graph> graphs = new LinkedHashMap<>();
        graphs.put(Quad.defaultGraphNodeGenerated, store.registerGraph());
        graphs.put(Store.PUBLIC_GRAPH, store.publicGraph());
        graphs.put(Store.HISTORY_GRAPH, store.historyGraph());
        return graphs;
    }

    private static <T> T reading(Path database, Function<DatasetGraph, T> work) {
        DatasetGraph dataset = DatabaseMgr.connectDatasetGraph(database.toString());
        try {
            return dataset.calculateRead(() -> work.apply(dataset));
        } finally {
            TDBInternal.expel(dataset);
        }
    }
}
