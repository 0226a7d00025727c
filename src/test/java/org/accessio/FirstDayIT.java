package org.accessio;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestJar;
import org.accessio.web.Addresses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job in a browser, on the built jar, from an empty folder. The accession's values are the standard's examples. */
class FirstDayIT {
    private static final String PASSWORD = "boxes and folders";
    private static final String REMOVED = """
            PREFIX acc: <https://w3id.org/accessio/ns#>
            PREFIX caais: <https://w3id.org/accessio/caais#>
            SELECT (SUM(?quantity) AS ?metres) {
              ?deaccession a acc:Deaccession ; caais:extent/acc:measure/acc:quantity ?quantity .
            }""";

    @TempDir
    Path directory;

    @Test
    void anAccessionBecomesAResourceLosesMaterialAndIsAllThereAfterARestart() {
        try (TestJar server = TestJar.start(directory, "serve", "--port", "0");
                TestBrowser browser = TestBrowser.at(server.address())) {
            Page page = browser.open(server.awaitOutput("http://\\S+/sign-in/\\S+"));
            fill(page, "username", "head", "password", PASSWORD, "password-again", PASSWORD);
            page.locator("main [type=submit]").click();

            enterTheAccession(page);
            String accession = page.url();
            deaccession(page, "Duplicate programmes", "2024-06-30", "40 cm");
            assertThat(page.locator("#remaining").innerText()).isEqualTo("ca. 4.6 m");
            follow(page, "Create a resource from this accession");
            fill(page, "referenceCode", "F-10");
            save(page);
            deaccession(page, "Mouldy posters", "2024-12-31", "2 linear feet");
            assertThat(page.locator("#remaining").innerText()).isEqualTo("ca. 3.99 m");
            relinkThroughTheTypeAhead(browser.open(accession));

            readTheTotals(browser);
            server.stop();
        }
        try (TestJar server = TestJar.start(directory, "serve", "--port", "0");
                TestBrowser browser = TestBrowser.at(server.address())) {
            Page page = browser.open("/staff/accessions");
            fill(page, "username", "head", "password", PASSWORD);
            page.locator("main [type=submit]").click();
            follow(page, "A-2001/3");

            assertThat(page.locator("main").innerText())
                    .contains("Neptune Theatre", "[ca. 1890]-1954", "Duplicate programmes", "F-10")
                    .doesNotContain("Mouldy posters");
            readTheTotals(browser);
        }
    }

    private static void enterTheAccession(Page page) {
        follow(page, "New accession");
        fill(
                page,
                "identifier[0].identifierValue",
                "A-2001/3",
                "accessionTitle",
                "175th Anniversary Committee minutes");
        fill(page, "source[0].sourceName", "Neptune Theatre", "dateOfMaterial", "[ca. 1890]-1954");
        page.locator("#dateOfMaterial-read:has-text('1890 to 1954, approximate')")
                .waitFor();
        page.locator("[name=acquisitionMethod]").selectOption("Donation");
        page.locator("[value='unknown:source[1].sourceName']").click();
        fill(page, "extent[0].quantityAndUnitOfMeasure", "ca. 5 m", "event[0].eventDate", "2024-03-05");
        save(page);
    }

    private static void deaccession(Page page, String description, String date, String extent) {
        page.locator("a[href^='/staff/deaccessions/new']").click();
        fill(page, "description", description, "date", date, "extent[0].quantityAndUnitOfMeasure", extent);
        save(page);
    }

    private static void relinkThroughTheTypeAhead(Page page) {
        page.locator("form[action$='/unlink'] button").click();
        page.locator("[name=other][type=text]").pressSequentially("annivers");
        page.locator("[role=option]:has-text('F-10')").waitFor();
        List.of("ArrowDown", "Enter", "Enter").forEach(page.keyboard()::press);
        page.locator("form[action$='/unlink']").waitFor();
    }

    private static void readTheTotals(TestBrowser browser) {
        String year = "?from=2024-01-01&to=2024-12-31";
        assertThat(headlines(browser, "accessions" + year)).contains("5 m");
        assertThat(headlines(browser, "deaccessions" + year)).contains("1.01 m");
        assertThat(headlines(browser, "deaccessions?record=" + Addresses.encode("A-2001/3")))
                .contains("0.4 m")
                .doesNotContain("1.01 m");
        assertThat(browser.page()
                        .evaluate(
                                "url => fetch(url, {headers: {Accept: 'text/csv'}}).then(it => it.text())",
                                "/staff/sparql?query=" + Addresses.encode(REMOVED)))
                .isEqualTo("metres\r\n1.0096\r\n");
    }

    private static String headlines(TestBrowser browser, String report) {
        return browser.open("/staff/reports/" + report).locator(".headlines").innerText();
    }

    private static void fill(Page page, String... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            page.locator("main [name='" + namesAndValues[i] + "']").fill(namesAndValues[i + 1]);
        }
    }

    private static void follow(Page page, String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .first()
                .click();
    }

    private static void save(Page page) {
        page.locator(".save-bar button").click();
        page.locator("#balance").waitFor();
    }
}
