package org.accessio.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.accessio.account.Role;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BulkEditTest {
    @AutoClose
    final TestServer server = TestServer.start();

    private final Register register = server.archive().register();

    private RecordId add(String number, UnaryOperator<Entry> more) {
        return register.create("test", RecordType.ACCESSION, more.apply(Samples.accession(number)))
                .id();
    }

    private Entry content(RecordId id) {
        return register.get(id).content();
    }

    private static JsonNode json(TestCommand.Result result) throws IOException {
        return new ObjectMapper().readTree(result.out());
    }

    @Test
    void editsAFilteredListAndIsUndone() throws IOException {
        RecordId inside = add("A-1", it -> it.plus("storageLocation", Entry.of("value", "Vault A, Range 1")));
        RecordId outside = add("A-2", it -> it);
        Entry before = content(inside);

        JsonNode done = json(server.run(
                "edit",
                "--filter",
                "within=Vault A",
                "--set",
                "accessionTitle=Charts",
                "--add",
                "generalNote=Seen",
                "--format",
                "json"));

        assertThat(done.get("updated").asInt()).isEqualTo(1);
        assertThat(content(inside).texts("accessionTitle")).containsExactly("Charts");
        assertThat(content(inside).texts("generalNote")).containsExactly("Seen");
        assertThat(content(outside).has("accessionTitle")).isFalse();
        server.run("changes", "--undo", done.get("id").asText()).succeeded();
        assertThat(content(inside).without("creationOrRevision")).isEqualTo(before.without("creationOrRevision"));
    }

    @Test
    void aDryRunShowsTheChangeAndStoresNothing() {
        RecordId id = add("A-1", it -> it);

        assertThat(server.run("edit", "--set", "dateOfMaterial=1800", "--dry-run")
                        .succeeded())
                .contains("1901-1950", "1800");
        assertThat(register.get(id).version()).isEqualTo(1);
    }

    @Test
    void aRecordThatWouldBreakARuleIsNamedAndStopsTheRestUnlessLeftOut() {
        RecordId first = add("A-1", it -> it);
        RecordId second = add("A-2", it -> it);
        assertThat(server.run("edit", "--clear", "source[Creator]").out()).contains("A-1", "A-2");

        TestCommand.Result refused =
                server.run("edit", "--set", "identifier[Accession number]=A-1", "--set", "accessionTitle=Charts");
        assertThat(refused.code()).isEqualTo(1);
        assertThat(refused.out()).contains("A-2");
        assertThat(register.get(first).version()).isEqualTo(1);

        server.run(
                        "edit",
                        "--set",
                        "identifier[Accession number]=A-1",
                        "--set",
                        "accessionTitle=Charts",
                        "--skip-problems")
                .succeeded();
        assertThat(content(first).texts("accessionTitle")).containsExactly("Charts");
        assertThat(register.get(second).version()).isEqualTo(1);
    }

    @Test
    void aCopyFillsOnlyWhatIsEmptyOrUnknownAndKeepsASecret() {
        Entry donor = Entry.of("sourceName", "Invented Zebulon", "sourceRole", "Donor", "confidential", "true");
        RecordId known = add("A-1", it -> it.plus("source", donor));
        RecordId unknown = add(
                "A-2",
                it -> it.with("public", "true")
                        .with("source", List.of(Entry.of("sourceName", "Unknown", "sourceRole", "Creator"), donor)));

        server.run("edit", "--copy", "source[Donor]=source[Creator]").succeeded();

        assertThat(register.get(known).version()).isEqualTo(1);
        assertThat(content(unknown).entries("source"))
                .hasSize(2)
                .allMatch(it -> it.is("sourceName", "Invented Zebulon"));
        assertThat(server.anonymous().get("/" + unknown.path()).body())
                .contains("A-2")
                .doesNotContain("Zebulon");
        assertThat(server.run("edit", "--copy", "source[Donor]=accessionTitle").out())
                .contains("confidential");
        assertThat(content(unknown).has("accessionTitle")).isFalse();
    }

    @Test
    void anUnknownKeyOrFilterChangesNothing() {
        RecordId id = add("A-1", it -> it);

        assertThat(server.run("edit", "--set", "colour=red").err()).contains("colour");
        assertThat(server.run("edit", "--filter", "colour=red", "--set", "accessionTitle=X")
                        .err())
                .contains("colour");
        assertThat(register.get(id).version()).isEqualTo(1);
    }

    @Test
    void aConfirmationAfterAColleaguesSaveShowsTheNewPreview() {
        RecordId id = add("A-1", it -> it);
        TestClient archivist = server.as(Role.ARCHIVIST);
        Reply preview = archivist
                .submit(
                        archivist.get("/staff/edit?type=accessions"),
                        "#bulk",
                        "key-0",
                        "accessionTitle",
                        "value-0",
                        "Charts")
                .follow();
        register.change("colleague", batch -> batch.amend(id, "", it -> it.with("accessionTitle", "Theirs")));

        assertThat(archivist.submit(preview, "#confirm").follow().follow().text())
                .contains("Theirs", "Charts");
        assertThat(content(id).texts("accessionTitle")).containsExactly("Theirs");
    }

    @Test
    void aMistakeIsSaidOnceAndTheFormComesBackAsItWasTyped() {
        add("A-1", it -> it);
        add("A-2", it -> it);
        TestClient archivist = server.as(Role.ARCHIVIST);

        Reply preview = archivist
                .submit(archivist.get("/staff/edit?type=accessions"), "#bulk", "key-0", "status", "value-0", "Procesed")
                .follow();
        assertThat(preview.html().select("#failures").text())
                .containsOnlyOnce("Procesed")
                .contains("A-1", "A-2");

        Reply form = archivist.get(preview.html().expectFirst("#again").attr("href"));
        assertThat(form.html().expectFirst("[name=value-0]").val()).isEqualTo("Procesed");
        assertThat(archivist
                        .submit(form, "#bulk", "value-0", "Processed")
                        .follow()
                        .text())
                .contains("Change 2 records");
    }

    @Test
    void anElementThatIsClearedCanBeFilledInTheSameEdit() {
        RecordId id = add("A-1", it -> it.with("accessionTitle", "Old").plus("generalNote", Entry.of("value", "New")));

        server.run(
                        "edit",
                        "--copy",
                        "generalNote=accessionTitle",
                        "--clear",
                        "accessionTitle",
                        "--clear",
                        "generalNote")
                .succeeded();

        assertThat(content(id).texts("accessionTitle")).containsExactly("New");
        assertThat(content(id).has("generalNote")).isFalse();
    }

    @Test
    void aReasonForAttentionIsShownAndCanBeMarkedAsChecked() {
        add("A-1", it -> it.with("dateOfMaterial", "the time of the flood"));
        TestClient archivist = server.as(Role.ARCHIVIST);
        Reply list = archivist.get("/staff/accessions?list=attention");
        assertThat(list.html().select(".reason").text()).contains("the time of the flood");

        Reply after = archivist
                .submit(
                        list,
                        "#checked",
                        "reason",
                        list.html().expectFirst(".reason button").val())
                .follow();

        assertThat(after.text()).doesNotContain("A-1");
        assertThat(server.run("check").code()).isZero();
    }

    @Test
    void ticksRecordsPreviewsAndUndoesInABrowser() {
        RecordId ticked = add("A-1", it -> it);
        RecordId left = add("A-2", it -> it);
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, server)) {
            var page = browser.open("/staff/accessions?q=lighthouse");
            page.check("[name=record][value='" + ticked.path() + "']");
            browser.screenshot("list-ticked");
            page.click("text=Edit ticked records");
            page.selectOption("#key-0", "accessionTitle");
            page.fill("#value-0", "Charts");
            assertThat(browser.accessibilityViolations()).isEmpty();
            browser.screenshot("bulk-edit");
            page.click("#bulk button");
            page.waitForSelector("#confirm");
            browser.screenshot("bulk-preview");
            page.click("#confirm button");
            page.waitForSelector("text=1 record was changed");
            assertThat(content(ticked).texts("accessionTitle")).containsExactly("Charts");
            assertThat(content(left).has("accessionTitle")).isFalse();

            page.click("main a[href^='/staff/changes/']");
            page.click("main form button");
            page.waitForSelector(".notice.success");
            assertThat(content(ticked).has("accessionTitle")).isFalse();
        }
    }
}
