package org.accessio.crash;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.accessio.app.Archive;
import org.accessio.backup.BackupFile;
import org.accessio.backup.Backups;
import org.accessio.crash.Ledger.State;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;

/** Compares a data folder with the ledger. */
final class Inspection {
    private static final String PREFIXES = """
            PREFIX caais: <https://w3id.org/accessio/caais#>
            PREFIX acc: <https://w3id.org/accessio/ns#>
            """;
    private static final String ACCESSIONS = """
            SELECT ?iri ?title ?version ?public (GROUP_CONCAT(?file) AS ?files) {
              ?iri a caais:Accession
              OPTIONAL { ?iri caais:accessionTitle ?title } OPTIONAL { ?iri acc:version ?version }
              OPTIONAL { ?iri acc:public ?public } OPTIONAL { ?iri acc:attachment/acc:sha256 ?sha256 }
              BIND (COALESCE(?sha256, "") AS ?file)
            } GROUP BY ?iri ?title ?version ?public
            """;

    private final Ledger ledger;
    private final Path directory;
    private final Map<String, String> addresses = new TreeMap<>();

    Inspection(Ledger ledger, Path directory) {
        this.ledger = ledger;
        this.directory = directory;
    }

    Map<String, String> addresses() {
        return addresses;
    }

    /** Asks a restarted server, and gives the number of unanswered changes that it had stored. */
    int ofServer(TestClient api) {
        Map<String, State> found = new TreeMap<>();
        addresses.clear();
        for (JsonNode row : select(api, "/staff/sparql", ACCESSIONS)) {
            String files = row.at("/files/value").asText();
            State state = new State(
                    row.at("/title/value").asText(),
                    row.at("/version/value").asLong(),
                    row.at("/public/value").asBoolean(),
                    files.isEmpty() ? Set.of() : Set.of(files.split(" ", -1)));
            assertThat(found.put(state.number(), state))
                    .as("a second %s", state)
                    .isNull();
            addresses.put(state.number(), row.at("/iri/value").asText());
        }
        int there = ledger.settle(found);

        assertThat(select(api, "/sparql", "SELECT ?title { ?any caais:accessionTitle ?title }"))
                .as("the public graph")
                .map(row -> row.at("/title/value").asText())
                .containsExactlyInAnyOrderElementsOf(found.values().stream()
                        .filter(State::isPublic)
                        .map(State::title)
                        .toList());
        assertThat(api.get("/api/accessions?q=unopened").json().path("total").asLong())
                .as("the search index")
                .isEqualTo(found.values().stream()
                        .filter(it -> it.title().endsWith("unopened"))
                        .count());
        assertThat(run("import", "--list").lines().filter(it -> it.contains("rows.csv")))
                .as("the list of imports")
                .hasSize(ledger.imports());
        run("check");
        return there;
    }

    /** With the server stopped: every earlier version is kept, every backup is whole, and the last one restores. */
    void ofFolder() throws IOException {
        List<Backups.Kept> backups;
        try (Archive archive = Archive.open(directory.resolve("accessio-data"), Clock.systemUTC())) {
            Register register = archive.register();
            assertThat(register.ids(RecordType.ACCESSION))
                    .map(register::get)
                    .map(it -> it.title().orElse("") + " " + it.version())
                    .containsExactlyInAnyOrderElementsOf(ledger.states().values().stream()
                            .map(it -> it.title() + " " + it.version())
                            .toList());
            assertThat(register.ids(RecordType.ACCESSION))
                    .allSatisfy(id -> assertThat(register.history().earlierVersions(id))
                            .map(StoredRecord::version)
                            .isEqualTo(LongStream.range(1, register.get(id).version())
                                    .boxed()
                                    .toList()));
            backups = new Backups(register, archive.folder()).kept();
        }
        assertThat(!backups.isEmpty() || !ledger.done().containsKey(Ledger.Kind.BACKUP))
                .as("an acknowledged backup is there")
                .isTrue();
        for (Backups.Kept backup : backups) {
            BackupFile.verify(backup.file());
        }
        if (!backups.isEmpty()) {
            run("restore", backups.getFirst().file().toString(), "--data", "restored");
            run("check", "--data", "restored");
        }
    }

    private String run(String... arguments) {
        return TestCommand.in(directory).run(arguments).succeeded();
    }

    private static List<JsonNode> select(TestClient api, String endpoint, String query) {
        Reply reply = api.send(
                "POST",
                endpoint,
                "application/sparql-query",
                PREFIXES + query,
                "Accept",
                "application/sparql-results+json");
        assertThat(reply.status()).as("%s", reply).isEqualTo(200);
        return reply.json().at("/results/bindings").valueStream().toList();
    }
}
