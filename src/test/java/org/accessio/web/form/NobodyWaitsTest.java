package org.accessio.web.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.Imports;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NobodyWaitsTest {
    @AutoClose
    final TestServer server = TestServer.start(TestClock.at("2026-03-05T12:00:00Z"));

    private final Register register = server.archive().register();

    private StoredRecord numbered(Batch batch) {
        return batch.create(
                RecordType.ACCESSION,
                Samples.accession("unused")
                        .without("identifier")
                        .plus("acquisitionMethod", new Text("Invented method")),
                Saving.PLAIN.addingTerms().allottingNumber(2026));
    }

    @Test
    void aSaveDuringADryRunIsNotKeptWaitingAndGetsNeitherItsNumbersNorItsTerms() {
        List<String> numbers = register.rehearse("ann", batch -> {
            numbered(batch);
            StoredRecord pretended = numbered(batch);
            StoredRecord real = CompletableFuture.supplyAsync(
                            () -> {
                                assertThat(register.terms()
                                                .get(pretended
                                                        .content()
                                                        .text("acquisitionMethod")
                                                        .orElseThrow()))
                                        .isEmpty();
                                return register.batch("bo", this::numbered);
                            },
                            task -> new Thread(task).start())
                    .join();
            return Stream.of(pretended, real, numbered(batch))
                    .map(it -> it.number().orElseThrow())
                    .toList();
        });

        assertThat(numbers).containsExactly("2026-002", "2026-001", "2026-003");
        assertThat(register.ids(RecordType.ACCESSION)).hasSize(1);
        assertThat(register.numbers().next("", 2026)).isEqualTo("2026-002");
    }

    @Test
    void aFormSentDuringAnImportSaysSoAndKeepsWhatWasTyped(@TempDir Path folder) throws IOException {
        RecordId id = register.create("ann", RecordType.ACCESSION, Samples.accession("A-1"))
                .id();
        TestClient bo = server.as(Role.ARCHIVIST);
        Reply form = bo.get("/staff/" + id.path() + "/edit");
        Imports imports = new Imports(register, server.folder());
        Path file = Files.writeString(folder.resolve("gifts.csv"), "Accession number,Title\nB-1,Charts\n");
        List<Reply> told = new ArrayList<>();

        imports.run(
                List.of(imports.open(file, "gifts.csv", ImportOptions.NONE)),
                ImportOptions.NONE,
                "ann",
                (done, total) -> {
                    if (done == 1) {
                        told.add(bo.submit(form, "#record", "accessionTitle", "Typed <with> care"));
                        told.add(bo.post("/staff/" + id.path() + "/delete", "reason", "Typed reason", "version", "1"));
                    }
                });

        assertThat(told.getFirst().status()).isEqualTo(503);
        assertThat(told.getFirst().text()).contains("an import by ann is being stored");
        bo.submit(told.getFirst(), "#record").follow();
        assertThat(register.get(id).content().texts("accessionTitle")).containsExactly("Typed <with> care");
        assertThat(told.getLast().html().select("[name=reason]").val()).isEqualTo("Typed reason");
    }
}
