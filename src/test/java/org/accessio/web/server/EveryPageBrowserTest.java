package org.accessio.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accessio.account.Role;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestServer;
import org.accessio.web.server.DemoSite.Found;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Opens each kind of page in English on a desktop and in French, whose words are longer, on a phone. With {@code
 * -Daccessio.screenshots=true} it also saves a picture of each in {@code target/screenshots}.
 */
class EveryPageBrowserTest {
    /** While working on some pages, name them with {@code -Daccessio.pages=REGEX}. */
    private static final Pattern WANTED = Pattern.compile(System.getProperty("accessio.pages", ""));

    @AutoClose
    static final TestServer SERVER = DemoSite.start();

    @Test
    void thePublicPagesMeetWcagAndFitAPhone() {
        List<String> pages = addresses(Optional.empty());
        pages.add("/no/such/page");
        try (TestBrowser browser = TestBrowser.anonymous(SERVER)) {
            assertThat(faults(browser, pages)).isEmpty();
        }
    }

    @Test
    void theStaffPagesMeetWcagAndFitAPhone() {
        List<String> pages = addresses(Optional.of(Role.ADMIN));
        pages.removeIf(address -> !address.startsWith("/staff"));
        try (TestBrowser browser = TestBrowser.as(Role.ADMIN, SERVER)) {
            assertThat(faults(browser, pages)).isEmpty();
        }
    }

    @Test
    void aFaultyPageWouldBeNoticed() {
        try (TestBrowser browser = TestBrowser.anonymous(SERVER)) {
            browser.width(TestBrowser.PHONE)
                    .open("/sign-in")
                    .evaluate("document.querySelector('main').innerHTML = '<input><nobr>' + 'wide '.repeat(99)");

            assertThat(browser.accessibilityViolations()).anyMatch(violation -> violation.startsWith("label"));
            assertThat(browser.overflows()).isTrue();
        }
    }

    private static List<String> addresses(Optional<Role> role) {
        return new ArrayList<>(DemoSite.oneOfEachKind(DemoSite.explore(SERVER, role)).stream()
                .map(Found::address)
                .toList());
    }

    private static List<String> faults(TestBrowser browser, List<String> pages) {
        assertThat(pages).hasSizeGreaterThan(3);
        List<String> faults = new ArrayList<>();
        for (String page : pages.stream().filter(WANTED.asPredicate()).toList()) {
            faults.addAll(faults(browser.width(TestBrowser.DESKTOP), page, "en"));
            faults.addAll(faults(browser.width(TestBrowser.PHONE), page, "fr"));
        }
        return faults;
    }

    private static List<String> faults(TestBrowser browser, String page, String language) {
        browser.open(page + (page.contains("?") ? "&" : "?") + "lang=" + language);
        List<String> faults = new ArrayList<>(
                language.equals("en") ? browser.accessibilityViolations() : browser.violationsOfWidthOrLanguage());
        if (browser.overflows()) {
            faults.add("wider than the window");
        }
        if (Boolean.getBoolean("accessio.screenshots")) {
            String name = page.replaceFirst("\\?.*", "-query").replaceAll("[^\\w-]+", "_");
            browser.screenshot(language + "/page" + name);
        }
        return faults.stream()
                .map(fault -> page + " (" + language + "): " + fault)
                .toList();
    }
}
