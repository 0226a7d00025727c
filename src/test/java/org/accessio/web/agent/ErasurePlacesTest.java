package org.accessio.web.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Erasing the invented Marie Tremblay. */
class ErasurePlacesTest {
    private static final String ADDRESS = "marie@invented.example";

    @AutoClose
    private final TestServer server = TestServer.start();

    private final Register register = server.archive().register();
    private final TestClient admin = server.as(Role.ADMIN);
    private int numbers;

    private StoredRecord from(String name, String contact, String... more) {
        Entry source = Entry.of(more)
                .with("sourceRole", "Creator")
                .with("sourceName", name)
                .with("sourceContactInformation", contact);
        return register.create(
                "ann", RecordType.ACCESSION, Samples.accession("E-" + ++numbers).with(Keys.SOURCE, List.of(source)));
    }

    private Reply preview() {
        return admin.post("/staff/admin/erase", "words", "Marie Tremblay");
    }

    private void confirm(Reply preview, String... changes) {
        admin.submit(preview, "main form", changes).follow();
    }

    private String everyVersion(StoredRecord record) {
        return register.history().versions(record.id()).stream()
                .map(it -> it.record().content())
                .toList()
                .toString();
    }

    @Test
    void anOpenFormAndAnOldExportDoNotBringHerBack() throws IOException {
        StoredRecord record = from("Marie Tremblay", ADDRESS);
        Reply form = admin.get("/staff/" + record.id().path() + "/edit");
        String export = server.folder().resolveSibling("old.csv").toString();
        server.run("export", "--out", export).succeeded();
        confirm(preview());

        admin.submit(form, "#record", "accessionTitle", "Logbooks").follow();
        admin.submit(form, "#record", "dateOfMaterial", "1950").follow();
        server.run("import", export, "--existing", "update").succeeded();

        assertThat(everyVersion(record)).contains("Logbooks", "[erased]").doesNotContain("Tremblay", ADDRESS);
    }

    @Test
    void somebodyWhoIsNamedBesideHerKeepsHisDetailsAndEachPlaceCanBeUnticked() {
        StoredRecord shared = from("Jean Côté and Marie Tremblay", "jean@invented.example");
        StoredRecord foundation = from("Marie Tremblay Foundation", "office@invented.example");
        Reply preview = preview();

        confirm(
                preview,
                preview.html().select("label.trace:not(:contains(Foundation)) [checked]").eachAttr("value").stream()
                        .flatMap(it -> Stream.of("place", it))
                        .toArray(String[]::new));

        assertThat(everyVersion(shared))
                .contains("Jean Côté and [erased]", "jean@invented.example")
                .doesNotContain("Tremblay");
        assertThat(register.get(foundation.id())).isEqualTo(foundation);
    }

    @Test
    void aCoDonorAtHerAddressKeepsHisEarlierName() {
        from("Marie Tremblay", "12 Invented Lane");
        StoredRecord his = from("Jean Cote", "12 Invented Lane");
        register.change(
                "ann",
                it -> it.amend(
                        his.id(),
                        "",
                        all -> all.mapEntries(Keys.SOURCE, source -> source.with("sourceName", "Jean Côté"))));

        confirm(preview());

        assertThat(everyVersion(his)).contains("Jean Cote", "Jean Côté", "12 Invented Lane");
    }

    @Test
    void allThatTheRegisterKnowsOfHerIsOffered() {
        register.create(
                "ann", RecordType.AGENT, Entry.of("name", "Marie Tremblay", "contactInformation", "555-010-0199"));
        StoredRecord noted = register.create(
                "ann", RecordType.ACCESSION, Samples.accession("E-0").with("generalNote", "Call 555-010-0199 first"));
        StoredRecord inverted = from("Tremblay, Marie", ADDRESS);

        confirm(preview());

        assertThat(everyVersion(noted)).contains("Call [erased] first");
        assertThat(everyVersion(inverted)).doesNotContain("Tremblay", ADDRESS);
    }

    @Test
    void aNamesakeLinkedToHerAgentLosesOnlyTheLink() {
        StoredRecord agent = register.create("ann", RecordType.AGENT, Entry.of("name", "Marie Tremblay"));
        StoredRecord namesake = from("Marie Tremblay", "other@invented.example", "agent", agent.iri());

        confirm(preview(), "record", agent.id().path());

        assertThat(register.exists(agent.id())).isFalse();
        assertThat(everyVersion(namesake))
                .contains("Marie Tremblay", "other@invented.example")
                .doesNotContain(agent.iri());
    }

    @Test
    void aPlaceThatAppearedAfterThePreviewIsShownBeforeAnythingIsErased() {
        StoredRecord first = from("Marie Tremblay", ADDRESS);
        Reply preview = preview();
        from("Marie Tremblay", "later@invented.example");

        assertThat(admin.submit(preview, "main form").text()).contains("later@invented.example");
        assertThat(register.get(first.id())).isEqualTo(first);
    }
}
