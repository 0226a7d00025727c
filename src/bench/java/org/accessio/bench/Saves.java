package org.accessio.bench;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.register.Register;
import org.accessio.store.Store;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/** Saving one new public accession over HTTP, beside a bare TDB2 commit of the quads that the save added. */
final class Saves {
    private static final int WARM_UP = 100;
    private static final int MEASURED = 50;
    private static final int RUNS_AFTER_A_SAVE = 20;
    private static final AtomicLong SERIAL = new AtomicLong();

    /** One save, and how long it took in milliseconds. */
    record Save(String iri, double took) {}

    private Saves() {}

    static String save(Client staff) {
        String accession = """
                {"identifier": [{"identifierType": "Accession number", "identifierValue": "B-%s"}],
                 "accessionTitle": "Invented ferry company ledgers", "acquisitionMethod": "Donation",
                 "source": [{"sourceName": "Invented ferry company", "sourceRole": "Creator"}],
                 "dateOfMaterial": "1921-1964",
                 "extent": [{"extentType": "Extent received", "quantityAndUnitOfMeasure": "1.2 m"}],
                 "event": [{"eventType": "Physical transfer", "eventDate": "2024-03-05"}], "public": true}
                """.formatted(SERIAL.incrementAndGet());
        return Client.json(staff.post("/api/accessions", accession)).path("iri").asText();
    }

    /**
     * Times work that each time follows a save, so that the server has to forget the answers that it keeps. The save is
     * of a private resource, which is in no report. The runs are few, since many saves would set off a compaction.
     */
    static Timings eachAfterASave(Client staff, Runnable work) {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < RUNS_AFTER_A_SAVE + RUNS_AFTER_A_SAVE / 2; i++) {
            savePrivately(staff);
            times.add(Timings.of(work));
        }
        return new Timings(times.subList(RUNS_AFTER_A_SAVE / 2, times.size()));
    }

    static List<Save> measure(Client staff) {
        List<Save> saves = new ArrayList<>();
        for (int i = 0; i < WARM_UP + MEASURED; i++) {
            long start = System.nanoTime();
            String iri = save(staff);
            saves.add(new Save(iri, (System.nanoTime() - start) / 1e6));
        }
        return saves;
    }

    /** Runs once the server has stopped, since only one process may open its store. */
    static void compare(Trial trial, Scratch scratch, List<Save> saves) throws IOException {
        DatasetGraph bare =
                DatabaseMgr.connectDatasetGraph(Scratch.copy(trial, "all").toString());
        try {
            List<Double> commits = quadsOf(scratch, saves).stream()
                    .map(quads -> Timings.of(() -> bare.executeWrite(() -> quads.forEach(bare::add))))
                    .toList();
            double ours = median(saves.stream().map(Save::took).toList());
            trial.results().atMost(trial.size(), "Saving one record", ours, "bare TDB2 commit", median(commits), 2);
        } finally {
            TDBInternal.expel(bare);
        }
    }

    private static double median(List<Double> times) {
        return new Timings(times.subList(WARM_UP, times.size())).median();
    }

    /** A record's statements in the register and the public graph, and its line in the journal. */
    private static List<List<Quad>> quadsOf(Scratch scratch, List<Save> saves) {
        try (Archive archive = Archive.open(scratch.data(), Clock.systemUTC())) {
            Register register = archive.register();
            return register.read(() -> {
                Map<String, List<Quad>> journal = new HashMap<>();
                register.store()
                        .historyGraph()
                        .find()
                        .forEach(it -> journal.computeIfAbsent(
                                        it.getSubject().toString().replaceFirst(".*/", ""), id -> new ArrayList<>())
                                .add(Quad.create(Store.HISTORY_GRAPH, it)));
                return saves.stream()
                        .map(save -> register.baseUrl().idOf(save.iri()).orElseThrow())
                        .map(id -> Stream.of(
                                        in(Quad.defaultGraphNodeGenerated, register.triples(id)),
                                        in(
                                                Store.PUBLIC_GRAPH,
                                                register.publication().triples(id)),
                                        journal.get(id.id()))
                                .flatMap(List::stream)
                                .toList())
                        .toList();
            });
        }
    }

    private static List<Quad> in(Node graph, Set<Triple> triples) {
        return triples.stream().map(it -> Quad.create(graph, it)).toList();
    }

    static void savePrivately(Client staff) {
        staff.post("/api/resources", """
                    {"referenceCode": "B-%s", "title": "Invented ferry company fonds"}
                    """.formatted(SERIAL.incrementAndGet()));
    }
}
