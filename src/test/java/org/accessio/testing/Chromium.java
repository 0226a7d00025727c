package org.accessio.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The machine's own Chromium, started once for all the tests. Nothing is downloaded and no other host is reached. */
final class Chromium {
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
    private static final List<String> USUAL_PLACES = List.of(
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe");

    private static Browser browser;

    private Chromium() {}

    static synchronized Browser browser() {
        if (browser == null) {
            Path program = find().orElseGet(Chromium::skipOrFail);
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--disable-background-networking",
                                    "--disable-gpu",
                                    "--no-proxy-server",
                                    "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1")));
        }
        return browser;
    }

    private static Optional<Path> find() {
        String chosen = System.getenv("ACCESSIO_CHROMIUM");
        Stream<String> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> NAMES.stream().map(name -> folder + File.separator + name));
        return (chosen == null ? Stream.concat(onPath, USUAL_PLACES.stream()) : Stream.of(chosen))
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static Path skipOrFail() {
        String advice = "Chromium was not found. Install it, or set ACCESSIO_CHROMIUM to its path.";
        if (Boolean.getBoolean("accessio.requireBrowser") || System.getenv("ACCESSIO_REQUIRE_BROWSER") != null) {
            throw new AssertionError(advice);
        }
        System.err.println("SKIPPING A BROWSER TEST: " + advice);
        return Assumptions.abort(advice);
    }
}
