package org.accessio.web.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.Audience;
import org.accessio.register.BrokenRules;
import org.accessio.register.RecordId;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.search.Selection;
import org.accessio.search.WorkList;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What terms, numbers and links mean, wherever the register acts on them. */
class MeaningsTest {
    @AutoClose
    private final TestServer server = TestServer.start(TestClock.at("2026-09-01T12:00:00Z"));

    private final Register register = server.archive().register();
    private final TestClient staff = server.as(Role.ADMIN);

    private StoredRecord accession(Entry content) {
        return register.create("ann", RecordType.ACCESSION, content);
    }

    private StoredRecord removal(Entry content) {
        return register.create("ann", RecordType.DEACCESSION, content);
    }

    private List<RecordId> listed(WorkList list) {
        return server.archive().search().as(Audience.STAFF).ids(Selection.ALL.in(list));
    }

    private Reply page(StoredRecord record) {
        return staff.get("/staff/" + record.id().path());
    }

    private void assertWarned(StoredRecord record, String words) {
        assertThat(page(record).html().select("#attention").text()).contains(words);
        assertThat(listed(WorkList.NEEDS_ATTENTION)).contains(record.id());
    }

    @Test
    void titlePassesByEveryMarkedEventAndByAnArchivesOwnOnceItIsMarked() {
        Stream.of("Deed of Gift signed", "Transfer agreement signed", "Rights transferred")
                .forEach(it -> accession(Samples.accession(it).plus(Keys.EVENT, Entry.of("eventType", it))));
        Reply list = staff.post("/staff/admin/terms/EventType", "english", "Probate granted")
                .follow();
        StoredRecord own =
                accession(Samples.accession("A-1").plus(Keys.EVENT, Entry.of("eventType", "Probate granted")));
        assertThat(listed(WorkList.NO_LEGAL_TRANSFER)).containsExactly(own.id());

        staff.submit(
                        staff.get(list.html()
                                .expectFirst("td a:contains(Probate)")
                                .attr("href")),
                        "#edit",
                        "passesTitle",
                        "yes")
                .follow();

        assertThat(listed(WorkList.NO_LEGAL_TRANSFER)).isEmpty();
        server.run("check").succeeded();
    }

    @Test
    void checkFindsAFactThatDiffersAndRebuildMendsIt() {
        StoredRecord record = accession(Samples.accession("A-1"));
        register.change(
                "ann",
                unused -> register.store()
                        .registerGraph()
                        .remove(NodeFactory.createURI(record.iri()), Acc.REMAINING, Node.ANY));

        assertThat(server.run("check").out()).contains(record.id().path(), "figures stored for reports");
        server.run("check", "--rebuild").succeeded();
    }

    @Test
    void aRenamedArchiveKeepsItsRunOfNumbersAndASlipInARepositorysNameIsNamed() {
        server.run("config", "repository", "Town Archives").succeeded();
        Stream.of("2026-001", "2026-002")
                .forEach(it -> accession(Samples.accession(it).with(Keys.REPOSITORY, "Town Archives")));
        server.run("config", "repository", "City Archives").succeeded();
        assertThat(register.numbers().next("City Archives", 2026)).isEqualTo("2026-003");
        assertThatThrownBy(() -> accession(Samples.accession("2026-001"))).isInstanceOf(BrokenRules.class);

        server.run("config", "repositories", "MAM=Mammals; ORN=Birds").succeeded();
        assertWarned(
                accession(Samples.accession("2026-001").with(Keys.REPOSITORY, "Mamals")), "Did you mean “Mammals”");
    }

    @Test
    void reportsTakeFiltersAndNameAParameterThatIsNone() {
        StoredRecord mammals = accession(Samples.accession("A-1")
                .with(Keys.REPOSITORY, "Mammals")
                .with(Keys.ACQUISITION_METHOD, "Bequest")
                .plus(Keys.SOURCE, Entry.of("sourceName", "Invented, Ada", "sourceRole", "Donor")));
        removal(Samples.deaccession(mammals.iri(), "2025", "1 m"));
        removal(Samples.deaccession(accession(Samples.accession("A-2")).iri(), "2025", "2 m"));
        TestClient program = server.withToken(Role.READER);

        for (String filter : List.of("repository=Mammals", "method=Bequest", "source=ada+invented")) {
            assertThat(program.get("/api/reports/accessions?" + filter).json().get("items"))
                    .singleElement()
                    .asString()
                    .contains("A-1", "Invented, Ada", "Bequest");
            assertThat(Answers.totals(
                            program.get("/api/reports/deaccessions?" + filter).json()))
                    .isEqualTo(Map.of("m", "1"));
        }
        assertThat(program.get("/api/reports/accessions?repositry=Mammals")
                        .json()
                        .get("warning")
                        .asText())
                .contains("repositry");
        assertThat(staff.get("/staff/reports/movement?repositry=Mammals").text())
                .contains("repositry");
        assertThat(Answers.totals(RecordJson.parse(
                        server.run("report", "movement", "--filter", "repository=Mammals", "--format", "json")
                                .succeeded())))
                .isEqualTo(Map.of("m", "4"));
        assertThat(server.run("report", "movement", "--filter", "repositry=Mammals")
                        .code())
                .isEqualTo(2);
        assertThat(program.get("/api/reports/annual-summary?from=2025-02")
                        .json()
                        .get("listedApart")
                        .findValuesAsText("number"))
                .containsExactly("A-1", "A-2");
        assertThat(staff.get("/staff/reports/annual-summary?from=2025-02").text())
                .contains("Deaccession from A-1");
    }

    @Test
    void aLocalShapeSeesWhateverItsPathNames() throws IOException {
        Files.writeString(server.folder().resolve("local.ttl"), """
                @prefix acc: <https://w3id.org/accessio/ns#> . @prefix caais: <https://w3id.org/accessio/caais#> .
                @prefix sh: <http://www.w3.org/ns/shacl#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
                <urn:local:rule> a sh:NodeShape ; sh:targetClass acc:Deaccession ; sh:property
                  [ sh:path ( acc:removedFrom acc:certifiedCulturalProperty ) ; sh:in ( false ) ; sh:message "Certified" ] ,
                  [ sh:path ( acc:removedFrom caais:source caais:sourceRole skos:prefLabel ) ; sh:minCount 1 ; sh:message "Unseen" ] ,
                  [ sh:path ( acc:removedFrom [ sh:inversePath acc:removedFrom ] ) ; sh:maxCount 1 ; sh:message "Second" ] .
                """);
        register.upkeep().reloadShapes();
        Entry plain = Samples.deaccession(accession(Samples.accession("A-1")).iri(), "2025", "1 m");
        Entry certified = Samples.deaccession(
                        accession(Samples.accession("A-2").with(Keys.CERTIFIED_CULTURAL_PROPERTY, "true"))
                                .iri(),
                        "2025")
                .with(Keys.WARNING_ACKNOWLEDGED, "true");

        removal(plain);

        assertThatThrownBy(() -> removal(certified)).hasMessageContaining("Certified");
        assertThatThrownBy(() -> removal(plain)).hasMessageContaining("Second");
    }

    @Test
    void aResourceShowsItsAccessionsFiguresBesideItsOwnAndEachDonorGetsANotice() {
        StoredRecord agent = register.create(
                "ann", RecordType.AGENT, Entry.of("name", "Invented Trust", "contactInformation", "2 Agent Road"));
        StoredRecord first = accession(Samples.accession("A-1", "2.5 m and 40 photographs", "2020")
                .with("accessionTitle", "Logbooks")
                .plus(
                        Keys.SOURCE,
                        Entry.of(
                                "sourceName",
                                "Invented Donor",
                                "sourceRole",
                                "Donor",
                                "sourceContactInformation",
                                "1 Source Lane"))
                .plus(
                        Keys.SOURCE,
                        Entry.of("sourceName", "Invented Trust", "sourceRole", "Donor", "agent", agent.iri())));
        staff.submit(staff.get("/staff/resources/new?from=" + first.id().path()), "#record", "referenceCode", "F-1")
                .follow();
        StoredRecord fonds = register.get(register.resolve(List.of(RecordType.RESOURCE), "F-1"));
        staff.submit(
                        staff.get("/staff/accessions/new?from=" + first.id().path()),
                        "#record",
                        "source[0].sourceName",
                        "Invented Donor",
                        "dateOfMaterial",
                        "1990",
                        "extent[0].quantityAndUnitOfMeasure",
                        "1.2 m",
                        "event[0].eventDate",
                        "2015-05-05",
                        "_byArrival",
                        "yes")
                .follow();
        StoredRecord accrual = register.get(register.resolve(List.of(RecordType.ACCESSION), "2015-001"));
        removal(Samples.deaccession(first.iri(), "2025", "10 photographs"));
        removal(Samples.deaccession(accrual.iri(), "2025", "20 cm"));

        assertThat(page(fonds).html().select("#remaining").text()).isEqualTo("2.5 m; 40 photographs");
        assertThat(page(fonds).text())
                .contains("Received 3.7 m", "counted there: 10 photographs")
                .doesNotContain("Nothing has been removed");
        assertThat(staff.get("/staff/resources/new?from=" + accrual.id().path())
                        .html()
                        .select("[name$=quantityAndUnitOfMeasure]")
                        .val())
                .isEqualTo("1 m");
        assertThat(Answers.text(staff.get("/staff/"
                        + removal(Samples.deaccession(fonds.iri(), "2025").with(Keys.DEACCESSION_SCOPE, "Whole"))
                                .id()
                                .path()
                        + "/notice.pdf")))
                .contains("1 Source Lane", "2 Agent Road");
        assertWarned(first, "Every resource that this accession feeds is gone");
    }

    @Test
    void taxOwnershipAndPolicyAreSaidBeforeTheFormIsFilledIn() {
        StoredRecord taxed = accession(Samples.accession("A-1")
                .with(Keys.ACQUISITION_METHOD, "Donation for tax receipt")
                .with(Keys.STATUS, "Processed"));
        StoredRecord deposit = accession(Samples.accession("A-2").with(Keys.ACQUISITION_METHOD, "Deposit"));
        server.run("config", "deaccession-policy", "accession-until-processed").succeeded();

        assertThat(staff.get("/staff/deaccessions/new?from=" + taxed.id().path())
                        .text())
                .contains("A tax receipt was issued", "policy takes no more deaccessions");
        assertThat(staff.get("/staff/deaccessions/new?from=" + deposit.id().path())
                        .text())
                .contains("may not own");
        assertWarned(
                removal(Samples.deaccession(deposit.iri(), "2025", "1 m").with(Keys.DISPOSITION, "Sold")),
                "may not own");
        assertThat(register.attention(removal(Samples.deaccession(deposit.iri(), "2025", "1 m")
                        .with(Keys.DISPOSITION, "Returned to source"))))
                .isEmpty();
    }

    @Test
    void impossibleFiguresAreSavedWithAWarning() {
        assertWarned(accession(Samples.accession("A-1", "1 m", "2204")), "lies in the future");
        assertWarned(
                accession(Samples.accession("A-2").with(Keys.DATE_OF_MATERIAL, "1950-2950")),
                "reaches into the future");
        StoredRecord old =
                accession(Samples.accession("2026-001", "9 m", "1960").with(Keys.DATE_OF_MATERIAL, "2020s"));
        assertThat(register.attention(old)).isEmpty();
        assertWarned(removal(Samples.deaccession(old.iri(), "1950")), "before the material arrived");
        Stream.of("1970s", "before 1980")
                .forEach(it -> assertWarned(removal(Samples.deaccession(old.iri(), it)), "not one day, month or year"));
        assertWarned(
                removal(Samples.deaccession(old.iri(), "Unknown").with(Keys.DEACCESSION_SCOPE, "Whole")), "unknown");
        assertWarned(
                removal(Samples.deaccession(old.iri(), "2000").with(Keys.DEACCESSION_SCOPE, "Whole")),
                "also removes the whole");
        assertThat(register.numbers().next("", 2026)).isEqualTo("2026-002");
        assertWarned(accession(Samples.accession("2026-9999")), "far ahead");
        assertThat(register.numbers().next("", 2026)).isEqualTo("2026-002");
    }

    @Test
    void aBarcodeOnTwoContainersWarnsBothRecordsUntilEitherIsCorrected() {
        StoredRecord first = accession(Samples.accession("A-1").plus(Keys.CONTAINER, Entry.of("barcode", "B1")));
        assertThat(listed(WorkList.NEEDS_ATTENTION)).isEmpty();
        StoredRecord second = accession(Samples.accession("A-2").plus(Keys.CONTAINER, Entry.of("barcode", "B1")));
        assertWarned(first, "more than one container");

        register.change("ann", it -> it.amend(second.id(), "", all -> all.without(Keys.CONTAINER)));

        assertThat(listed(WorkList.NEEDS_ATTENTION)).isEmpty();
    }

    @Test
    void thePublicFactsFollowPublicDeaccessionsOnly() {
        StoredRecord record = accession(Samples.accession("A-1")
                .with(Keys.PUBLIC, "true")
                .plus(Keys.EXTENT, Entry.of("quantityAndUnitOfMeasure", "77 maps", "confidential", "true")));
        String before = server.anonymous().get("/" + record.id().path() + ".nt").body();
        StoredRecord whole = removal(Samples.deaccession(record.iri(), "2025").with(Keys.DEACCESSION_SCOPE, "Whole"));

        assertThat(server.anonymous().get("/" + record.id().path() + ".nt").body())
                .isEqualTo(before)
                .contains("terms/held")
                .doesNotContain("unit-map");
        assertWarned(record, "The public sees this record as held");
        register.change("ann", it -> it.amend(whole.id(), "", all -> all.with(Keys.PUBLIC, "true")));
        assertThat(server.anonymous().get("/" + record.id().path() + ".nt").body())
                .contains("terms/gone")
                .doesNotContain("#remaining");
        server.run("check").succeeded();
    }

    @Test
    void oneDecisionDeaccessionsTickedRecordsAndCanBeUndone() {
        StoredRecord first = accession(Samples.accession("A-1"));
        StoredRecord second = accession(Samples.accession("A-2").with(Keys.TAX_RECEIPT_ISSUED, "true"));
        Reply form = staff.submit(
                staff.get("/staff/accessions"),
                "#ticked",
                "record",
                first.id().path(),
                "record",
                second.id().path());

        Reply refused = staff.submit(
                form,
                "#record",
                "description",
                "Reappraised",
                "project",
                "Review 2026",
                "reasonType",
                "Duplicates",
                "approvedBy",
                "The committee",
                "recipient",
                "Invented Museum",
                "extent-" + first.id().id(),
                "2 m",
                "whole-" + second.id().id(),
                "yes");
        assertThat(refused.status()).isEqualTo(422);
        Reply checked = staff.submit(refused, "#record", "warningAcknowledged", "true");
        assertThat(checked.html().select(".after").eachText()).containsExactly("3 m", "Nothing");
        assertThat(staff.submit(
                                checked,
                                "#record",
                                "_do",
                                "save",
                                "extent-" + first.id().id(),
                                "3 m")
                        .text())
                .contains("nothing was stored");
        assertThat(register.ids(RecordType.DEACCESSION)).isEmpty();

        Reply report = staff.submit(checked, "#record", "_do", "save").follow();
        staff.submit(checked, "#record", "_do", "save").follow();

        assertThat(report.text())
                .contains(
                        "2 deaccessions were recorded",
                        "The committee",
                        "Invented Museum",
                        "Review 2026 2 7 m",
                        "Duplicates 2 7 m");
        assertThat(Answers.text(staff.get("/staff/reports/deaccessions.pdf")))
                .as("every column has room for a word")
                .contains("Description", "Cumulative", "Approved by: The committee", "Recipient: Invented Museum");
        assertThat(server.as(Role.READER)
                        .get("/staff/reports/deaccessions.json")
                        .body())
                .contains("Review 2026")
                .doesNotContain("Museum");
        assertThat(staff.get("/staff/changes/1").text()).contains(", from A-1", ", from A-2");
        server.run("changes", "--undo", "1").succeeded();
        assertThat(page(first).html().select("#remaining").text()).isEqualTo("5 m");
        server.run("check").succeeded();
    }
}
