package org.accessio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestCommand.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path directory;

    private Result run(String... arguments) {
        return TestCommand.in(directory).run(arguments);
    }

    @Test
    void everyCommandHasHelpInBothLanguagesAndHelpTouchesNothing() {
        List<String> commands = run("--help")
                .succeeded()
                .replaceFirst("(?s).*Commands:", "")
                .lines()
                .filter(line -> line.matches("  \\w.*"))
                .map(line -> line.strip().replaceFirst(" .*", ""))
                .toList();
        TestCommand french = TestCommand.in(directory).withVariable("LC_ALL", "fr_CA.UTF-8");

        assertThat(commands).contains("serve", "user", "token").allSatisfy(command -> {
            assertThat(run(command, "--help").succeeded())
                    .startsWith("Usage: accessio " + command)
                    .contains("--data", "The data folder")
                    .doesNotContain("bundle:", "null");
            assertThat(french.run(command, "--help").succeeded()).contains("Le dossier de données");
        });
        assertThat(french.run("user", "add", "--help").succeeded()).contains("Ajouter un utilisateur.", "archiviste");
        assertThat(directory).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "serv | the nearest is “serve”",
                "serve --prot 1 | the nearest is “--port”",
                "serve --port many | “many” is not a valid value for --port N",
                "serve --port 70000 | is not a port",
                "user | Add one of these commands: add,",
                "user add clerk | Missing: --role ROLE",
                "user add clerk --role boss | choose from reader, assistant, archivist, admin",
                "user disable a b | “b” is one argument too many"
            })
    void wrongUsageIsOneLineAndExitCodeTwo(String line, String expected) {
        Result result = run(line.split(" ", -1));

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).hasLineCount(1).contains(expected);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void theDataFolderComesFromAnyPositionOrTheEnvironment() {
        TestCommand command = TestCommand.in(directory).withVariable("ACCESSIO_DATA", "here");
        command.run("user", "add", "one", "--role", "reader").succeeded();

        assertThat(Stream.of(
                        run("--data", "here", "user", "list"),
                        run("user", "--data", "here", "list"),
                        run("user", "list", "--data=here")))
                .allSatisfy(result -> assertThat(result.succeeded()).startsWith("one"));
        assertThat(command.run("user", "list", "--data", "there").err()).contains("new, empty register");
    }

    @Test
    void aRefusalIsOneLineAndExitCodeOne() {
        run("user", "add", "somebody", "--role", "reader");

        assertThat(run("token", "create", "nobody"))
                .isEqualTo(new Result(
                        1,
                        "",
                        "There is no user named “nobody”. Check the name in the list of users."
                                + System.lineSeparator()));
    }

    @Test
    void theVersionIsShown() {
        assertThat(run("--version").succeeded()).startsWith("Accessio ");
    }
}
