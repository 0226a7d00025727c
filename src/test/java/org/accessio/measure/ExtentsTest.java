package org.accessio.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1½ m                                        | 1.5 m
            15.5 linear ft. in 16 boxes                 | 4.724 m
            (in 2 record cartons and 2 flat boxes).     | 2 boxes; 2 cartons
            2 manuscript boxes, 1 half manuscript box   | 3 boxes
            93 folders in 15 drawers and 2 linear ft.   | 0.61 m; 93 folders
            28 3.5" floppy disks                        | 28 floppy disks
            26 Super 8 film reels                       | 26 film reels
            2.88 metres 16 archive boxes                | 2.88 m
            2 film reels, 400 ft                        | 2 film reels
            3 boxes, 0.5 m each                         | 3 boxes
            1 v. ; 28 cm                                | 1 volume
            5 mm of textual records                     | 0.005 m
            58 maps. - 30 cm of textual records         | 0.3 m; 58 maps
            1 photograph : col. (jpeg) ; 4.068 MB       | 4.068 MB; 1 photograph
            12 cm de documents textuels et 4 cartes postales | 0.12 m; 4 postcards
            env. 2 mètres linéaires                     | ca. 2 m
            1 234,5 ml                                  | 1,234.5 m
            3 Image files, and 2 Document files, totalling 4.2 MB | 4.2 MB; 5 files
            3 boxes, totalling 1.5 m                    | 3 boxes
            16 DVDRs                                    | 16 DVDs
            3 daguerreotypes                            | 3 daguerreotypes
            0.00004 m                                   | 0.00004 m
            """)
    void readsEachKindOfStatement(String text, String understood) {
        assertThat(totals(text, DecimalMark.UNDECIDED)
                        .describe(UnitSystem.METRIC)
                        .english())
                .isEqualTo(understood);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "5-6 m",
                "1 m 50",
                "50 × 70 cm",
                "Format: 1/4\" open reel",
                "2 dozen boxes",
                "10 m and 3",
                "1973-2006",
                "1.2.3 m"
            })
    void leavesUnreadWhatWouldNeedAGuess(String text) {
        assertThat(Extents.read(text, DecimalMark.UNDECIDED)).isInstanceOf(Reading.Unread.class);
    }

    @Test
    void theDecimalMarkSettlesOnlyWhatIsInDoubt() {
        assertThat(totals("1,250 m", DecimalMark.POINT).quantity(Unit.METRE)).isEqualByComparingTo("1250");
        assertThat(totals("1,250 m", DecimalMark.COMMA).quantity(Unit.METRE)).isEqualByComparingTo("1.25");
        assertThat(totals("1,5 m", DecimalMark.POINT).quantity(Unit.METRE)).isEqualByComparingTo("1.5");
    }

    @Test
    void totalsAreShownInThePreferredUnitsAndLanguage() {
        Totals totals = totals("3.048 m, 2 boxes and 1500 MB", DecimalMark.POINT);
        assertThat(totals.describe(UnitSystem.FEET).english()).isEqualTo("10 linear ft; 1.5 GB; 2 boxes");
        assertThat(totals.describe(UnitSystem.METRIC).french()).isEqualTo("3,048 m ; 1,5 Go ; 2 boîtes");
    }

    @Test
    void takingMoreThanThereWasLeavesANegativeAmount() {
        Totals left = totals("1 m", DecimalMark.POINT).minus(totals("1 m and 2 boxes", DecimalMark.POINT));
        assertThat(left.describe(UnitSystem.METRIC).english()).isEqualTo("0 m; -2 boxes");
    }

    private static Totals totals(String text, DecimalMark mark) {
        return Totals.of(Extents.read(text, mark).understood().orElseThrow());
    }
}
