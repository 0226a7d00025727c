package org.accessio.web.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.accessio.demo.DemoRegister;
import org.accessio.testing.Reply;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a visitor reads in the demonstration's catalogue. */
class CataloguePagesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestClient anyone = SERVER.anonymous();

    @BeforeAll
    static void fill() {
        DemoRegister.fill(SERVER.archive().register());
    }

    @Test
    void searchIgnoresAccentsAndCountsByType() {
        Reply found = anyone.get("/?q=societe+traversiers");
        assertThat(found.html().select(".tabs a").eachText())
                .containsExactly("All 4", "Accessions 2", "Resources 1", "Deaccessions 1");
        assertThat(follow(found, ".tabs a:contains(Resources)")
                        .html()
                        .select(".results a")
                        .eachText())
                .containsExactly("Fonds Société des traversiers de l'Anse-aux-Brumes");
        assertThat(anyone.get("/?q=Tarrowby").text()).contains("Nothing matches");
    }

    @Test
    void eachFilterLeadsToAsManyRecordsAsItSaysAndComesOffAgain() {
        Reply accessions = anyone.get("/accessions").follow();
        assertThat(accessions.html().select(".filter a")).hasSizeGreaterThan(8).allSatisfy(link -> {
            Reply narrowed = anyone.get(link.attr("href"));
            assertThat(narrowed.html().select(".results li"))
                    .hasSize(Integer.parseInt(link.select(".muted").text()));
            assertThat(follow(narrowed, ".chosen").text()).isEqualTo(accessions.text());
        });
    }

    @Test
    void theListIsByTitleUntilTheNewestAreAskedFor() {
        Reply accessions = anyone.get("/?type=accessions");
        assertThat(accessions.html().expectFirst(".results a").text()).startsWith("Archives de la Société");
        assertThat(follow(accessions, "a:contains(Newest)")
                        .html()
                        .expectFirst(".results .detail")
                        .text())
                .contains("2026");
    }

    @Test
    void aRecordsPageShowsItsPublishedElementsAndWhatPointsToIt() {
        Reply record = follow(anyone.get("/?q=2019-001&type=accessions"), ".results a");
        assertThat(record.text())
                .contains("[ca. 1890]-1954", "ca. 5 m Extent received", "F-1 Port Merrow", "CC0 1.0")
                .contains("Accruals 2023-001", "Deaccessions Printed tide tables and almanacs 2019-06-14 · 60 cm")
                .doesNotContain("Vault", "Sample Wharf", "Reboxing");
        String iri = record.html().select("link[rel=canonical]").attr("href");
        assertThat(record.html().select("#citation").text())
                .isEqualTo("Port Merrow Harbour Pilots' Association records. Accession 2019-001. "
                        + "Port Merrow Archives (invented). " + iri);
        assertThat(SERVER.anonymous().inFrench().get(iri).text()).contains("Étendue reçue");
    }

    @Test
    void aDeaccessionDoesNotPassForSomethingThatIsHeld() {
        Reply found = anyone.get("/?q=almanacs");
        assertThat(found.text()).contains("Removed from 2019-001");
        assertThat(follow(found, ".results a").text()).contains("has been removed from the holdings");
    }

    @Test
    void eachNameInTheOntologyHasOneAnchorOnItsPage() {
        assertThat(anyone.get("/ontology/caais").follow().html().select("[id]").eachAttr("id"))
                .contains("Accession", "sourceName", "removedFrom", "earliest")
                .doesNotHaveDuplicates();
    }

    @Test
    void aVisitorFindsARecordOnAPhone() {
        try (TestBrowser browser = TestBrowser.anonymous(SERVER).width(TestBrowser.PHONE)) {
            var page = browser.open("/");
            page.getByLabel("Search the catalogue").fill("ᐃᓄᐃᑦ");
            page.keyboard().press("Enter");
            page.waitForURL(url -> url.contains("q="));
            page.getByText("(Inuit stories)").click();
            assertThat(page.locator("#description").innerText()).contains("146 audio cassettes");
            assertThat(browser.overflows()).isFalse();
            assertThat(browser.accessibilityViolations()).isEmpty();
        }
    }

    private Reply follow(Reply page, String link) {
        return anyone.get(page.html().expectFirst(link).attr("href"));
    }
}
