package org.accessio.web.report;

import static org.accessio.web.report.Answers.pages;
import static org.accessio.web.report.Answers.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.text.Bundled;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintoutsTest {
    private static final String TITLE = "Société <ᐃᓄᐃᑦ> & Łutsël K’é";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static String accession;
    private static String deaccession;

    private final TestClient archivist = SERVER.as(Role.ARCHIVIST);

    @BeforeAll
    static void fill() {
        Register register = SERVER.archive().register();
        StoredRecord record = register.create(
                "test",
                RecordType.ACCESSION,
                Samples.accession("2020-001", "5 m (12 boxes)", "2020-03-05")
                        .with("accessionTitle", TITLE)
                        .plus(
                                "source",
                                Entry.of(
                                        "sourceName",
                                        "Open Trust",
                                        "sourceRole",
                                        "Donor",
                                        "sourceContactInformation",
                                        "1 Secret Quay"))
                        .plus(
                                "source",
                                Entry.of(
                                        "sourceName",
                                        "Secret Trust",
                                        "sourceRole",
                                        "Donor",
                                        "sourceConfidentiality",
                                        "Donor wishes to remain anonymous"))
                        .plus(
                                "appraisal",
                                Entry.of("appraisalType", "Monetary appraisal", "appraisalValue", "Secret sum"))
                        .plus("storageLocation", Entry.of("value", "Secret safe", "confidential", "true"))
                        .plus(
                                "preliminaryScopeAndContent",
                                Entry.of("value", "Secret diaries", "confidential", "true")));
        accession = "/staff/" + record.id().path();
        Entry removal = Samples.deaccession(record.iri(), "2021-01-01", "50 cm").with("recipient", "Secret nephew");
        deaccession = "/staff/"
                + register.create("test", RecordType.DEACCESSION, removal).id().path();
    }

    @Test
    void theRecordKeepsAccentsAndSyllabicsAndShowsWhatRemains() {
        assertThat(text(archivist.get(accession + "/record.pdf")))
                .contains(TITLE, "1 Secret Quay", "Secret sum", "Duplicate tide tables", "Extent remaining 4.5 m");
        assertThat(text(archivist.inFrench().get(accession + "/record.pdf"))).contains(TITLE, "Étendue restante 4,5 m");
    }

    @Test
    void eachDonorGetsALetterThatNamesNoOtherAndHoldsNothingConfidential() {
        for (String letter : List.of(accession + "/receipt.pdf", deaccession + "/notice.pdf")) {
            assertThat(pages(archivist.get(letter)))
                    .allSatisfy(page -> assertThat(page)
                            .contains("2020-001", TITLE)
                            .doesNotContain("Secret sum", "Secret diaries", "Secret nephew"))
                    .satisfiesExactly(
                            page -> assertThat(page)
                                    .contains("Open Trust", "1 Secret Quay")
                                    .doesNotContain("Secret Trust"),
                            page -> assertThat(page).contains("Secret Trust").doesNotContain("Open Trust", "Quay"));
        }
    }

    @Test
    void aReaderPrintsNothingConfidential() {
        assertThat(List.of(
                        accession + "/record.pdf",
                        accession + "/receipt.pdf",
                        accession + "/labels.pdf",
                        deaccession + "/notice.pdf"))
                .allSatisfy(it -> assertThat(text(SERVER.as(Role.READER).get(it)))
                        .contains("2020-001")
                        .doesNotContain("Secret"));
    }

    @Test
    void thereAreTenLabelsToASheetAndNoneIsConfidential() {
        assertThat(pages(archivist.get(accession + "/labels.pdf?count=12")))
                .noneMatch(it -> it.contains("Secret"))
                .satisfiesExactly(
                        sheet -> assertThat(sheet).contains("Box 1 of 12", "Box 10 of 12", TITLE),
                        sheet -> assertThat(sheet).contains("Box 11 of 12", "Box 12 of 12"));
    }

    @ParameterizedTest
    @CsvSource({"3 boxes, Box 3 of 3", "2 m, Box ____ of ____"})
    void labelsAreNumberedOnlyWhenTheBoxesWereCounted(String extent, String words) {
        StoredRecord record = SERVER.archive()
                .register()
                .create("test", RecordType.ACCESSION, Samples.accession("L " + extent, extent, "2020"));

        assertThat(pages(archivist.get("/staff/" + record.id().path() + "/labels.pdf")))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aNoteLongerThanAPageIsPrintedWhole() {
        Entry content = Samples.accession("2020-002")
                .with("generalNote", "A line of the note.\n".repeat(150) + "Its last line.");
        StoredRecord record = SERVER.archive().register().create("test", RecordType.ACCESSION, content);

        assertThat(text(archivist.get("/staff/" + record.id().path() + "/record.pdf"))
                        .split("A line of the note", -1))
                .hasSize(151)
                .anyMatch(it -> it.contains("Its last line."));
    }

    @Test
    void aCharacterThatNoFontHasIsMarkedAndABrokenLocalFontIsPassedOver() throws IOException {
        Entry content = Samples.accession("2020-003").with("accessionTitle", "Before 漢 after e\u0301");
        StoredRecord record = SERVER.archive().register().create("test", RecordType.ACCESSION, content);
        Path fonts = Files.createDirectories(SERVER.folder().resolve("fonts"));
        Files.writeString(fonts.resolve("broken.ttf"), "not a font");
        Files.write(fonts.resolve("sound.ttf"), Bundled.bytes("fonts/NotoSansCanadianAboriginal-Bold.ttf"));

        assertThat(text(archivist.get("/staff/" + record.id().path() + "/receipt.pdf")))
                .contains("Before \uFFFD after é");
        Files.delete(fonts.resolve("broken.ttf"));
    }

    @Test
    void aScannerReadsTheNumberFromALabel() throws IOException, ReaderException {
        try (PDDocument document =
                Loader.loadPDF(archivist.get(accession + "/labels.pdf?count=1").bytes())) {
            int width = 1200;
            int height = 300;
            BufferedImage sheet = new PDFRenderer(document).renderImageWithDPI(0, 300);
            RGBLuminanceSource label =
                    new RGBLuminanceSource(width, height, sheet.getRGB(0, 470, width, height, null, 0, width));

            assertThat(new Code128Reader()
                            .decode(new BinaryBitmap(new HybridBinarizer(label)))
                            .getText())
                    .isEqualTo("2020-001");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "501", "-1", "many"})
    void anImpossibleNumberOfLabelsIsRefused(String count) {
        Reply reply = archivist.get(accession + "/labels.pdf?count=" + count);

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.body()).contains("1 to 500 labels");
    }

    @Test
    void aRecordThatDoesNotExistHasNoPrintout() {
        assertThat(archivist.get("/staff/accessions/zzzzzzzz/receipt.pdf").status())
                .isEqualTo(404);
    }
}
