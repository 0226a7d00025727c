package org.accessio.exchange.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntidyRegistersTest {
    @AutoClose
    private static final Importing IN = new Importing();

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Title / Titre; Logs; accessionTitle",
                "Date Received / Date de réception; 2020-01-03; event[Physical transfer]",
                "Contents Date Range; 1950-1988; dateOfMaterial",
                "Size (cu. m); 0.02; extent(m3)",
                "Accession Notes; Damp; generalNote",
                "Home Ph.; 555-0100; source.sourceContactInformation",
                "Nature des documents; Permis; preliminaryScopeAndContent",
                "État; Bon; preservationRequirement[Physical condition]",
                "État; Traité; status",
                "Terms; Gift; acquisitionMethod",
                "Amount; 3 boxes; extent",
                "Amount; $300; note",
                "Units; 80; note",
                "Web address; example.org; note",
                "Donor description; A retired pilot; note",
                "Item date; 1950; note"
            })
    void aHeadingIsMatchedByItsWordsAndItsValues(String heading, String value, String target) {
        ImportFile file = IN.file("Acc. No.,Location," + heading + "\n1,B4," + value, ImportOptions.NONE);
        assertThat(file.sheets().getFirst().matches().getLast().target()).hasToString(target);
    }

    @Test
    void aRowOfUnitsMayHaveDashesWhereThereIsNone() {
        assertThat(Importing.totals(IN.preview("Acc No,Title,Size\n-,-,GB\nS1,Scans,2")))
                .containsExactly("2000000000 B");
    }

    @Test
    void theLinesOfAnAddressStayWithTheirDonor() {
        IN.run("Acc No,Donor,Address 1,Address 2,City\nU1,Jo Roy,1 Example Quay,Flat 4,Port Merrow");
        assertThat(IN.shown("U1", "source")).contains("Donor / Jo Roy / 1 Example Quay\nFlat 4\nPort Merrow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Donor wishes to remain anonymous", "Souhaite garder l’anonymat", "Do not name the donor"})
    void aWishForAnonymityCountsInAnyColumn(String wish) {
        String number = "W" + wish.length();
        IN.run("Acc No,Donor,Creator,Restrictions\n" + number + ",Jo Roy,Ferry Company," + wish);
        assertThat(IN.shown(number, "source"))
                .containsExactlyInAnyOrder(
                        "Donor / Jo Roy / Donor wishes to remain anonymous", "Creator / Ferry Company");
    }

    @Test
    void contactDetailsInAPublishedElementMakeItConfidential() {
        IN.run("""
                Acc No,Donor,Description
                C1,Jo Roy (01632 960123),Ask jo@example.org first
                C2,Roy (1901-1987),"Minutes 1900-1950 1960-1970, files 001-250"
                """);
        assertThat(IN.shown("C1", "source")).contains("Donor / Jo Roy (01632 960123) / true");
        assertThat(IN.shown("C1", "preliminaryScopeAndContent")).containsExactly("Ask jo@example.org first / true");
        assertThat(IN.shown("C2", "source")).contains("Donor / Roy (1901-1987)");
        assertThat(IN.shown("C2", "preliminaryScopeAndContent"))
                .containsExactly("Minutes 1900-1950 1960-1970, files 001-250");
    }

    @Test
    void aMethodThatNamesTheDonorDoesNotBecomeATerm() {
        ImportResult result =
                IN.run("Acc No,Method\nM1,Gift of Jo Roy\nM2,Don de M. Roy\nM3,Purchased from Quay Books");
        assertThat(result.newTerms()).isEmpty();
        assertThat(IN.shown("M1", "acquisitionMethod")).containsExactly("Donation");
        assertThat(IN.shown("M2", "generalNote")).containsExactly("Method: Don de M. Roy / true");
    }

    @Test
    void aDeaccessionOfNothingIsToldWhatItNeeds() {
        assertThat(Importing.problems(IN.preview("Date deaccessioned,Reason\n2020,Mould")))
                .singleElement()
                .asString()
                .contains("removed from", "--map");
    }
}
