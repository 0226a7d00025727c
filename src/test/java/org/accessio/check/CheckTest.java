package org.accessio.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.backup.Attached;
import org.accessio.demo.DemoRegister;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.RecordType;
import org.accessio.store.Store;
import org.accessio.testing.Samples;
import org.accessio.testing.TestCommand.Result;
import org.accessio.testing.TestServer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each test damages the store behind the register's back, and mends it again. */
class CheckTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Register REGISTER = SERVER.archive().register();
    private static final Store STORE = REGISTER.store();
    private static StoredRecord hidden;
    private static StoredRecord shown;

    @BeforeAll
    static void fill() {
        DemoRegister.fill(REGISTER);
        hidden = REGISTER.create("tester", RecordType.ACCESSION, Samples.accession("1950-1"));
        shown = REGISTER.create(
                "tester",
                RecordType.ACCESSION,
                Samples.accession("1950-2", "2.50 m", "2024-03").with("public", "true"));
    }

    private static Triple about(StoredRecord record, String property, String text) {
        return Triple.create(
                NodeFactory.createURI(record.iri()),
                NodeFactory.createURI(Caais.NS + property),
                NodeFactory.createLiteralString(text));
    }

    private static void change(Graph graph, Collection<Triple> removed, Collection<Triple> added) {
        STORE.write(
                () -> {
                    removed.forEach(graph::delete);
                    added.forEach(graph::add);
                    return true;
                },
                () -> {});
    }

    private static String faults(String... options) {
        Result result = options.length == 0 ? SERVER.run("check") : SERVER.run("check", options[0]);
        assertThat(result.code()).as("%s", result).isEqualTo(1);
        return result.out();
    }

    @Test
    void aRegisterIsSoundWhateverPolicyOrProfileCameLater() {
        SERVER.run("config", "deaccession-policy", "both").succeeded();
        assertThat(SERVER.run("check").succeeded())
                .contains("The register is sound")
                .doesNotContain("attention");

        SERVER.run("config", "profile", "arctos").succeeded();
        String withNewRules = SERVER.run("check").succeeded();
        SERVER.run("config", "profile", "none").succeeded();
        assertThat(withNewRules).contains("Needs attention");
    }

    @Test
    void aBrokenRuleAndADanglingLinkAreNamedAndNoRebuildHidesThem() {
        Node record = NodeFactory.createURI(hidden.iri());
        List<Triple> date = STORE.read(() -> STORE.registerGraph()
                .find(record, NodeFactory.createURI(Caais.NS + "dateOfMaterial"), Node.ANY)
                .toList());
        List<Triple> link = List.of(Triple.create(
                record, Acc.RESOURCE, NodeFactory.createURI(REGISTER.baseUrl().text() + "/resources/gone")));
        change(STORE.registerGraph(), date, link);
        String found = faults("--rebuild");
        change(STORE.registerGraph(), link, date);
        SERVER.run("check", "--rebuild").succeeded();

        assertThat(found).contains(hidden.id().path() + ": dateOfMaterial", "links to resources/gone");
    }

    @Test
    void whateverThePublicGraphShouldNotHaveIsFoundAndRebuiltAway() {
        Triple stray = Triple.create(NodeFactory.createURI("urn:example:a"), Acc.NAME, Acc.NAME);
        change(
                STORE.publicGraph(),
                List.of(),
                List.of(about(hidden, "accessionTitle", "Private"), about(shown, "generalNote", "Private"), stray));

        assertThat(faults())
                .contains(hidden.id().path() + ": It is not public", shown.id().path() + ": The public graph differs")
                .contains("1 statement in the public graph belongs to no")
                .doesNotContain("Private");
        SERVER.run("check", "--rebuild").succeeded();
    }

    @Test
    void anIndexThatDiffersFromTheRecordsIsRebuilt() {
        SERVER.archive().search().update();
        change(STORE.registerGraph(), List.of(), List.of(about(hidden, "accessionTitle", "Unindexed")));

        assertThat(faults()).contains("index/staff", hidden.id().path());
        SERVER.run("check", "--rebuild").succeeded();
    }

    @Test
    void aFileThatNoRecordNamesIsMentionedAndIsNoFault() {
        AttachmentFiles files = new AttachmentFiles(SERVER.folder());
        String sha256 = files.store(new ByteArrayInputStream(new byte[] {1}));
        Result result = SERVER.run("check");
        files.delete(sha256);

        assertThat(result.succeeded()).contains("No record names", sha256);
    }

    @Test
    void aChangedOrMissingAttachmentIsFoundEvenIfOnlyAnEarlierVersionNamesIt() throws IOException {
        byte[] deed = "An invented deed".getBytes(UTF_8);
        String sha256 = Attached.to(shown.id(), deed, REGISTER, SERVER.folder());
        Path file = new AttachmentFiles(SERVER.folder()).find(sha256).orElseThrow();
        Files.writeString(file, "An invented dead");
        String changed = faults();
        REGISTER.change("tester", batch -> batch.amend(shown.id(), "Removed", it -> it.without("attachment")));
        Files.delete(file);
        String missing = faults();
        Files.write(file, deed);

        assertThat(changed).contains("no longer matches its checksum");
        assertThat(missing).contains(sha256 + " is missing");
    }
}
