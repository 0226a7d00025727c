package org.accessio.web.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PublishListTest {
    private static final String FORM = "main form";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Register REGISTER = SERVER.archive().register();
    private static final TestClient ARCHIVIST = SERVER.as(Role.ARCHIVIST);

    @BeforeAll
    static void askMoreOfPublicAccessions() throws IOException {
        Files.writeString(SERVER.folder().resolve(Schema.LOCAL_FILE), """
                @prefix acc: <https://w3id.org/accessio/ns#> .
                @prefix caais: <https://w3id.org/accessio/caais#> .
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                <https://example.org/PublicNeedsTitle> a sh:NodeShape ; sh:targetClass caais:Accession ;
                    sh:or ( [ sh:not [ sh:path acc:public ; sh:hasValue true ] ]
                            [ sh:path caais:accessionTitle ; sh:minCount 1 ] ) ;
                    sh:message "Give a public accession a title." .
                """);
        REGISTER.upkeep().reloadShapes();
    }

    @Test
    void aFilteredListIsPublishedAndNothingElse() {
        StoredRecord first = accession("P1", "Pelican", false);
        StoredRecord second = accession("P2", "Pelican", false);
        StoredRecord already = accession("P3", "Pelican", true);
        StoredRecord other = accession("P4", "Puffin", false);
        StoredRecord marked = deaccession(first, true);
        StoredRecord unmarked = deaccession(second, false);

        Reply list = ARCHIVIST.get("/staff/accessions?q=pelican");
        Reply question =
                ARCHIVIST.get(list.html().expectFirst("a:contains(Publish)").absUrl("href"));

        assertThat(statements(question))
                .containsExactly(
                        "2 accessions will be marked public.",
                        "1 deaccession that is already marked public will appear with its record.",
                        "1 record in the list is already marked public and does not change.");
        assertThat(question.text()).contains("P1 Pelican", "P2 Pelican").doesNotContain("P3");
        assertThat(List.of(first, second, marked)).noneMatch(PublishListTest::isPublic);

        assertThat(ARCHIVIST.submit(question, FORM).follow().text()).contains("2 records are now marked public");
        assertThat(List.of(first, second, already, marked)).allMatch(PublishListTest::isPublic);
        assertThat(List.of(other, unmarked)).noneMatch(PublishListTest::isPublic);
        assertThat(REGISTER.get(first.id()).savedBy()).isEqualTo("archivist");
        assertThat(REGISTER.get(already.id()).version()).isEqualTo(1);
    }

    @Test
    void withdrawingSaysWhatVanishesAndWhatStaysPublic() {
        StoredRecord fonds = create(RecordType.RESOURCE, Samples.resource("W1").with("public", "true"));
        StoredRecord series = create(RecordType.COMPONENT, Samples.component(fonds.iri()));
        StoredRecord file =
                create(RecordType.COMPONENT, Samples.component(series.iri()).with("public", "true"));
        StoredRecord removal = deaccession(fonds, true);

        Reply question = ARCHIVIST.get("/staff/withdraw?type=resources&q=W1");
        ARCHIVIST.submit(question, FORM);

        assertThat(statements(question))
                .containsExactly(
                        "1 resource will be made private.",
                        "1 public deaccession will vanish with its record.",
                        "1 component or digital object inside these records is not in the list and stays public.");
        assertThat(List.of(fonds, removal)).noneMatch(PublishListTest::isPublic);
        assertThat(isPublic(file)).isTrue();
    }

    @Test
    void aRecordThatJoinedTheListUnseenIsNotPublished() {
        StoredRecord seen = accession("S1", "Skua", false);
        Reply question = ARCHIVIST.get("/staff/publish?q=skua");
        StoredRecord unseen = accession("S2", "Skua", false);

        Reply again = ARCHIVIST.submit(question, FORM).follow();

        assertThat(again.text()).contains("The list has changed", "Publish 2 records?");
        assertThat(List.of(seen, unseen)).noneMatch(PublishListTest::isPublic);
    }

    @Test
    void oneRecordThatBreaksARuleIsNamedAndStopsThemAll() {
        StoredRecord titled = accession("R-1", "Razorbill", false);
        create(RecordType.ACCESSION, Samples.accession("R-2").with("generalNote", "Razorbill"));

        Reply refusal = ARCHIVIST.submit(ARCHIVIST.get("/staff/publish?q=razorbill&sort=number"), FORM);

        assertThat(refusal.status()).isEqualTo(422);
        assertThat(refusal.text()).contains("R-2", "Give a public accession a title");
        assertThat(isPublic(titled)).isFalse();
    }

    @Test
    void agentsAndDeaccessionsOfPrivateRecordsStayHidden() {
        create(RecordType.AGENT, Entry.of("name", "Invented Gannet Club"));
        StoredRecord removal = deaccession(accession("G1", "Gannet", false), false);

        Reply question = ARCHIVIST.get("/staff/publish?q=gannet&type=agents&type=deaccessions");
        ARCHIVIST.submit(question, FORM);

        assertThat(question.text()).contains("1 of these deaccessions will stay hidden", "made public on its own form");
        assertThat(isPublic(removal)).isFalse();
        assertThat(ARCHIVIST.get("/staff/publish?type=agents").html().select("main button"))
                .isEmpty();
    }

    private static List<String> statements(Reply question) {
        return question.html().select("main form li").eachText();
    }

    private static boolean isPublic(StoredRecord record) {
        return REGISTER.publication().find(record.id()).isPresent();
    }

    private static StoredRecord accession(String number, String title, boolean marked) {
        return create(
                RecordType.ACCESSION,
                Samples.accession(number).with("accessionTitle", title).with("public", String.valueOf(marked)));
    }

    private static StoredRecord deaccession(StoredRecord from, boolean marked) {
        return create(
                RecordType.DEACCESSION,
                Samples.deaccession(from.iri(), "2025-01-01").with("public", String.valueOf(marked)));
    }

    private static StoredRecord create(RecordType type, Entry content) {
        return REGISTER.create("ann", type, content);
    }
}
