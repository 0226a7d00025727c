package org.accessio.web.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.accessio.text.Bundled;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The export page, and the export and validate commands, on one running register. */
class ExportingTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    @TempDir
    Path folder;

    @BeforeAll
    static void fill() {
        Register register = SERVER.archive().register();
        register.create("tester", RecordType.ACCESSION, Samples.json(Bundled.text("records/every-element.json")));
        register.create("tester", RecordType.ACCESSION, Samples.accession("2024-001"));
    }

    private TestCommand.Result run(String... arguments) {
        return TestCommand.in(folder).inside(SERVER.archive()).run(arguments);
    }

    private TestCommand.Result validate(String content) throws IOException {
        Files.writeString(folder.resolve("file"), content);
        return run("validate", "file");
    }

    @Test
    void thePageDownloadsTheFilteredListInTheChosenFormat() {
        TestClient archivist = SERVER.as(Role.ARCHIVIST);
        Reply page = archivist.get("/staff/export?type=accessions&year=2023");
        assertThat(page.text()).contains("A filtered list", "Everything you can see (1 record)", "one source");
        assertThat(page.html().select("form.export input[type=hidden]").eachAttr("value"))
                .containsExactly("accessions", "2023");

        Reply file = archivist.get("/staff/export/download?type=accessions&year=2023&public=false&format=csv");
        assertThat(file.header("Content-Disposition")).matches("attachment; filename=\"accessions-[-\\d]{10}\\.csv\"");
        assertThat(file.header("Content-Length")).isEqualTo(String.valueOf(file.bytes().length));
        assertThat(file.body()).contains("Coopérative", "trust@example.org").doesNotContain("2024-001");
    }

    @Test
    void aReaderDownloadsAReadersViewAndAnyoneMayAskForThePublicOne() {
        assertThat(SERVER.as(Role.READER)
                        .get("/staff/export/download?format=json")
                        .body())
                .contains("2024-001")
                .doesNotContain("Cider Trust");
        assertThat(SERVER.as(Role.ADMIN)
                        .get("/staff/export/download?format=turtle&public=true")
                        .body())
                .contains("2023-017")
                .doesNotContain("2024-001", "Cider Trust");
    }

    @Test
    void aWrongAddressIsRefusedAndNeverGivesMoreThanWasAskedFor() {
        TestClient archivist = SERVER.as(Role.ARCHIVIST);
        for (String query : List.of(
                "download?format=pdf",
                "download?public=yes",
                "download?type=nothing",
                "template?format=json",
                "template?type=agents")) {
            assertThat(archivist.get("/staff/export/" + query).status())
                    .as(query)
                    .isEqualTo(400);
        }
    }

    @Test
    void aBlankTemplateIsInTheUsersLanguage() {
        assertThat(SERVER.as(Role.READER)
                        .inFrench()
                        .get("/staff/export/template?type=accessions&format=csv")
                        .body())
                .contains("Numéro d’acquisition", "Donateur")
                .hasLineCount(1);
        assertThat(run("export", "--template", "--type", "deaccessions", "--format", "csv", "--out", "-")
                        .succeeded())
                .contains("Reason");
    }

    @Test
    void theCommandWritesTheFileAndSaysWhatAnotherSystemCannotHold() {
        run("export", "--public", "--out", "public.ttl").succeeded();
        assertThat(folder.resolve("public.ttl"))
                .content(UTF_8)
                .contains("2023-017")
                .doesNotContain("Cider Trust");
        TestCommand.Result atom = run("export", "--format", "atom", "--filter", "year=2023", "--out", "atom.csv");
        assertThat(atom.err()).contains("Exported 1 record", "Kept only as labelled text", "Left out");
    }

    @Test
    void aRefusedExportLeavesTheEarlierFileAndNoOther() throws IOException {
        Path earlier = Files.writeString(folder.resolve("out.csv"), "earlier");
        assertThat(run("export", "--format", "pdf", "--out", "out.csv").code()).isEqualTo(2);
        assertThat(run("export", "--filter", "yaer=2023", "--out", "out.csv").code())
                .isEqualTo(2);
        assertThat(run("export", "--out", "missing/out.csv").err()).contains("cannot be written");
        assertThat(TestCommand.in(folder).run("export", "--out", "out.csv").code())
                .isEqualTo(1);
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void validateListsEveryRuleThatAFileBreaksAndStoresNothing() throws IOException {
        TestCommand.Result result = validate("{\"accessionTitle\": \"Bare\", \"estimatedCount\": -1}");
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "1.2 identifier: Enter an accession number",
                        "Name the creator",
                        "Say how much arrived",
                        "6 rules are broken");
        assertThat(validate("{\"referenceCode\": \"F-1\", \"title\": \"Fine\", \"status\": \"Resting\"}")
                        .succeeded())
                .contains("Warning", "“Resting”", "Checked 1 record. No rule is broken.");
        assertThat(SERVER.archive().register().ids(RecordType.RESOURCE)).isEmpty();
        assertThat(validate("[]").code()).isEqualTo(1);
    }

    @Test
    void validatingAFileNeedsNoRegisterAndMakesNone() {
        run("export", "--out", "all.ttl").succeeded();
        assertThat(TestCommand.in(folder).run("validate", "all.ttl").succeeded())
                .contains("Checked 2 records. No rule");
        assertThat(folder.toFile().list()).containsExactly("all.ttl");
    }

    @Test
    void validateFindsTheStoredRecordsThatBreakANewerRule() {
        assertThat(run("validate").succeeded()).contains("Checked 2 records. No rule is broken.");
        run("config", "profile", "arctos").succeeded();
        TestCommand.Result result = run("validate");
        run("config", "profile", "").succeeded();
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out())
                .contains("Accession 2024-001", "1.7 status", "3 rules are broken")
                .doesNotContain("2023-017");
    }
}
