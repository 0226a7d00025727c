package org.accessio.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.accessio.account.Role;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AccountPagesBrowserTest {
    private static final String PASSWORD = "boxes and folders";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    @Test
    void aFormSurvivesARestartOfTheServer() {
        SERVER.archive().accounts().add("archivist", Role.ARCHIVIST, PASSWORD);
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            Page page = browser.open("/staff/account");
            page.getByLabel("What it is for").fill("Nightly <export> & “copy”");
            SERVER.restart();
            page.getByText("Create token").click();
            page.getByLabel("Password for archivist").fill("not the password");
            page.getByText("Sign in and continue").click();
            page.locator(".error-summary").waitFor();
            browser.screenshot("session-expired");
            assertThat(browser.accessibilityViolations()).isEmpty();

            page.getByLabel("Password for archivist").fill(PASSWORD);
            page.getByText("Sign in and continue").click();

            assertThat(page.locator("tbody").innerText()).contains("Nightly <export> & “copy”");
            browser.screenshot("new-token");
            assertThat(browser.accessibilityViolations()).isEmpty();
            assertThat(browser.width(TestBrowser.PHONE).overflows()).isFalse();
            browser.screenshot("new-token-phone");
        }
    }
}
