package org.accessio.exchange.importing;

import static org.accessio.exchange.importing.ImportOptions.Choice.UPDATE_EXISTING;
import static org.accessio.exchange.importing.Importing.totals;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.register.Balance;
import org.accessio.register.RecordJson;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A later file must not undo what is known, and a sheet's own arithmetic must not be counted twice. */
@SuppressWarnings("deprecation") // A released program may still ask for a Balance.
class UpdateTest {
    @AutoClose
    private static final Importing IN = new Importing();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A1 | Anonymous       | yes
            A2 | Donor,Anonymous | Invented Quay Trust,yes
            """)
    void aLaterWishForAnonymityWithdrawsTheStoredName(String number, String headings, String cells) {
        IN.run("Accession number,Creator,Donor,Public\n" + number + ",Invented Quay Trust,Invented Quay Trust,yes\n");
        assertThat(published(number)).contains("Quay Trust");

        IN.run("Accession number," + headings + "\n" + number + "," + cells + "\n", UPDATE_EXISTING);

        assertThat(published(number)).contains(number).doesNotContain("Quay Trust");
        assertThat(IN.shown(number, "source")).hasSize(2);
    }

    @Test
    void aRowWithDetailsAloneLeavesTheQuantityAndTheName() {
        IN.run("Accession number,Donor,Extent\nB1,Invented Trust,5 m\n");

        IN.run("Accession number,Extent note,Donor,Donor email\nB1,Damp,,trust@example.org\n", UPDATE_EXISTING);

        assertThat(IN.shown("B1", "extent")).containsExactly("Extent received / 5 m / Damp");
        assertThat(IN.shown("B1", "source")).anyMatch(it -> it.matches("Donor / Invented Trust / .*trust@example.org"));
    }

    @Test
    void whatStaffAddedSurvivesTheOldSheetAndARespeltNameKeepsItsAddress() {
        IN.run("Accession number,Donor,Donor address,Extent,Scope and content\nC1,Invented Trost,1 Quay,2 m,Logs\n");
        IN.register.change(
                "ann",
                batch -> batch.amend(
                        IN.accession("C1").id(),
                        "",
                        it -> it.plus(
                                        Keys.SOURCE,
                                        Entry.of(Keys.SOURCE_ROLE, "Donor", Keys.SOURCE_NAME, "Second Donor"))
                                .plus(
                                        Keys.EXTENT,
                                        Entry.of(
                                                Keys.EXTENT_TYPE,
                                                "Extent received",
                                                Keys.QUANTITY_AND_UNIT_OF_MEASURE,
                                                "3 boxes"))
                                .plus(
                                        Keys.PRELIMINARY_SCOPE_AND_CONTENT,
                                        Entry.of(Keys.VALUE, "Crew files", Keys.CONFIDENTIAL, "true"))));

        IN.run("Accession number,Donor,Extent,Scope and content\nC1,Invented Trust,2.5 m,Logbooks\n", UPDATE_EXISTING);

        assertThat(IN.shown("C1", "source"))
                .contains("Donor / Second Donor")
                .anyMatch(it -> it.matches("Donor / Invented Trust / .*1 Quay"));
        assertThat(Balance.extentOf(IN.accession("C1"))).hasToString("2.5 m; 3 boxes");
        assertThat(IN.shown("C1", "preliminaryScopeAndContent")).containsExactly("Logbooks", "Crew files / true");
    }

    @Test
    void aRecordAddedByHandDoesNotStopAnExportsOtherRecordsFromReplacingTheStoredOnes() {
        IN.run("Accession number,Title\nD1,Logs\n");
        String blanked = RecordJson.write(IN.accession("D1"), IN.register.schema(), IN.register.terms())
                .without(Keys.ACCESSION_TITLE)
                .toString();
        String added = "{\"identifier\": [{\"identifierType\": \"Accession number\", \"identifierValue\": \"D2\"}]}";

        ImportResult result = IN.run("[" + blanked + ", " + added + "]", UPDATE_EXISTING);

        assertThat(result.created()).isEqualTo(1);
        assertThat(IN.accession("D1").title()).isEmpty();
    }

    @Test
    void importsAreUndoneInReverseOrder() {
        String first = IN.run("Accession number,Title\nE1,Logs\n").id();
        String second =
                IN.run("Accession number,Title\nE1,Charts\n", UPDATE_EXISTING).id();
        String third =
                IN.run("Accession number,Title\nE1,Maps\n", UPDATE_EXISTING).id();

        IN.imports.undo(third, "tester");
        IN.imports.undo(second, "tester");
        assertThat(IN.accession("E1").title()).contains("Logs");
        IN.imports.undo(first, "tester");

        assertThat(IN.register.numbers().find(RecordType.ACCESSION, "E1")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2019 Total,,,9      | 3 m
            ,,Total,9           | 3 m
            2019-004,Somme,,0.2 | 3.2 m
            """)
    void aTotalRowIsLeftOutAndARecordThatOnlyLooksLikeOneIsNot(String row, String total) {
        String sheet = "Accession number,Title,Boxes,Linear metres\n2019-001,Logs,,1\n2019-002,Maps,,2\n" + row + "\n";

        assertThat(totals(IN.preview(sheet))).containsExactly(total);
    }

    @Test
    void aShortLengthRoundedInBothFeetAndMetresCountsOnce() {
        assertThat(totals(IN.preview("Accession number,Linear feet,Linear metres\nF1,0.5,0.2\n")))
                .containsAnyOf("0.1524 m", "0.2 m");
    }

    @Test
    void aStatedDecimalPointHoldsForCountsToo() {
        TableChoices point = new TableChoices(null, Map.of(), "", DateOrder.UNDECIDED, DecimalMark.POINT);

        assertThat(totals(IN.run("Accession number,Boxes\nG1,2.000\n", new ImportOptions(point, null, Set.of()))))
                .containsExactly("2 box");
    }

    private static String published(String number) {
        return IN.register.publication().triples(IN.accession(number).id()).toString();
    }
}
