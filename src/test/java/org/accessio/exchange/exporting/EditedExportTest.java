package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSets;
import org.accessio.changeset.Leftover;
import org.accessio.demo.DemoRegister;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.Progress;
import org.accessio.exchange.table.TableWriter;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Outside;
import org.accessio.testing.Samples;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An export is edited in a spreadsheet program and imported as an update, while the register moves on. */
class EditedExportTest {
    private static final ImportOptions UPDATE = ImportOptions.NONE.with(ImportOptions.Choice.UPDATE_EXISTING);
    private static final String NUMBER = "identifier.identifierValue";

    @AutoClose
    private final Shelf shelf = new Shelf();

    private final Register register = shelf.register;
    private final Imports imports = shelf.imports;

    private RecordId add(String number) {
        return register.create(
                        "ann",
                        RecordType.ACCESSION,
                        Samples.accession(number, "5 m", "2024-06-03")
                                .plus(
                                        Keys.SOURCE,
                                        Entry.of(
                                                "sourceRole",
                                                "Donor",
                                                "sourceName",
                                                "Invented Donor",
                                                "sourceContactInformation",
                                                "555-0100"))
                                .with("storageLocation", "Bay 1")
                                .with("generalNote", "First note")
                                .with("accessionTitle", "Logbooks")
                                .with(Keys.PUBLIC, "true"))
                .id();
    }

    private void amend(RecordId id, UnaryOperator<Entry> change) {
        register.change("ben", it -> it.amend(id, "", change));
    }

    private List<Map<String, String>> exported() {
        return shelf.rows(shelf.export(ExportFormat.CSV));
    }

    private static Map<String, String> row(List<Map<String, String>> rows, String number) {
        return rows.stream()
                .filter(it -> it.get(NUMBER).equals(number))
                .findFirst()
                .orElseThrow();
    }

    private static byte[] csv(List<Map<String, String>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (TableWriter writer = TableWriter.csv(out)) {
            writer.header(List.copyOf(rows.getFirst().keySet()));
            rows.forEach(it -> writer.textRow(List.copyOf(it.values())));
        }
        return out.toByteArray();
    }

    private Imports.Review update(byte[] file) {
        return imports.confirm(List.of(shelf.open(file)), UPDATE, "ann", Progress.NONE, "");
    }

    private static List<String> changes(Imports.Review review) {
        assertThat(review.result().outcome()).as(problems(review)).isEqualTo(ImportResult.Outcome.IMPORTED);
        return review.preview().lines().stream()
                .map(it -> it.before().english() + " > " + it.after().english())
                .toList();
    }

    private static String problems(Imports.Review review) {
        return new Shelf.Arrival(review.result(), Map.of()).problems().toString();
    }

    @Test
    void oneEditedCellChangesOneValueWhateverHappenedInTheRegisterMeanwhile() {
        List<RecordId> ids =
                Stream.of("A-1", "A-2", "A-3", "A-4", "A-5").map(this::add).toList();
        List<Map<String, String>> rows = exported();
        amend(ids.get(0), it -> it.mapEntries(Keys.SOURCE, source -> source.with(Keys.CONFIDENTIAL, "true")));
        amend(ids.get(1), it -> it.plus(Keys.ATTACHMENT, Entry.of("fileName", "deed.txt", "sha256", "a".repeat(64))));
        amend(ids.get(2), it -> it.without(Keys.PUBLIC));
        register.change("ben", it -> it.delete(ids.get(3), 1, "In error"));
        Map<String, String> before = shelf.records();
        row(rows, "A-5").put("accessionTitle", "Tide tables");

        assertThat(changes(update(csv(rows)))).containsExactly("Logbooks > Tide tables");
        before.put(ids.get(4).path(), shelf.records().get(ids.get(4).path()));
        assertThat(shelf.records()).isEqualTo(before);
    }

    @Test
    void aCellThatBothSidesChangedStopsTheImport() {
        RecordId id = add("A-1");
        List<Map<String, String>> rows = exported();
        amend(id, it -> it.with("accessionTitle", "Theirs"));
        row(rows, "A-1").put("accessionTitle", "Mine");

        assertThat(problems(update(csv(rows)))).contains("also been changed in the register", "Theirs");
        assertThat(register.get(id).title()).contains("Theirs");
    }

    @Test
    void aBaseVersionThatTheRegisterDoesNotKnowIsRefusedWithTheRemedy() {
        RecordId id = add("A-1");
        List<Map<String, String>> rows = exported();
        row(rows, "A-1").putAll(Map.of("accessionTitle", "Mine", "base version", id.id() + ".v7.00000000"));

        assertThat(problems(update(csv(rows)))).contains("does not know the version", "Export the record again");
        assertThat(register.get(id).version()).isOne();
    }

    @Test
    void aPlainSheetCorrectsANameAndLeavesTheTelephoneNumber() {
        add("A-1");

        assertThat(changes(update("Accession number,Title,Donor\nA-1,Logbooks,Invented Donors\n".getBytes(UTF_8))))
                .containsExactly("Invented Donor > Invented Donors");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dispositionAuthority",
                "record type,iri",
                "identifier.identifierType",
                "source.sourceContactInformation",
                "base version"
            })
    void deletedColumnsLeaveTheirValuesAndAClearedCellClears(String deleted) {
        add("A-1");
        List<Map<String, String>> rows = exported();
        row(rows, "A-1").put("storageLocation", "");
        assertThat(row(rows, "A-1").keySet().removeAll(List.of(deleted.split(",", -1))))
                .isTrue();

        assertThat(changes(update(csv(rows)))).containsExactly("Bay 1 > ");
    }

    @Test
    void aFewColumnsChangeTheNumberWithdrawTheRecordAndEditANote() {
        add("A-1");
        List<Map<String, String>> rows = exported();
        rows.getFirst().keySet().retainAll(List.of("iri", NUMBER, "public", "generalNote"));
        rows.getFirst().putAll(Map.of(NUMBER, "A-2", "public", "", "generalNote", "Better note"));

        assertThat(changes(update(csv(rows))))
                .containsExactlyInAnyOrder("A-1 > A-2", "Yes > No", "First note > Better note");
    }

    @Test
    void whatExcelMakesOfDatesAndNumbersChangesNothing() {
        add("2018-01");
        register.create("ann", RecordType.ACCESSION, Samples.accession("A-2", "1 m", "2024-12-31"));
        String saved = new String(shelf.export(ExportFormat.CSV), UTF_8)
                .replace("2024-06-03", "6/3/2024")
                .replace("2024-12-31", "12/31/2024")
                .replace("2018-01", "Jan-18")
                .replace("2026-09-01", "9/1/2026")
                .replace(",true,", ",TRUE,");
        Map<String, String> before = shelf.records();

        Imports.Review review = update(saved.getBytes(UTF_8));

        assertThat(changes(review)).isEmpty();
        assertThat(shelf.records()).isEqualTo(before);
        assertThat(problems(review)).contains("Jan-18", "makes of “2018-01”").doesNotContain("6/3/2024");
    }

    @Test
    void aCorrectedDeaccessionIsOfferedAsAnUpdateAndNeverCountedTwice() {
        add("A-1");
        String file = "removedFrom,date,description,extent\nA-1,2025-01-10,%s,1 m\n";
        shelf.bringIn(file.formatted("Dupliates").getBytes(UTF_8), ImportOptions.NONE);
        byte[] corrected = file.formatted("Duplicates").getBytes(UTF_8);

        assertThat(shelf.tryOut(corrected).problems()).anyMatch(it -> it.contains("already has this deaccession"));
        assertThat(changes(update(corrected))).containsExactly("Dupliates > Duplicates");
        assertThat(register.ids(RecordType.DEACCESSION)).hasSize(1);
    }

    @Test
    void confirmingAfterTheRecordWasDeletedShowsThePreviewAgain() {
        RecordId id = add("A-1");
        List<ImportFile> files = List.of(shelf.open("Accession number,Title\nA-1,Tide tables\n".getBytes(UTF_8)));
        String seen =
                imports.rehearse(files, UPDATE, "ann", Progress.NONE).preview().fingerprint();
        register.change("ben", it -> it.delete(id, 1, "In error"));

        assertThat(imports.confirm(files, UPDATE, "ann", Progress.NONE, seen)
                        .result()
                        .outcome())
                .isEqualTo(ImportResult.Outcome.READY);
        assertThat(register.ids()).isEmpty();
    }

    @Test
    void whatIsRevealedIsListedFirst() {
        add("A-1");
        amend(add("A-2"), it -> it.without(Keys.PUBLIC));
        List<Map<String, String>> rows = exported();
        row(rows, "A-1").put("storageLocation", "Bay 2");
        row(rows, "A-2").put("public", "true");

        assertThat(update(csv(rows)).preview().lines())
                .extracting(ChangePreview.Line::reach)
                .startsWith(ChangePreview.Reach.REVEALS)
                .endsWith(ChangePreview.Reach.STAFF);
    }

    @Test
    void anUndoKeepsTheMarkUnderWhichTheRecordWasPublishedSince() {
        RecordId id = add("A-1");
        amend(id, it -> it.without(Keys.PUBLIC).with(Keys.PRELIMINARY_SCOPE_AND_CONTENT, "Medical files"));
        List<Map<String, String>> rows = exported();
        row(rows, "A-1").put("preliminaryScopeAndContent.confidential", "true");
        row(rows, "A-1").put("accessionTitle", "Retitled");
        update(csv(rows));
        amend(id, it -> it.with(Keys.PUBLIC, "true"));
        ChangeSets sets = new ChangeSets(register);

        assertThat(sets.undo(sets.all().getFirst().id(), "ann", "").left())
                .singleElement()
                .matches(it -> it.why(register).english().contains("published since"));

        assertThat(register.publication().find(id).orElseThrow().content().toString())
                .doesNotContain("Medical files", "Retitled");
    }

    @Test
    void anUndoLeavesARecordThatWasPublishedAndWithdrawnAndIsNotedInItsOwnTransaction() {
        String set = shelf.bringIn("Accession number,Title\nA-1,One\nA-2,Two\n".getBytes(UTF_8), ImportOptions.NONE)
                .id();
        RecordId kept = register.resolve(List.of(RecordType.ACCESSION), "A-1");
        amend(kept, it -> it.with(Keys.PUBLIC, "true"));
        amend(kept, it -> it.without(Keys.PUBLIC));
        long commits = register.journal().position().commit();

        assertThat(new ChangeSets(register).undo(set, "ann", "").left())
                .extracting(Leftover::record)
                .containsExactly(kept);

        assertThat(register.ids()).containsExactly(kept);
        assertThat(register.journal().position().commit()).isEqualTo(commits + 1);
        assertThat(new ChangeSets(register).find(set).orElseThrow().undone()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void anExportThatLibreOfficeCalcOpensAndSavesChangesNothing(ExportFormat format, @TempDir Path folder)
            throws Exception {
        DemoRegister.fill(register);
        Stream.of("2018-01", "007", "1.10", "12E3", "3/4", "12345678901234567890")
                .forEach(this::add);
        boolean isCsv = format == ExportFormat.CSV;
        byte[] export = shelf.export(format);
        Path file = Files.write(folder.resolve(isCsv ? "register.csv" : "register.xlsx"), export);
        Map<String, String> before = shelf.records();

        // The filter's options: commas, quotes, UTF-8, American English, and "detect special numbers" as Excel does.
        List<String> command = new ArrayList<>(List.of(
                "soffice", "-env:UserInstallation=" + folder.resolve("profile").toUri(), "--headless"));
        command.addAll(
                isCsv
                        ? List.of(
                                "--infilter=CSV:44,34,76,1,,1033,false,true",
                                "--convert-to",
                                "csv:Text - txt - csv (StarCalc):44,34,76")
                        : List.of("--convert-to", "xlsx"));
        command.addAll(List.of("--outdir", folder.resolve("saved").toString(), file.toString()));
        Outside.run("apt-get install libreoffice-calc", command.toArray(String[]::new));
        byte[] saved = Files.readAllBytes(folder.resolve("saved").resolve(file.getFileName()));

        assertThat(shelf.rows(saved).equals(shelf.rows(export)))
                .as("Calc rewrites cells of CSV, and none of a workbook")
                .isEqualTo(!isCsv);
        assertThat(changes(update(saved))).isEmpty();
        assertThat(shelf.records()).isEqualTo(before);
    }
}
