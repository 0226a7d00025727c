package org.accessio.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.accessio.account.Role;
import org.accessio.demo.DemoRegister;
import org.accessio.schema.RecordType;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.Test;

class ReportBrowserTest {
    @Test
    void aDownloadIsOfThePeriodThatWasTypedWithoutShowingTheReport() {
        try (TestServer server = TestServer.start();
                TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, server)) {
            DemoRegister.fill(server.archive().register());
            Page page = browser.open("/staff/reports/movement");
            page.fill("#from", "2023");
            page.fill("#to", "2024");

            assertThat(page.waitForDownload(() -> page.click("a:text-is('PDF')"))
                            .suggestedFilename())
                    .isEqualTo("movement-from-2023-01-01-to-2024-12-31.pdf");

            browser.open("/staff/accessions").check("[data-tick-all]");
            page.click("text=Deaccession ticked records");
            page.waitForSelector("#rows");
            assertThat(page.locator("#rows tbody tr").count())
                    .isEqualTo(server.archive()
                            .register()
                            .ids(RecordType.ACCESSION)
                            .size());
            assertThat(browser.accessibilityViolations()).isEmpty();
        }
    }
}
