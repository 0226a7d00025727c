package org.accessio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand.Result;
import org.accessio.testing.TestJar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar and its launcher, copied far from the checkout, as someone installing Accessio would have them. */
class JarIT {
    private static final String LINK = "http://\\S+/sign-in/\\S+";
    private static final String PASSWORD = "boxes and folders";

    @TempDir
    static Path installed;

    @TempDir
    Path directory;

    @BeforeAll
    static void install() throws IOException {
        Files.copy(TestJar.BUILT, installed.resolve("accessio.jar"));
        Files.copy(Path.of("accessio"), installed.resolve("accessio"), StandardCopyOption.COPY_ATTRIBUTES);
    }

    private ProcessBuilder accessio(String... arguments) {
        return TestJar.command(installed.resolve("accessio.jar"), directory, arguments);
    }

    private static Result run(ProcessBuilder command) {
        try (TestJar jar = TestJar.start(command)) {
            return jar.awaitEnd();
        }
    }

    @Test
    void theDemoSignsItsVisitorInToSampleRecordsAndLeavesTheRealFolderAlone() {
        ProcessBuilder command = accessio("serve", "--demo", "--port", "0");
        command.environment().put("ACCESSIO_DATA", "real");
        try (TestJar server = TestJar.start(command)) {
            TestClient visitor = new TestClient(server.address());

            assertThat(visitor.get(server.awaitOutput(LINK)).header("Location")).isEqualTo("/staff");
            assertThat(visitor.get("/staff/admin/repositories").body()).contains("(invented)");
            assertThat(visitor.get("/staff/account").html().select("link[href]").eachAttr("href"))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(visitor.get(file).status()).isEqualTo(200));
            assertThat(server.stop().err()).doesNotContain("WARN", "ERROR", "Exception");
        }
        assertThat(directory.resolve("real")).doesNotExist();
    }

    @Test
    void anEmptyRegisterOffersItsFirstAdministratorOnceAndKeepsThem() {
        try (TestJar server = TestJar.start(accessio("serve", "--port", "0"))) {
            TestClient visitor = new TestClient(server.address());
            Reply form = visitor.get(server.awaitOutput(LINK));
            visitor.submit(form, "main form", "username", "head", "password", PASSWORD, "password-again", PASSWORD);

            String port = server.address().replaceFirst(".*:", "");
            assertOneSentence(run(accessio("serve", "--port", port, "--data", "other")), "Port " + port);
            assertOneSentence(run(accessio("serve", "--port", "0")), "accessio-data");
            assertThat(directory.resolve("other")).doesNotExist();
            assertThat(server.stop().err()).doesNotContain("WARN", "ERROR", "Exception", PASSWORD);
        }
        assertOneSentence(run(accessio("serve", "--demo", "--port", "0", "--data", "accessio-data")), "other data");

        try (TestJar server = TestJar.start(accessio("serve", "--port", "0"))) {
            Reply signedIn =
                    new TestClient(server.address()).post("/sign-in", "username", "head", "password", PASSWORD);

            assertThat(signedIn.header("Location")).isEqualTo("/staff");
            assertThat(server.stop().out()).doesNotContainPattern(LINK);
        }
    }

    /** The shell makes the accented bytes, since this test's own locale may be ASCII as well. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void accentsSurviveAnAsciiLocale() {
        String script = """
                word=$(printf 'd\\303\\251p\\303\\264t')
                "$0/accessio" user add "$word" --role reader --data "$word" && ls
                "$ACCESSIO_JAVA_HOME/bin/java" -jar "$0/accessio.jar" config repository "$word"
                """;
        ProcessBuilder command = accessio().command("sh", "-c", script, installed.toString());
        command.environment().put("LC_ALL", "C");
        command.environment().put("ACCESSIO_JAVA_HOME", System.getProperty("java.home"));

        assertThat(run(command).succeeded().lines())
                .containsExactly("Added dépôt as reader.", "dépôt", "repository = dépôt");
    }

    private static void assertOneSentence(Result result, String about) {
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).hasLineCount(1).contains(about);
    }
}
