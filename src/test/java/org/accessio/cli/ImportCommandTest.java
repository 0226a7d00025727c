package org.accessio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accessio.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportCommandTest {
    @TempDir
    Path folder;

    private TestCommand.Result run(String... arguments) {
        return TestCommand.in(folder).run(arguments);
    }

    @Test
    void aFileIsTriedImportedListedAndUndone() throws IOException {
        Files.writeString(folder.resolve("old.csv"), "Acc. No.,Who,Size (GB)\n1,Trust,100\n");
        assertThat(run("import", "old.csv", "--dry-run", "--map", "Who=Donor", "--save-matching", "port")
                        .succeeded())
                .contains("2.1.2 Source name: Donor", "1 accession", "100 GB", "dry run");

        TestCommand.Result result = run("import", "old.csv", "--matching", "port", "--format", "json");
        JsonNode json = new ObjectMapper().readTree(result.succeeded());
        assertThat(json.path("created").asInt()).isEqualTo(1);
        assertThat(json.path("problems")).isEmpty();
        assertThat(json.at("/files/0/columns/Who").asText()).isEqualTo("source[Donor]");
        assertThat(result.err()).contains("1 of 1 records");

        assertThat(run("import", "--list").succeeded()).contains("old.csv", "1 created");
        assertThat(run("import", "--undo", "1").succeeded()).contains("Records removed: 1");
    }

    @Test
    void errorsEndWithOneAndNothingCreated() throws IOException {
        Files.writeString(folder.resolve("old.csv"), "Accession number,Title\n1,Logs\n1,Maps\n");
        TestCommand.Result result = run("import", "old.csv", "--format", "json", "--problem-rows", "rows.csv");
        assertThat(result.code()).isEqualTo(1);
        JsonNode json = new ObjectMapper().readTree(result.out());
        assertThat(json.path("created").asInt()).isZero();
        assertThat(json.at("/problems/0/row").asInt()).isEqualTo(3);
        assertThat(folder.resolve("rows.csv"))
                .content(StandardCharsets.UTF_8)
                .contains(",1,Maps")
                .doesNotContain("Logs");
        assertThat(run("import", "old.csv", "--map", "Nope=title").err()).contains("no column “Nope”");
        assertThat(run("import", "old.csv", "--map", "Title=acessionTitle").err())
                .contains("Did you mean accessionTitle");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import",
                "import a.csv --as people",
                "import a.csv --map Who",
                "import a.csv --date-order ymd",
                "import --undo 1 --dry-run"
            })
    void wrongUsageEndsWithTwo(String line) {
        assertThat(run(line.split(" ", -1)).code()).isEqualTo(2);
    }
}
