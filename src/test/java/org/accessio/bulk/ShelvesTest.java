package org.accessio.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.holding.Location;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.search.Selection;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelvesTest {
    private static final String HOME = "Vault A, Range 1, Shelf 3";

    @AutoClose
    final TestServer server = TestServer.start();

    private final Register register = server.archive().register();
    private final RecordId id = register.create(
                    "test",
                    RecordType.ACCESSION,
                    Samples.accession("A-1")
                            .plus("storageLocation", Entry.of("value", HOME))
                            .plus("generalNote", Entry.of("value", "Hushed note", "confidential", "true"))
                            .with("container", List.of(box(1), box(2).with("confidential", "true"), box(3))))
            .id();

    @TempDir
    Path files;

    private static Entry box(int number) {
        return Entry.of(
                Keys.CONTAINER_LABEL, "Box " + number, Keys.BARCODE, "B" + number, Keys.CONTAINER_LOCATION, HOME);
    }

    private List<String> places() {
        return register.get(id).content().entries("container").stream()
                .map(it -> it.text(Keys.CONTAINER_LOCATION).orElse(""))
                .toList();
    }

    @Test
    void anUnknownBarcodeIsNamedAndTheOthersMove() {
        TestCommand.Result moved = server.run("move", "--to", "Offsite", "B1", "NONE-9", "B3");

        assertThat(moved.err()).contains("NONE-9");
        assertThat(moved.code()).isEqualTo(1);
        assertThat(places()).containsExactly("Offsite", HOME, "Offsite");
    }

    @Test
    void aScannersFileNamesShelvesAndThenTheirBoxes() throws IOException {
        Path file = Files.writeString(files.resolve("scans.txt"), "\uFEFF@Cold room\r\nB1\r\n\r\n@Offsite\r\nb2\r\n");

        server.run("move", "--file", file.toString()).succeeded();

        assertThat(places()).containsExactly("Cold room", "Offsite", HOME);
    }

    @Test
    void anImportOfBarcodesMovesBoxesAndMakesNoAccession() throws IOException {
        Path file = Files.writeString(files.resolve("boxes.csv"), "Barcode,Container location\nB3,Offsite\n");

        server.run("import", file.toString(), "--existing", "update").succeeded();

        assertThat(places()).containsExactly(HOME, HOME, "Offsite");
        assertThat(server.archive().search().as(Audience.STAFF).count(Selection.ALL.of(RecordType.ACCESSION)))
                .isEqualTo(1);
    }

    @Test
    void holdingsFollowTheBoxesAndCountASplitRecordOnce() {
        server.run("move", "--to", "Offsite", "B1").succeeded();
        TestClient archivist = server.as(Role.ARCHIVIST);

        assertThat(archivist.get("/staff/reports/holdings-by-location").text()).contains("Offsite + " + HOME);
        assertThat(archivist
                        .get("/api/reports/holdings-by-location")
                        .json()
                        .at("/totals/0/quantity")
                        .asDouble())
                .isEqualTo(5);
        assertThat(archivist.get("/staff/accessions?within=Vault+A").text()).contains("A-1");
        assertThat(archivist.get("/staff/reports/shelf-list?within=Offsite").text())
                .contains("B1")
                .doesNotContain("B3");
    }

    @Test
    void aNewLocationAsksWhetherTheBoxesMovedToo() {
        TestClient archivist = server.as(Role.ARCHIVIST);
        Reply form = archivist.get("/staff/" + id.path() + "/edit");
        String field =
                form.html().expectFirst("[name^=storageLocation][name$=value]").attr("name");

        Reply question = archivist.submit(form, "#record", field, "Offsite").follow();
        assertThat(places()).containsOnly(HOME);
        archivist.submit(question, "#follow");

        assertThat(places()).containsOnly("Offsite");
    }

    @Test
    void aRenamedLocationTakesAllThatIsInsideIt() {
        TestClient archivist = server.as(Role.ARCHIVIST);

        Reply renamed = archivist
                .submit(archivist.get("/staff/shelves?at=Vault+A"), "#rename", "name", "North vault")
                .follow();

        assertThat(renamed.html().select("#inside").text()).contains("Range 1", "1 record");
        assertThat(places()).containsOnly("North vault, Range 1, Shelf 3");
    }

    @Test
    void aShelfCheckComparesWhatWasScanned() {
        server.run("move", "--to", "Offsite", "B3").succeeded();

        Reply checked = server.as(Role.ARCHIVIST).post("/staff/move", "to", HOME, "scans", "B1\nB3", "check", "yes");

        assertThat(checked.html().select("#missing tbody").text())
                .contains("B2")
                .doesNotContain("B1");
        assertThat(checked.html().select("#misplaced tbody").text()).contains("B3", "Offsite");
        assertThat(places()).containsExactly(HOME, HOME, "Offsite");
    }

    @Test
    void aShelfCheckReadsAScannersFileOfSeveralShelves() {
        server.run("move", "--to", "Offsite", "B3").succeeded();

        Shelves.Checked checked =
                shelves(Audience.STAFF).check("", List.of("@" + HOME, "B1", "b1", "@Offsite", "B3", "B2"));

        assertThat(checked.inPlace()).isEqualTo(2);
        assertThat(checked.misplaced()).extracting(Shelves.Box::barcode).containsExactly("B2");
        assertThat(checked.missing()).isEmpty();
        assertThat(checked.problems()).isEmpty();
    }

    @Test
    void aBoxScannedInPlaceOfTheShelfMovesNothing() {
        assertThat(server.run("move", "--to", "B1", "B3").err()).contains("is the barcode of a box");
        assertThat(places()).containsOnly(HOME);
    }

    @Test
    void aPlaceCountsOnlyWhatIsHeldThere() {
        for (String status : List.of("Expected", "Deaccessioned")) {
            register.create(
                    "test",
                    RecordType.ACCESSION,
                    Samples.accession(status).with("status", status).plus("storageLocation", Entry.of("value", HOME)));
        }
        register.create(
                "test",
                RecordType.ACCESSION,
                Samples.accession("A-2").plus("storageLocation", Entry.of("value", "vault a,Range 01")));

        assertThat(shelves(Audience.STAFF).inside(Location.of("Vault A")).values())
                .containsExactly(1, 1);
        assertThat(shelves(Audience.STAFF).at(Location.of(HOME))).hasSize(3);
        assertThat(shelves(Audience.STAFF).at(Location.of("Vault A, Range 01"))).hasSize(1);
        assertThat(shelves(Audience.STAFF).at(Location.of("Vault A"))).isEmpty();
    }

    @Test
    void anAssistantsMoveTakesNoHiddenBoxAlong() {
        RecordId other = register.create(
                        "test",
                        RecordType.ACCESSION,
                        Samples.accession("A-2")
                                .plus("storageLocation", Entry.of("value", HOME))
                                .plus("container", Entry.of(Keys.CONTAINER_LABEL, "Seen"))
                                .plus("container", Entry.of(Keys.CONTAINER_LABEL, "Hidden", "confidential", "true")))
                .id();

        shelves(Audience.READER).move("sam", "Offsite", List.of("A-2", other.path()));

        assertThat(Location.allOf(register.get(other).content()))
                .extracting(Location::text)
                .containsExactly("Offsite", HOME);
    }

    @Test
    void boxesThatFollowAConfidentialLocationDoNotGiveItAway() {
        register.change(
                "test",
                batch -> batch.amend(
                        id,
                        "",
                        it -> it.with(
                                "storageLocation", List.of(Entry.of("value", "Hushed safe", "confidential", "true")))));

        server.as(Role.ARCHIVIST).post("/staff/move", "to", "Hushed safe", "scans", id.path());

        assertThat(Location.allOf(register.get(id).content()))
                .extracting(Location::text)
                .containsExactly("Hushed safe");
        assertThat(server.as(Role.READER).get("/staff/" + id.path()).body()).doesNotContain("Hushed");
    }

    private Shelves shelves(Audience audience) {
        return new Shelves(register, server.archive().search(), audience);
    }

    @Test
    void anAssistantDescribesBoxesAndDisturbsNothingHidden() {
        TestClient assistant = server.as(Role.ASSISTANT);
        Reply form = assistant.get("/staff/" + id.path() + "/boxes");
        assertThat(form.body()).doesNotContain("Box 2");

        assistant
                .submit(form, "#boxes", Keys.CONTAINER_LOCATION + "-1", "Offsite", Keys.CONTAINER_LABEL + "-2", "Box 4")
                .follow();

        assertThat(places()).containsExactly(HOME, HOME, "Offsite", "");
        assertThat(register.get(id).content().texts("generalNote")).containsExactly("Hushed note");
        assertThat(assistant.post("/staff/move", "to", "Offsite", "scans", "B2").text())
                .contains("No box has the barcode");
        assertThat(Stream.of(
                                "/staff/export/download?format=csv",
                                "/staff/reports/accessions.csv",
                                "/staff/reports/shelf-list.xlsx",
                                "/api/reports/accessions",
                                "/staff/publish",
                                "/staff/edit",
                                "/staff/" + id.path() + "/delete",
                                "/staff/" + id.path() + "/edit")
                        .map(it -> assistant.get(it).status()))
                .containsOnly(403);
        assertThat(assistant
                        .get("/staff/reports/shelf-list")
                        .html()
                        .select("[data-download]")
                        .eachText())
                .containsExactly("PDF");
    }

    @Test
    void labelsKeepTheirOwnNumbersAndSayWhenTheyHaveNoBars() throws IOException {
        register.change(
                "test",
                batch -> batch.amend(id, "", it -> it.plus("container", Entry.of(Keys.BARCODE, "X".repeat(60)))));

        String labels = pdf("/staff/" + id.path() + "/labels.pdf");

        assertThat(labels).contains("Box 3", "no bars").doesNotContain("Box 2", "\n·");
        assertThat(pdf("/staff/" + id.path() + "/labels.pdf?count=503&from=501"))
                .contains("Box 501 of 503")
                .doesNotContain("Box 500 ");
        assertThat(pdf("/staff/shelves.pdf?at=Vault+A")).contains(HOME, "Vault A, Range 1");
    }

    private String pdf(String address) throws IOException {
        Reply reply = server.as(Role.READER).get(address);
        assertThat(reply.status()).as(address).isEqualTo(200);
        try (var document = org.apache.pdfbox.Loader.loadPDF(reply.bytes())) {
            return new org.apache.pdfbox.text.PDFTextStripper().getText(document);
        }
    }

    @Test
    void cancellingADeaccessionWithNoParentLeadsToTheirList() {
        TestClient archivist = server.as(Role.ARCHIVIST);

        String back = archivist
                .get("/staff/deaccessions/new")
                .html()
                .expectFirst("a:containsOwn(Cancel)")
                .attr("href");

        assertThat(archivist.get(back).html().select("h1").text()).isEqualTo("Deaccessions");
    }

    @Test
    void aSecondDonorNeedsARole() {
        TestClient archivist = server.as(Role.ARCHIVIST);

        Reply refused = archivist.submit(
                archivist.submit(archivist.get("/staff/" + id.path() + "/edit"), "#record", "_do", "add:source"),
                "#record",
                "source[1].sourceName",
                "Invented Donor");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("Choose this source’s role");
    }

    @Test
    void movesBoxesByKeyboardAloneOnAPhone() {
        try (TestBrowser browser = TestBrowser.as(Role.ASSISTANT, server).width(TestBrowser.PHONE)) {
            var page = browser.open("/staff/move");
            page.waitForFunction("document.activeElement.id === 'to'");
            page.keyboard().type("@Offsite\nB1\nB3\n");
            assertThat(browser.overflows()).isFalse();
            assertThat(browser.accessibilityViolations()).isEmpty();
            browser.screenshot("move-phone");
            page.keyboard().press("Tab");
            page.keyboard().press("Enter");
            page.waitForSelector("text=2 boxes were moved");
            assertThat(places()).containsExactly("Offsite", HOME, "Offsite");
            browser.open("/staff/shelves?at=Offsite");
            assertThat(browser.overflows()).isFalse();
            browser.screenshot("shelf-phone");
        }
    }

    @Test
    void aScannersEnterLeadsToTheNextBoxAndHistoryFitsAPhone() {
        server.run("move", "--to", "Offsite", "B1").succeeded();
        try (TestBrowser browser = TestBrowser.as(Role.ARCHIVIST, server)) {
            var page = browser.open("/staff/" + id.path() + "/edit");
            var codes = page.locator("input[name$=barcode]");
            page.evaluate("document.querySelectorAll('details').forEach(it => it.open = true)");
            codes.first().press("Enter");
            assertThat(page.evaluate("document.activeElement.value")).isEqualTo("B2");

            browser.width(TestBrowser.PHONE).open("/staff/" + id.path() + "/history");
            browser.screenshot("history-phone");
            assertThat(
                            page.evaluate(
                                    "[...document.querySelectorAll('.table-wrap')].some(it => it.scrollWidth > it.clientWidth)"))
                    .isEqualTo(false);
        }
    }
}
