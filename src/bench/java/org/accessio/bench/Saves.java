package org.accessio.bench;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.accessio.app.Archive;
import org.accessio.store.Store;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/** Saving one new public accession over HTTP, beside a bare TDB2 commit of the quads that the save added. */
final class Saves {
    private static final int WARM_UP = 100;
    private static final int MEASURED = 50;
    private static final AtomicLong SERIAL = new AtomicLong();

    /** One save, and how long it took in milliseconds. */
    record Save(String iri, double took) {}

    private Saves() {}

    static String save(Client staff) {
        String accession = """
                {"identifier": [{"identifierType": "Accession number", "identifierValue": "B-%d"}],
                 "accessionTitle": "Invented ferry company ledgers", "acquisitionMethod": "Donation",
                 "source": [{"sourceName": "Invented ferry company", "sourceRole": "Creator"}],
                 "dateOfMaterial": "1921-1964",
                 "extent": [{"extentType": "Extent received", "quantityAndUnitOfMeasure": "1.2 m"}],
                 "event": [{"eventType": "Physical transfer", "eventDate": "2024-03-05"}], "public": true}
                """;
        return Client.json(staff.post("/api/accessions", Results.text(accession, SERIAL.incrementAndGet())))
                .path("iri")
                .asText();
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
    static void compare(Trial trial, List<Save> saves) {
        DatasetGraph bare =
                DatabaseMgr.connectDatasetGraph(trial.folder().resolve("all").toString());
        try {
            List<Double> commits = quadsOf(trial, saves).stream()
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

    /** In every graph, the subjects that belong to a record hold its id. */
    private static Collection<List<Quad>> quadsOf(Trial trial, List<Save> saves) {
        Map<String, List<Quad>> byId = new LinkedHashMap<>();
        saves.forEach(save -> byId.put(idIn(save.iri()), new ArrayList<>()));
        try (Archive archive = Archive.open(trial.folder().resolve("data"), Clock.systemUTC())) {
            Store store = archive.register().store();
            return store.read(() -> {
                Loading.graphs(store)
                        .forEach((name, graph) -> graph.find().forEach(triple -> {
                            List<Quad> quads = byId.get(idIn(triple.getSubject().toString()));
                            if (quads != null) {
                                quads.add(Quad.create(name, triple));
                            }
                        }));
                return byId.values();
            });
        }
    }

    private static String idIn(String iri) {
        int fragment = iri.indexOf('#');
        return iri.substring(
                iri.lastIndexOf('/') + 1, Math.max(iri.lastIndexOf('/') + 1, fragment < 0 ? iri.length() : fragment));
    }
}
