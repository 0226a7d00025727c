package org.accessio.web.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.accessio.account.Role;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NextNumberTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2026-03-05T12:00:00Z"));

    @ParameterizedTest
    @CsvSource({"ACCN-YYYY-001, ACC1-2026-001", "yyyy-NNN, yyyy-001", "CODE-NNN, -001"})
    void aPatternThatWasProbablyNotMeantGetsAWarning(String pattern, String gives) {
        assertThat(SERVER.run("config", "number-pattern", pattern).err()).contains("“" + gives + "”");
        assertThat(SERVER.run("config", "number-pattern", "ACCN-YYYY-NNN").err())
                .isEmpty();
    }

    @Test
    void theFormShowsTheNumberOfTheChosenRepository() {
        SERVER.run("config", "repositories", "ARC=Archives; MUS=Museum=M-YYYY-NN")
                .succeeded();
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            var page = browser.open("/staff/accessions/new");

            page.fill("[name=repository]", "Museum");
            page.keyboard().press("Tab");

            page.waitForSelector("text=M-2026-01 is the next free number");
            assertThat(page.locator("[name$='.identifierValue']").first().inputValue())
                    .isEqualTo("M-2026-01");
        }
    }
}
