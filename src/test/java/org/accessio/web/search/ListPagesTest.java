package org.accessio.web.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.text.Bundled;
import org.accessio.web.Addresses;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListPagesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final TestClient ARCHIVIST = SERVER.as(Role.ARCHIVIST);
    private static final TestClient READER = SERVER.as(Role.READER);
    private static StoredRecord full;
    private static StoredRecord fonds;

    @BeforeAll
    static void fill() {
        SERVER.archive().register().change("ann", batch -> {
            for (int i = 1; i <= 55; i++) {
                Entry content = Samples.accession("A" + i, "1 m", (2000 + i % 10) + "-03-05")
                        .with("status", i % 5 == 0 ? "Processed" : "");
                batch.create(RecordType.ACCESSION, content, Saving.PLAIN);
            }
            full = batch.create(
                    RecordType.ACCESSION, Samples.json(Bundled.text("records/every-element.json")), Saving.PLAIN);
            fonds = batch.create(
                    RecordType.RESOURCE, Entry.of("referenceCode", "F1", "title", "<b>Zélie</b> fonds"), Saving.PLAIN);
            batch.create(RecordType.COMPONENT, Samples.component(fonds.iri()), Saving.PLAIN);
            batch.create(RecordType.DEACCESSION, Samples.deaccession(fonds.iri(), "2025-01-01"), Saving.PLAIN);
            batch.create(RecordType.AGENT, Entry.of("name", "Invented Cider Trust"), Saving.PLAIN);
        });
    }

    @Test
    void accessionsStartWithTheLatestToArrive() {
        Reply list = ARCHIVIST.get("/staff/accessions");

        assertThat(numbers(list)).hasSize(50).startsWith("2023-017", "A49", "A39");
        assertThat(list.html().select("[aria-sort=descending]").text()).isEqualTo("Received");
        assertThat(total(list)).isEqualTo("1–50 of 56 records");
    }

    @Test
    void aHeadingSortsNumbersAsPeopleCountAndThenTurnsThemRound() {
        Reply ascending = click(ARCHIVIST.get("/staff/accessions?q=lighthouse"), "th a:contains(Number)");

        assertThat(numbers(ascending)).containsSequence("A8", "A9", "A10", "A11");
        assertThat(numbers(click(ascending, "a[rel=next]"))).containsExactly("A51", "A52", "A53", "A54", "A55");
        assertThat(numbers(click(ascending, "th a:contains(Number)"))).startsWith("A55", "A54");
    }

    @Test
    void valuesOfAFacetAddUpAndEachCanBeDropped() {
        Reply one = click(ARCHIVIST.get("/staff/accessions?page=2"), "#facet-year a:contains(2009)");
        Reply two = click(one, "#facet-year a:contains(2005)");
        Reply processed = click(two, "#facet-status a:contains(Processed)");

        assertThat(List.of(total(one), total(two), total(processed)))
                .containsExactly("5 records", "11 records", "6 records");
        assertThat(total(click(two, ".chip:contains(2009)"))).isEqualTo("6 records");
    }

    @Test
    void aLongFacetUnfolds() {
        Reply list = ARCHIVIST.get("/staff/accessions");

        assertThat(list.html().select("#facet-year li")).hasSize(6);
        assertThat(click(list, "#facet-year > a").html().select("#facet-year li"))
                .hasSize(11);
    }

    @Test
    void aChosenValueThatNothingHasCanStillBeDropped() {
        Reply list = ARCHIVIST.get("/staff/accessions?year=2009&year=1066");

        assertThat(list.html().expectFirst(".chip:contains(1066)").attr("href"))
                .isEqualTo("/staff/accessions?year=2009");
    }

    @Test
    void workListsAreViewsWithAnAddress() {
        Reply backlog = click(ARCHIVIST.get("/staff/accessions"), ".tabs a:contains(backlog)");
        Reply notices = ARCHIVIST.get("/staff/search?list=not-notified");

        assertThat(backlog.html().select(".tabs a").eachText()).startsWith("All 56", "Unprocessed backlog 45");
        assertThat(numbers(backlog)).hasSize(45).doesNotContain("A5");
        assertThat(notices.html().select("h1").text()).isEqualTo("Source not yet notified");
        assertThat(notices.html().select("tbody").text()).contains("Duplicate tide tables", "F1 <b>Zélie</b> fonds");
    }

    @Test
    void aViewIsExportedWithItsFiltersAndOrder() {
        Reply list = ARCHIVIST.get("/staff/accessions?year=2009&sort=-number");

        assertThat(click(list, ".exports a:contains(CSV)").body().lines().skip(1))
                .zipSatisfy(
                        List.of("A49", "A39", "A29", "A19", "A9"),
                        (row, number) -> assertThat(row).contains(number));
        assertThat(click(list, ".exports a:contains(Other)").status()).isEqualTo(200);
    }

    @Test
    void aScannedBarcodeOpensItsRecordAndSaysWhereTheContainerBelongs() {
        Reply scan = READER.get("/staff/search?q=0031");

        assertThat(scan.header("Location")).isEqualTo("/staff/" + full.id().path());
        assertThat(scan.follow().html().select("[role=status]").text()).contains("Container 0031", "Cold room");
    }

    @Test
    void aWholeNumberOpensItsRecordAndQuotationMarksListAllThatStartSo() {
        assertThat(ARCHIVIST.get("/staff/search?q=a5").follow().text()).contains("6 other records also match");
        assertThat(numbers(ARCHIVIST.get("/staff/search?q=%22a5%22")))
                .hasSize(7)
                .startsWith("A5");
        assertThat(numbers(click(ARCHIVIST.get("/staff/search?q=a5&year=2005"), ".chip:contains(2005)")))
                .hasSize(7);
    }

    @Test
    void theSearchCoversEveryKindOfRecord() {
        Reply found = ARCHIVIST.get("/staff/search?q=ZELIE");

        assertThat(found.html().select(".tabs a").eachText()).containsExactly("All 2", "Resources 1", "Deaccessions 1");
        assertThat(found.html().select("main b")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cider", "trust@example.org", "valuation", "films back", "card index"})
    void aReaderFindsNothingByWhatIsForArchivists(String secret) {
        String query = "?q=" + Addresses.encode(secret);

        assertThat(ARCHIVIST.get("/staff/search" + query).html().select("tbody tr"))
                .isNotEmpty();
        assertThat(READER.get("/staff/search" + query).html().select("tbody tr, main .count"))
                .isEmpty();
        assertThat(READER.get("/staff/accessions" + query).html().select("tbody tr, main .count"))
                .isEmpty();
        assertThat(READER.get("/staff/suggest" + query).json()).isEmpty();
    }

    @Test
    void aReadersListHasNoHistoryAgentsOrWayToPublish() {
        assertThat(READER.get("/staff/search?sort=-changed")
                        .html()
                        .select("main")
                        .html())
                .contains("A1")
                .doesNotContain("Changed", "by ann", "Agents", "/staff/publish");
        assertThat(READER.get("/staff/agents").status()).isEqualTo(403);
    }

    @Test
    void typeAheadOffersTenRecordsOfTheTypesAskedFor() {
        JsonNode parts = ARCHIVIST
                .get("/staff/suggest?type=resources&type=components&q=logb")
                .json();
        JsonNode resources =
                ARCHIVIST.get("/staff/suggest?type=resources&q=zel").json();

        assertThat(parts.findValuesAsText("detail")).containsExactly("Component · F1 <b>Zélie</b> fonds");
        assertThat(resources.findValuesAsText("iri")).containsExactly(fonds.iri());
        assertThat(ARCHIVIST.get("/staff/suggest?type=accessions&q=a1").json().findValuesAsText("label"))
                .hasSize(10)
                .startsWith("A1", "A10");
        assertThat(ARCHIVIST.get("/staff/suggest?q=").json()).isEmpty();
    }

    @Test
    void anEmptyListSaysWhatToDoNext() {
        Reply elsewhere = click(ARCHIVIST.get("/staff/accessions?q=zelie"), ".empty a:contains(whole register)");

        assertThat(total(elsewhere)).isEqualTo("2 records");
        assertThat(ARCHIVIST
                        .get("/staff/digital-objects")
                        .html()
                        .select(".empty a")
                        .attr("href"))
                .isEqualTo("/staff/digital-objects/new");
        assertThat(ARCHIVIST.get("/staff/resources?list=backlog").text()).contains("Nothing is on the list");
    }

    @Test
    void aPageThatIsGoneLeadsToTheLast() {
        assertThat(ARCHIVIST.get("/staff/accessions?sort=title&page=9").header("Location"))
                .isEqualTo("/staff/accessions?sort=title&page=2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sort=size", "list=todo", "type=boxes", "visibility=maybe", "page=0"})
    void aBadAddressIsRefused(String query) {
        assertThat(ARCHIVIST.get("/staff/search?" + query).status()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"", "*:*", "a AND (b", "\\", "%", "\0", "<script>", "\u200b", " "})
    void anyPunctuationIsTakenAsText(String typed) {
        String text = Addresses.encode(typed);

        assertThat(ARCHIVIST.get("/staff/search?q=" + text).status()).isEqualTo(200);
        assertThat(ARCHIVIST.get("/staff/accessions?location=" + text).status()).isEqualTo(200);
    }

    @Test
    void anAddressMadeInOneLanguageWorksInTheOther() {
        Reply list = SERVER.as(Role.ARCHIVIST).inFrench().get("/staff/accessions?method=Donation");

        assertThat(total(list)).isEqualTo("1 notice");
        assertThat(list.html().select(".chip").text()).endsWith(": Don");
        assertThat(numbers(ARCHIVIST.get("/staff/accessions?method=don"))).containsExactly("2023-017");
    }

    private static Reply click(Reply page, String link) {
        return ARCHIVIST.get(page.html().expectFirst(link).absUrl("href"));
    }

    private static List<String> numbers(Reply list) {
        return list.html().select("td.is-number").eachText();
    }

    private static String total(Reply list) {
        return list.html().select("#total").text();
    }
}
