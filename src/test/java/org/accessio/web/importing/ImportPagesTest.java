package org.accessio.web.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.apache.commons.io.function.Uncheck;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ImportPagesTest {
    private static final byte[] SHEET = """
            Port Archives: invented register
            Acc. No.,Title,Who,Date received,Linear feet,Shelf mark
            2019-001,<b>Ferry</b> logs,Quayside Trust,03/04/2019,10,B4
            2019-002,Tide tables,Pilots' Guild,05/06/2019,some,B5
            2019-002,Charts,Pilots' Guild,05/06/2019,1,B6
            """.getBytes(StandardCharsets.UTF_8);

    @AutoClose
    private static final TestServer SERVER = TestServer.start();

    @Test
    void aFileGoesFromUploadToUndo() throws IOException {
        Register register = SERVER.archive().register();
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, SERVER)) {
            Page page = browser.open("/staff/import");
            page.setInputFiles("#files", new FilePayload("old.csv", "text/csv", SHEET));
            page.click("text=Upload and continue");
            page.getByLabel("Who").selectOption("source[Donor]");
            page.selectOption("#dateOrder", "DAY_FIRST");
            page.fill("#saveAs", "Port");
            check(browser, "import-matching");
            page.click("text=Preview the import");

            page.waitForSelector("text=1 record has errors");
            assertThat(page.innerText("main")).contains("2 accessions", "3.048 m", "also in row 4");
            assertThat(register.ids(RecordType.ACCESSION)).isEmpty();
            assertThat(uploaded()).contains("Tide tables");
            check(browser, "import-preview");
            Path rows = page.waitForDownload(() -> page.click("text=Download the rows with errors"))
                    .path();
            assertThat(Files.readString(rows)).contains("Charts").doesNotContain("Tide tables");
            page.click("text=Import 2 records");
            page.waitForSelector("text=tick the box");
            page.check("[name=leaveOut]");
            page.click("text=Import 2 records");

            page.waitForSelector("text=2 records were stored");
            assertThat(uploaded()).doesNotContain("Tide tables");
            Path leftOut = page.waitForDownload(() -> page.click("text=Download the rows with errors"))
                    .path();
            assertThat(Files.readString(leftOut)).contains("Charts");
            check(browser, "import-done");
            StoredRecord first = register.get(
                    register.numbers().find(RecordType.ACCESSION, "2019-001").getFirst());
            assertThat(first.content().entries(Keys.SOURCE).getFirst().is(Keys.SOURCE_ROLE, KnownTerms.DONOR))
                    .isTrue();
            assertThat(first.date().orElseThrow().earliest()).isEqualTo("2019-04-03");
            String result = page.url();
            page.click("text=Import another file");
            assertThat(page.innerText("#matching")).contains("Port");
            check(browser, "import-start");

            page.click("text=Undo import 1");
            check(browser, "import-undo");
            page.click("button.danger");
            page.waitForSelector("text=Change 1 is undone");
            page.navigate(result);
            assertThat(page.innerText("main")).contains("undone").doesNotContain("were stored");
            assertThat(register.ids(RecordType.ACCESSION)).isEmpty();
        }
    }

    @Test
    void anUnreadableFileIsExplainedOnTheForm() {
        Reply reply = SERVER.as(Role.ARCHIVIST)
                .upload("/staff/import", "files", "list.pdf", "%PDF-1.7".getBytes(StandardCharsets.UTF_8));
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains("list.pdf: This is a PDF");
    }

    @Test
    void anUploadIsItsOwnersAloneAndCanBeReadAsAnotherType() {
        TestClient owner = SERVER.as("uploader", Role.ARCHIVIST);
        String address =
                owner.upload("/staff/import", "files", "old.csv", SHEET).header("Location");
        assertThat(SERVER.as(Role.ADMIN).get(address).status()).isEqualTo(404);
        owner.submit(owner.get(address), "#choices", "type-0", "resources");
        assertThat(owner.get(address).text()).contains("Resources: Spreadsheet", "read again");
        owner.post(address.replace("matching", "cancel"));
        assertThat(owner.get(address).status()).isEqualTo(404);
    }

    @Test
    void headingsThatAreNotRecognisedAreExplainedWithoutAFlag() {
        TestClient archivist = SERVER.as(Role.ARCHIVIST);
        String address = archivist
                .upload(
                        "/staff/import",
                        "files",
                        "odd.csv",
                        "Zork,Blip\nqq,rr\nss,tt\n".getBytes(StandardCharsets.UTF_8))
                .header("Location");

        Reply answer = archivist.submit(archivist.get(address), "#choices");
        String said = (answer.status() == 303 ? answer.follow() : answer).text();
        archivist.post(address.replace("matching", "cancel"));

        assertThat(said).contains("None of the headings").doesNotContain("--map");
    }

    @Test
    void correctionsOutlastAChangeOfSheet() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", "1.0")) {
            for (String name : List.of("First", "Second")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Title");
                sheet.value(0, 1, "Zork");
                sheet.value(1, 0, "Invented papers");
                sheet.value(1, 1, "Invented Trust");
            }
        }
        TestClient archivist = SERVER.as(Role.ARCHIVIST);
        String address = archivist
                .upload("/staff/import", "files", "two.xlsx", file.toByteArray())
                .header("Location");

        archivist.submit(archivist.get(address), "#choices", "column-0-1", "source[Donor]", "sheet-0", "Second");
        List<String> chosen = archivist
                .get(address)
                .html()
                .select("[name=sheet-0] [selected], [name=column-0-1] [selected]")
                .eachAttr("value");
        archivist.post(address.replace("matching", "cancel"));

        assertThat(chosen).containsExactly("Second", "source[Donor]");
    }

    @Test
    void whatACrashLeftIsDeletedAtTheNextStart() {
        SERVER.restart(() -> Uncheck.get(() -> Files.write(
                Files.createDirectories(SERVER.folder().resolve("uploads/1")).resolve("0"), SHEET)));
        assertThat(SERVER.folder().resolve("uploads")).doesNotExist();
    }

    private static String uploaded() throws IOException {
        try (Stream<Path> files = Files.walk(SERVER.folder().resolve("uploads"))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> Uncheck.apply(Files::readString, file))
                    .collect(Collectors.joining());
        }
    }

    private static void check(TestBrowser browser, String name) {
        browser.page().waitForLoadState();
        browser.screenshot(name);
        assertThat(browser.accessibilityViolations()).isEmpty();
        assertThat(browser.width(TestBrowser.PHONE).overflows()).isFalse();
        browser.screenshot(name + "-phone");
        browser.width(TestBrowser.DESKTOP);
    }
}
