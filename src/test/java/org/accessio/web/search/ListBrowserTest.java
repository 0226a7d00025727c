package org.accessio.web.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.accessio.account.Role;
import org.accessio.demo.DemoRegister;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ListBrowserTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    @Test
    void anArchivistNarrowsAListAndPublishesIt() {
        DemoRegister.fill(SERVER.archive().register());

        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            Page page = browser.open("/staff/accessions");
            page.click("#facet-visibility a:has-text('Private')");
            page.waitForURL("**/staff/accessions?visibility=private");
            page.fill("#within", "map cabinet");
            page.press("#within", "Enter");
            page.waitForURL("**/staff/accessions?q=map+cabinet&visibility=private");
            assertThat(page.locator("td.is-number").allInnerTexts()).containsExactly("1987-6a");
            assertThat(browser.accessibilityViolations()).isEmpty();

            page.click("text=Publish list");
            page.waitForURL("**/staff/publish?*");
            page.click("button:has-text('Publish 1 record')");
            assertThat(page.innerText("[role=status]")).isEqualTo("1 record is now marked public. Undo change 1");

            browser.width(TestBrowser.PHONE).open("/staff/accessions");
            assertThat(browser.overflows()).isFalse();
            assertThat(browser.accessibilityViolations()).isEmpty();
        }
    }
}
