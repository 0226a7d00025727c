package org.accessio.exchange.importing;

import static org.accessio.exchange.importing.Importing.problems;
import static org.accessio.exchange.importing.Importing.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.TableWriter;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.text.Refusal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsheetTest {
    @AutoClose
    private static final Importing IN = new Importing();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Acc. No.                    | identifier[Accession number]
            ACCESSION #                 | identifier[Accession number]
            N° d'entrée                 | identifier[Accession number]
            1.3                         | accessionTitle
            2.1.2 Donor                 | source[Donor]
            Titre de l’acquisition      | accessionTitle
            source[0].sourceNote        | source.sourceNote
            Creator 2                   | source[Creator]
            Date rec'd                  | event[Physical transfer]
            Received date (dd/mm/yyyy)  | event[Physical transfer]
            Linear feet                 | extent(linear feet)
            Size in GB                  | extent(GB)
            No. of boxes                | extent(boxes)
            Volumes                     | extent(volumes)
            Textual records (m)         | extent(m)
            Extent (audio cassettes)    | extent(audio cassettes)
            Retained (cu. ft.)          | extent[Extent retained](cubic feet)
            Donor wants anonymity?      | source.anonymous
            Box no.                     | note
            Height (cm)                 | note
            Description (staff only)    | note
            """)
    void headingsAreMatchedByNameNumberLabelOrSynonym(String heading, String target) {
        Sheet sheet = IN.file("Status," + heading + "\nNew,2\n", ImportOptions.NONE)
                .sheets()
                .getFirst();
        assertThat(sheet.matches().getLast().target()).hasToString(target);
        assertThat(sheet.choices()).containsKey(sheet.matches().getLast().target());
    }

    @Test
    void aSheetAsPeopleSaveItGivesTheSameTotals() {
        ImportResult result = IN.preview("""
                Registre du port;;;
                ;;;
                NUMÉRO D'ENTRÉE;DATE D'ENTRÉE;Métrage;Boîtes
                007;25/03/2019;1,5;2
                ;;;
                008;03/04/2019;1,250;NA
                NUMÉRO D'ENTRÉE;DATE D'ENTRÉE;Métrage;Boîtes
                Total;;2,75;2
                ;;2,75;2
                """);
        assertThat(result.created()).isEqualTo(2);
        assertThat(totals(result)).containsExactly("2.75 m", "2 box");
        assertThat(result.problems()).isEmpty();
        assertThat(result.remarks()).hasSize(4);
    }

    @Test
    void eachColumnHasItsOwnOrderOfDayAndMonth() {
        IN.run(
                "Accession number,Date received,Date processed\nd1,25/03/2019,3/25/19\nd2,03/04/2019 0:00,3/4/19\nd3,43558,\n");
        assertThat(IN.shown("d2", "event")).containsExactly("Physical transfer / 2019-04-03", "Processed / 2019-03-04");
        assertThat(IN.shown("d3", "event")).containsExactly("Physical transfer / 2019-04-03");
    }

    @Test
    void whatStaysAmbiguousIsRefusedWithTheOptionThatSettlesIt() {
        String sheet = "Accession number;Date received;Extent\nq1;03/04/2019;1,250 m\n";
        assertThat(problems(IN.run(sheet)))
                .hasSize(2)
                .anyMatch(it -> it.contains("--date-order"))
                .anyMatch(it -> it.contains("--decimal-mark"));
        ImportResult result = IN.run(
                sheet,
                ImportOptions.NONE.with(
                        new TableChoices(null, Map.of(), "", DateOrder.MONTH_FIRST, DecimalMark.POINT)));
        assertThat(totals(result)).containsExactly("1250 m");
        assertThat(IN.shown("q1", "event")).containsExactly("Physical transfer / 2019-03-04");
    }

    @Test
    void numbersAreReadAsTheirColumnMeansThem() {
        ImportResult result = IN.run(
                "ID;Metres;Boxes;Title\n901.0;2,5E-01;1.200;Total War posters\n902.0;1;３;\n;$;;\n;1,25;;Total shelf length\n");
        assertThat(totals(result)).containsExactly("1.25 m", "1203 box");
        assertThat(IN.shown("901", "accessionTitle")).containsExactly("Total War posters");
        assertThat(result.created()).isEqualTo(2);
    }

    @Test
    void vagueHeadingsAreJudgedByTheirValuesAndNeighbours() {
        Sheet sheet = IN.file(
                        "No,Name,Address,Type,Date,Accession date,Container summary\n1,Trust,1 Example Quay,Maps,1900-1950,2020-01-31,\n",
                        ImportOptions.NONE)
                .sheets()
                .getFirst();
        assertThat(sheet.format().english()).startsWith("Spreadsheet");
        assertThat(sheet.matches())
                .extracting(it -> it.target().toString())
                .containsExactly(
                        "identifier[Accession number]",
                        "source[Donor]",
                        "source[Donor].sourceContactInformation",
                        "note",
                        "dateOfMaterial",
                        "event[Physical transfer]",
                        "extent.extentNote");
    }

    @Test
    void anAmountGivenTwiceIsCountedOnce() {
        assertThat(totals(IN.preview("Accession number,Linear feet,Metres\n1,10,3.05\n")))
                .containsExactly("3.048 m");
        assertThat(totals(IN.preview("Accession number,Total (m),Textual (m),Maps (m)\n1,2,1,1\n")))
                .containsExactly("2 m");
    }

    @Test
    void privateColumnsNeverReachThePublic() {
        IN.run("""
                Accession number,Title,Creator,Donor,Address,Email,Anonymous?,Tax file,,Public
                p1,Logs,"Example, Pat",Pat Example,1 Secret Quay,secret@example.org,Y,secret 1,secret 2,yes
                p2,Maps,Port,"Secret Trust, 1 Secret Quay",,,no,,,yes
                """);
        assertThat(IN.shown("p1", "generalNote"))
                .containsExactly("Tax file: secret 1 / true", "Column I: secret 2 / true");
        assertThat(IN.shown("p1", "source").getLast()).contains("1 Secret Quay\nsecret@example.org");
        for (String number : List.of("p1", "p2")) {
            assertThat(IN.register
                            .publication()
                            .find(IN.accession(number).id())
                            .orElseThrow()
                            .content()
                            .toString())
                    .doesNotContain("Pat", "ecret");
        }
    }

    @Test
    void aRowWithAStraySeparatorIsAnError() {
        assertThat(problems(IN.preview("Accession number,Donor,Title\n1,Example, Pat,Logs\n")))
                .singleElement()
                .asString()
                .contains("more cells");
    }

    @Test
    void theUsersMatchingComesFirstAndCanBeSaved() {
        IN.imports
                .matchings()
                .save(
                        "Port",
                        new TableChoices(
                                null,
                                Map.of("who", "Donor", "What", "1.3", "Run in feet", "extent", "Location", "ignore"),
                                "",
                                DateOrder.UNDECIDED,
                                DecimalMark.UNDECIDED));
        IN.run(
                "No,Who,What,Title,Run in feet,Location\nm1,Trust,Logs,Dr,2,B4\n",
                ImportOptions.NONE.with(IN.imports.matchings().apply("Port", TableChoices.NONE)));
        assertThat(IN.shown("m1", "accessionTitle")).containsExactly("Logs");
        assertThat(IN.shown("m1", "extent")).containsExactly("Extent received / 2 linear feet");
        assertThat(IN.shown("m1", "generalNote")).containsExactly("Title: Dr / true");
        assertThat(IN.shown("m1", "storageLocation")).isEmpty();
    }

    @Test
    void aFileWithNoKnownHeadingIsRefused() {
        assertThatThrownBy(() -> IN.preview("foo,bar\n1,2\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("foo, bar", "--map");
    }

    @Test
    void everySheetOfRecordsInAWorkbookIsRead() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TableWriter writer = TableWriter.xlsx(bytes, "Donors")) {
            writer.header(List.of("Name", "Address", "Phone"));
            writer.textRow(List.of("Trust", "1 Example Quay", "none"));
            for (String year : List.of("2019", "2020")) {
                writer.nextSheet(year);
                writer.header(List.of("Accession number", "Metres"));
                writer.row(List.of(Cell.text(year + "-1"), Cell.number(new BigDecimal("1.125"))));
                writer.row(List.of(Cell.text(year + "-2"), Cell.text("0,5")));
            }
        }
        ImportResult result = IN.imports.preview(
                List.of(IN.file(bytes.toByteArray(), ImportOptions.NONE)), ImportOptions.NONE, "tester", Progress.NONE);
        assertThat(totals(result)).containsExactly("3.25 m");
        assertThat(result.remarks()).extracting(ImportProblem::value).containsExactly("Donors");
    }
}
