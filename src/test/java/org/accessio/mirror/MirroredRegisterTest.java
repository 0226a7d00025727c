package org.accessio.mirror;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.accessio.register.BaseUrl;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestRegister;
import org.accessio.testing.TestServer;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MirroredRegisterTest {
    @AutoClose
    private final OtherStore other = new OtherStore();

    @AutoClose
    private final TestRegister first = new TestRegister();

    private final Register register = first.get();

    @Test
    void followsSavesTermsWithdrawalsOutagesAndANewBaseUrl() {
        StoredRecord kept = publish(register, Samples.accession("2024-001"));
        register.settings().set(MirrorSettings.URL, other.update().toString());
        try (var job = new ContinuousMirror(register, first.folder(), Optional.empty())) {
            assertMirroredAfter(job);
            other.updates.clear();

            StoredRecord added = register.batch(
                    "test",
                    it -> it.create(
                            RecordType.ACCESSION,
                            Samples.accession("2024-002", "3 boxes", "2024-05-06")
                                    .with("acquisitionMethod", "Found in the attic")
                                    .with("public", "true"),
                            Saving.PLAIN.addingTerms()));
            register.create(
                    "test",
                    RecordType.DEACCESSION,
                    Samples.deaccession("2024-002", "2025-01-02", "1 box").with("public", "true"));
            register.create(
                    "test", RecordType.ACCESSION, Samples.accession("2024-003").with("accessionTitle", "Unpublished"));
            assertMirroredAfter(job);
            assertThat(String.join("", other.updates))
                    .contains("Found in the attic")
                    .doesNotContain("Unpublished", kept.id().id(), "DROP");

            other.scheme = "Basic";
            register.batch("test", it -> it.amend(added.id(), "", content -> content.with("public", "false")));
            job.run();
            other.scheme = "";
            assertMirroredAfter(job);
            assertThat(other.copy(MirrorSettings.usualGraph(register)).toString())
                    .doesNotContain("attic", "tide tables");

            other.data.executeWrite(other.data::clear);
            publish(register, Samples.accession("2024-004"));
            assertMirroredAfter(job);

            String former = MirrorSettings.usualGraph(register);
            register.upkeep().changeBaseUrl(new BaseUrl("https://moved.example.org"));
            assertMirroredAfter(job);
            assertThat(other.copy(former)).isEmpty();
        }
    }

    @Test
    void answersOneQueryOverTwoRegisters() throws IOException {
        other.scheme = "Digest";
        publish(register, Samples.accession("A-1"));
        register.settings().set(MirrorSettings.URL, other.update().toString());
        register.settings().set(MirrorSettings.USER, "feeder");
        Files.writeString(
                Files.createDirectory(first.folder().resolve("mirror")).resolve("password"), "sésame\n");
        try (var job = new ContinuousMirror(register, first.folder(), Optional.empty());
                TestServer second = TestServer.start()) {
            job.run();
            publish(second.archive().register(), Samples.accession("B-1"));
            TestCommand command = TestCommand.in(second.folder())
                    .inside(second.archive())
                    .withVariable(MirrorSettings.PASSWORD_VARIABLE, "sésame");
            String[] mirror = {"mirror", other.update().toString(), "--user", "feeder"};

            assertThat(command.run(mirror).err()).as("with the same base URL").contains("base-url of its own");
            second.archive().register().upkeep().changeBaseUrl(new BaseUrl("https://second.example.org"));
            assertThat(command.run(mirror).succeeded()).contains("https://second.example.org/void#dataset");
        }

        List<String> identifiers = other.data.calculateRead(() -> QueryExec.dataset(other.data)
                .query("SELECT ?id { GRAPH ?g { ?set <https://www.ica.org/standards/RiC/ontology#identifier> ?id } }")
                .select()
                .stream()
                .map(row -> row.get("id").getLiteralLexicalForm())
                .toList());
        assertThat(identifiers).containsExactlyInAnyOrder("A-1", "B-1");
    }

    private void assertMirroredAfter(ContinuousMirror job) {
        job.run();

        assertThat(other.copy(MirrorSettings.usualGraph(register)))
                .isNotEmpty()
                .isEqualTo(register.read(
                        () -> register.store().publicGraph().find().toSet()));
    }

    private static StoredRecord publish(Register register, Entry accession) {
        return register.create("test", RecordType.ACCESSION, accession.with("public", "true"));
    }
}
