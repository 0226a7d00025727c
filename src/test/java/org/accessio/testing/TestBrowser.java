package org.accessio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.accessio.account.Role;
import org.accessio.text.Bundled;

/**
 * A fresh browser window, for a try-with-resources block. Closing it fails the test if a script threw, the content
 * security policy was broken, or a stylesheet, script or image was missing. Without Chromium the test is skipped.
 */
public final class TestBrowser implements AutoCloseable {
    public static final int DESKTOP = 1280;
    public static final int PHONE = 360;

    private static final int HEIGHT = 800;
    private static final double PATIENCE_MS = 90_000;
    private static final Set<String> PARTS_OF_A_PAGE = Set.of("stylesheet", "script", "image", "font");
    private static final String RUN_AXE = """
            runOnly => axe.run({runOnly, resultTypes: ['violations']})
                .then(results => results.violations.flatMap(rule =>
                    rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`)))
            """;

    private final String server;
    private final BrowserContext context;
    private final Page page;
    private final List<String> faults = new ArrayList<>();
    private boolean hasAxe;

    private TestBrowser(String server, boolean javaScript) {
        this.server = server;
        this.context = Chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(server)
                        .setLocale("en-CA")
                        .setViewportSize(DESKTOP, HEIGHT)
                        .setJavaScriptEnabled(javaScript));
        context.setDefaultTimeout(PATIENCE_MS);
        this.page = context.newPage();
        page.onPageError(error -> faults.add(page.url() + ": " + error));
        page.onConsoleMessage(message -> {
            // A refused form or query is an ordinary answer, but Chromium logs its status as an error.
            if (message.type().equals("error") && !message.text().startsWith("Failed to load resource: the server")) {
                faults.add(page.url() + ": " + message.text());
            }
        });
        page.onResponse(response -> {
            if (response.status()
                    >= (PARTS_OF_A_PAGE.contains(response.request().resourceType()) ? 400 : 500)) {
                faults.add(response.status() + " for " + response.url());
            }
        });
    }

    /** A visitor who is not signed in, at a server's address. */
    public static TestBrowser at(String address) {
        return new TestBrowser(address, true);
    }

    public static TestBrowser anonymous(TestServer server) {
        return at(server.url(""));
    }

    public static TestBrowser as(Role role, TestServer server) {
        return anonymous(server).signIn(role, server);
    }

    public static TestBrowser withoutJavaScript(Role role, TestServer server) {
        return new TestBrowser(server.url(""), false).signIn(role, server);
    }

    public Page page() {
        return page;
    }

    /** Goes to a path of the server. */
    public Page open(String path) {
        page.navigate(path);
        return page;
    }

    public TestBrowser width(int pixels) {
        page.setViewportSize(pixels, HEIGHT);
        return this;
    }

    /** Saves the whole page as {@code target/screenshots/NAME.png}. */
    public Path screenshot(String name) {
        Path file = Path.of("target", "screenshots", name + ".png");
        page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
        return file;
    }

    /** What axe-core finds against WCAG 2.2 AA on the present page, one line for each element. */
    public List<String> accessibilityViolations() {
        return violations("wcag2a wcag2aa wcag21a wcag21aa wcag22aa");
    }

    /** Only the rules that another width or language can break, for a page that was checked in full. */
    public List<String> violationsOfWidthOrLanguage() {
        return violations(
                "target-size scrollable-region-focusable html-lang-valid valid-lang document-title link-name button-name label");
    }

    private List<String> violations(String tagsOrRules) {
        if (!hasAxe) {
            // Sent once for all later pages, since sending it costs more than running it.
            String axe = Bundled.text("axe.min.js");
            context.addInitScript(axe);
            page.evaluate(axe);
            hasAxe = true;
        }
        return ((List<?>) page.evaluate(RUN_AXE, List.of(tagsOrRules.split(" ", -1))))
                .stream().map(String::valueOf).toList();
    }

    /** Whether the present page is wider than the window. */
    public boolean overflows() {
        return (Boolean) page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth");
    }

    @Override
    public void close() {
        context.close();
        assertThat(faults).as("errors in the browser").isEmpty();
    }

    private TestBrowser signIn(Role role, TestServer test) {
        context.addCookies(List.of(new Cookie(test.sessionCookie(), test.session(role.key(), role)).setUrl(server)));
        return this;
    }
}
