package org.accessio.register;

import static org.accessio.testing.Samples.accession;
import static org.accessio.testing.Samples.deaccession;
import static org.accessio.testing.Samples.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.testing.TestRegister;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class UpkeepTest {
    @AutoClose
    final TestRegister folder = new TestRegister();

    private Register register = folder.get();

    @Test
    void theManualsLocalShapesAddAPrivateFieldAndARuleThatOlderRecordsSurvive() throws IOException {
        StoredRecord older = register.create("ann", RecordType.ACCESSION, accession("1"));
        useLocally(manualsExample());

        Entry complete = accession("2").with("acquisitionMethod", "Donation").with("public", "true");
        StoredRecord newer = register.create(
                "ann",
                RecordType.ACCESSION,
                complete.with("freezerBatch", "B-7").with("region", "North shore"));

        assertThat(register.get(newer.id()).content().text("freezerBatch")).contains("B-7");
        assertThat(register.publication()
                        .find(newer.id())
                        .orElseThrow()
                        .content()
                        .keys())
                .contains("region")
                .doesNotContain("freezerBatch");
        assertThatThrownBy(() -> register.create("ann", RecordType.ACCESSION, accession("3")))
                .hasMessageContaining("1.5 acquisitionMethod");
        assertThat(register.attention(register.get(older.id())))
                .extracting(Problem::path)
                .containsExactly("acquisitionMethod");
    }

    @Test
    void aFieldThatRecordsUseCannotBeTakenAway() throws IOException {
        useLocally(manualsExample());
        Entry content = accession("1").with("acquisitionMethod", "Donation").with("freezerBatch", "B-7");
        StoredRecord saved = register.create("ann", RecordType.ACCESSION, content);

        assertThatThrownBy(() -> useLocally("")).hasMessageContaining("freezerBatch>, which records still use");
        assertThat(register.get(saved.id()).content().text("freezerBatch")).contains("B-7");
    }

    @Test
    void localShapesCanWidenWhatIsPublishedButNeverToContactDetailsOrConfidentialEntries() throws IOException {
        Entry content = accession("1")
                .with("public", "true")
                .mapEntries("source", it -> it.with("sourceContactInformation", "2 Invented Lane"))
                .plus("generalNote", Entry.of("value", "For all"))
                .plus("generalNote", Entry.of("value", "For few", "confidential", "true"));
        StoredRecord saved = register.create("ann", RecordType.ACCESSION, content);
        assertThat(register.publication().triples(saved.id()).toString()).doesNotContain("For all");

        useLocally("""
                @prefix acc: <https://w3id.org/accessio/ns#> .
                @prefix caais: <https://w3id.org/accessio/caais#> .
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                [] sh:targetClass caais:Accession ; sh:property [ sh:path caais:generalNote ; acc:published true ] .
                [] sh:targetObjectsOf caais:source ;
                    sh:property [ sh:path caais:sourceContactInformation ; acc:published true ] .
                """);

        assertThat(register.publication().triples(saved.id()).toString())
                .contains("For all")
                .doesNotContain("For few", "Invented Lane");
    }

    @Test
    void theArctosProfileRequiresAStatusAMethodAndWhomItWasReceivedFrom() {
        register.settings().set(RegisterSettings.PROFILE, "arctos");
        register.upkeep().reloadShapes();
        Entry complete = accession("1")
                .with(Keys.STATUS, "Processed")
                .with("acquisitionMethod", "Donation")
                .plus(Keys.SOURCE, Entry.of("sourceName", "Invented Trust", "sourceRole", "Donor"));

        assertThatThrownBy(() -> register.create("ann", RecordType.ACCESSION, accession("1")))
                .isInstanceOfSatisfying(
                        BrokenRules.class,
                        it -> assertThat(it.problems())
                                .extracting(Problem::path)
                                .containsExactly("acquisitionMethod", "status", "source"));
        assertThat(register.create("ann", RecordType.ACCESSION, complete).version())
                .isEqualTo(1);
    }

    @Test
    void aNewBaseUrlMovesEveryRecordLinkTermAndEarlierVersion() {
        StoredRecord fonds =
                register.create("ann", RecordType.RESOURCE, resource("F").with("public", "true"));
        Entry content = accession("1")
                .with(Keys.RESOURCE, fonds.iri())
                .with("acquisitionMethod", "Salvage from a flood")
                .with("public", "true");
        StoredRecord first =
                register.batch("ann", it -> it.create(RecordType.ACCESSION, content, Saving.PLAIN.addingTerms()));
        register.create("ann", RecordType.DEACCESSION, deaccession(first.iri(), "2025", "1 m"));
        register.change("ann", it -> it.amend(first.id(), "", all -> all.with(Keys.ACCESSION_TITLE, "Logs")));
        String old = register.baseUrl().text();

        register.upkeep().changeBaseUrl(BaseUrl.parse("https://register.example.org/"));
        register = folder.reopen();

        String moved = "https://register.example.org/" + fonds.id().path();
        assertThat(register.read(() -> Stream.concat(
                                        register.store().registerGraph().stream(),
                                        register.store().publicGraph().stream())
                                .toList())
                        .toString())
                .doesNotContain(old);
        assertThat(register.publication()
                        .find(first.id())
                        .orElseThrow()
                        .content()
                        .text(Keys.RESOURCE))
                .contains(moved);
        assertThat(register.referrers(first.id())).hasSize(1);
        StoredRecord earlier = register.history().earlierVersions(first.id()).getFirst();
        StoredRecord restored = register.batch("ann", it -> it.restore(earlier, ""));
        assertThat(restored.content().text(Keys.RESOURCE)).contains(moved);
        assertThat(register.terms()
                        .label(restored.content().text("acquisitionMethod").orElseThrow())
                        .english())
                .isEqualTo("Salvage from a flood");
    }

    private static String manualsExample() throws IOException {
        return Files.readString(Path.of("docs/local-rules.md")).split("```turtle|```", -1)[1];
    }

    private void useLocally(String turtle) throws IOException {
        Files.writeString(folder.folder().resolve(Schema.LOCAL_FILE), turtle);
        register.upkeep().reloadShapes();
    }
}
