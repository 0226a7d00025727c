package org.accessio.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.schema.RecordType;
import org.accessio.search.Search;
import org.accessio.store.Store;
import org.apache.commons.io.FileUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;

/** The CSV import, beside Jena's loader on the quads that the import made. It leaves the baselines' databases ready. */
final class Loading {
    private static final String READY = "ready";

    private Loading() {}

    /** Whether an earlier run left the register and the baselines' databases, all of them whole. */
    static boolean isKept(Trial trial) {
        return Files.exists(trial.folder().resolve(READY));
    }

    static void measure(Trial trial) throws IOException {
        Files.deleteIfExists(trial.folder().resolve(READY));
        FileUtils.cleanDirectory(trial.folder().toFile());
        new Generator(trial.size(), trial.seed()).writeTo(trial.folder());
        Program.accessio(trial, "config", "repository", "Invented archives", "--data", "data")
                .run();
        Program.Cost cost = Program.accessio(
                        trial,
                        "import",
                        "resources.csv",
                        "accessions.csv",
                        "deaccessions.csv",
                        "--strict",
                        "--data",
                        "data")
                .cost();
        double ours = cost.time();
        Streaming.reportHeap(trial, "CSV import", Results.time(ours));
        if (Files.notExists(trial.folder().resolve("data").resolve(Search.FOLDER))) {
            throw new IllegalStateException("The import left the search index for later, so its time is too short");
        }
        long quads = dump(trial);
        Program.Cost loader =
                Program.jena(trial, "tdb2.tdbloader", "--loc=all", "all.nq").cost();
        double theirs = loader.time();
        Answers.requireEqual("loaded quads", quads, quadsIn(trial.folder().resolve("all")));
        trial.results()
                .atMost(trial.size(), Results.text("CSV import (%,d quads)", quads), ours, "tdb2.tdbloader", theirs, 2);
        trial.results()
                .beside(
                        trial.size(),
                        "CSV import, processor time",
                        cost.processorTime(),
                        "tdb2.tdbloader",
                        loader.processorTime());
        trial.results()
                .growth(
                        trial.size(),
                        "CSV import",
                        ours,
                        1.2 * trial.size() / trial.results().firstSize());
        // As a default graph of its own, which is the case in which Fuseki is fastest.
        Program.jena(trial, "tdb2.tdbloader", "--loc=public", "public.nt").run();
        Files.delete(trial.folder().resolve("all.nq"));
        Files.writeString(trial.folder().resolve(READY), String.valueOf(ours));
    }

    /** One more value in every accession, with the indexes, beside the import that made the register. */
    static void measureEdit(Trial trial, Scratch scratch) throws IOException {
        double ours = Program.accessio(
                        trial,
                        "edit",
                        "--add",
                        "generalNote=Seen in the survey.",
                        "--data",
                        scratch.data().toString())
                .run();
        Streaming.reportHeap(trial, "Bulk edit", Results.time(ours));
        trial.results()
                .atMost(
                        trial.size(),
                        "Bulk edit of every accession",
                        ours,
                        "the import",
                        Double.parseDouble(Files.readString(trial.folder().resolve(READY))),
                        1);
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
            Map<Node, OutputStream> alone =
                    Map.of(Quad.defaultGraphNodeGenerated, register, Store.PUBLIC_GRAPH, published);
            return store.read(() -> graphs(store).entrySet().stream()
                    .mapToLong(it -> write(
                            it.getKey(),
                            it.getValue(),
                            all,
                            alone.getOrDefault(it.getKey(), OutputStream.nullOutputStream())))
                    .sum());
        }
    }

    /** Writes a graph as quads and as triples in one pass, and counts them. */
    private static long write(Node name, Graph graph, OutputStream quads, OutputStream triples) {
        StreamRDF named = StreamRDFLib.writer(quads);
        StreamRDF plain = StreamRDFLib.writer(triples);
        long count = 0;
        for (Iterator<Triple> statements = graph.find(); statements.hasNext(); count++) {
            Triple statement = statements.next();
            named.quad(Quad.create(name, statement));
            plain.triple(statement);
        }
        named.finish();
        plain.finish();
        return count;
    }

    private static Map<Node, Graph> graphs(Store store) {
        Map<Node, Graph> graphs = new LinkedHashMap<>();
        graphs.put(Quad.defaultGraphNodeGenerated, store.registerGraph());
        graphs.put(Store.PUBLIC_GRAPH, store.publicGraph());
        graphs.put(Store.HISTORY_GRAPH, store.historyGraph());
        return graphs;
    }

    private static long quadsIn(Path database) {
        DatasetGraph dataset = DatabaseMgr.connectDatasetGraph(database.toString());
        try {
            DatasetGraphTDB tables = TDBInternal.getDatasetGraphTDB(dataset);
            return dataset.calculateRead(
                    () -> tables.getTripleTable().getNodeTupleTable().size()
                            + tables.getQuadTable().getNodeTupleTable().size());
        } finally {
            TDBInternal.expel(dataset);
        }
    }
}
