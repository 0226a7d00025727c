package org.accessio.change;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.accessio.account.Role;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TypingBrowserTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final String TITLE = "[name=accessionTitle]";
    private static final String QUANTITY = "[name='extent[0].quantityAndUnitOfMeasure']";

    private final Register register = SERVER.archive().register();

    @Test
    void twoPeopleEditOneRecordAtOnce() {
        RecordId id = register.create("ann", RecordType.ACCESSION, Samples.accession("2024-001"))
                .id();
        try (TestBrowser first = TestBrowser.as(Role.ADMIN, SERVER);
                TestBrowser second = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            Page ann = first.open("/staff/" + id.path() + "/edit");
            Page ben = second.open("/staff/" + id.path() + "/edit");
            ann.fill(QUANTITY, "6 m");
            ann.fill(TITLE, "Invented logbooks");
            ben.fill(QUANTITY, "7 m");
            ben.fill("[name=dateOfMaterial]", "1901-1960");
            ann.press(TITLE, "Enter");
            ann.waitForURL("**/" + id.path());
            ben.press(QUANTITY, "Enter");

            ben.check("#conflicts [value=mine]");
            second.screenshot("conflict");
            assertThat(second.accessibilityViolations()).isEmpty();
            ben.press(QUANTITY, "Enter");
            ben.waitForURL("**/" + id.path());

            assertThat(ben.innerText("main")).contains("Invented logbooks", "7 m", "1901-1960");
        }
    }

    @Test
    void typingOutlastsAChangeOfLanguageAndBackAfterAddingAnEntry() {
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            Page page = browser.open("/staff/accessions/new");
            page.fill(TITLE, "Invented tide tables");
            page.click("[value='add:extent']");
            page.fill("[name='extent[1].quantityAndUnitOfMeasure']", "40 maps");

            page.click("a[hreflang=fr]");
            page.waitForSelector("html[lang=fr]");
            assertTyped(page);

            page.click("nav a[href='/staff/reports']");
            page.waitForURL("**/reports");
            page.goBack();
            assertTyped(page);
        }
    }

    private static void assertTyped(Page page) {
        assertThat(page.inputValue("[name='extent[1].quantityAndUnitOfMeasure']"))
                .isEqualTo("40 maps");
        assertThat(page.inputValue(TITLE)).isEqualTo("Invented tide tables");
    }

    @Test
    void typingOutlastsSigningOutInAnotherTab() {
        SERVER.archive().accounts().add("cleo", Role.ARCHIVIST);
        TestCommand.in(SERVER.folder())
                .inside(SERVER.archive())
                .withInput("an invented password\n")
                .run("user", "password", "cleo", "--password-stdin")
                .succeeded();
        try (TestBrowser browser = TestBrowser.anonymous(SERVER)) {
            Page page = browser.open("/staff/accessions/new");
            page.fill("[autocomplete=username]", "cleo");
            givePassword(page);
            page.fill(TITLE, "Invented ledgers");
            Page other = page.context().newPage();
            other.navigate("/staff");
            other.click("form[action='/sign-out'] button");
            other.waitForSelector("a[href^='/sign-in'], [type=password]");

            page.press(TITLE, "Enter");
            givePassword(page);

            assertThat(page.inputValue(TITLE)).isEqualTo("Invented ledgers");
        }
    }

    private static void givePassword(Page page) {
        page.fill("[type=password]", "an invented password");
        page.press("[type=password]", "Enter");
    }
}
