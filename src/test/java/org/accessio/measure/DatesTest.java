package org.accessio.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1956-59, 1962                  | 1956 to 1962
            Christmas 1976                 | 1976, approximate
            1967, either June or July      | June 1967 to July 1967
            1940s-50s                      | 1940 to 1959
            6 - 8 April 1994               | 6 April 1994 to 8 April 1994
            August 19, 21, & 22, 2007      | 19 August 2007 to 22 August 2007
            2002 March, 2003 April-October | March 2002 to October 2003
            Aug, 13 1978                   | 13 August 1978
            23-Nov-2010                    | 23 November 2010
            1993-May-05                    | 5 May 1993
            20200403                       | 3 April 2020
            1984-00-00                     | 1984
            2004-01-01T10:10:10Z           | 1 January 2004
            2004-?06-11                    | 11 June 2004, approximate
            03/04/2020 - 25/04/2020        | 3 April 2020 to 25 April 2020
            early to mid-20th century      | 1900 to 1999, approximate
            ca..1974                       | 1974, approximate
            Summer 1991                    | June 1991 to August 1991, approximate
            Winter 1991                    | 1991, approximate
            1997-October 1998-June-04      | 1 October 1997 to 4 June 1998
            1966-May 1968                  | January 1966 to May 1968
            1988 : tome 2                  | 1988
            [betwen 1900 and 1910]         | 1900 to 1910
            Febraury 1901                  | February 1901
            1889-1890 (1 of 2)             | 1889 to 1890
            1950 (or later)                | 1950 onward
            2010 (November 9, 1924)        | 9 November 1924 to 31 December 2010
            after March 1966               | April 1966 onward
            du 3 au 5 mai 1968             | 3 May 1968 to 5 May 1968
            XIXe siècle                    | 1800 to 1899
            années 1960                    | 1960 to 1969
            jusqu'en 1950                  | up to 1950
            """)
    void readsEachKindOfStatement(String text, String understood) {
        assertThat(Dates.read(text, DateOrder.UNDECIDED)
                        .understood()
                        .map(it -> it.describe().english()))
                .contains(understood);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "June 25",
                "38504",
                "Jul 193-Aug 1983",
                "1900 BC",
                "1900 (BC)",
                "Dec - Jan 1957",
                "box 1990",
                "1998-97",
                "2010 November 1924"
            })
    void leavesUnreadWhatWouldNeedAGuess(String text) {
        assertThat(Dates.read(text, DateOrder.UNDECIDED)).isInstanceOf(Reading.Unread.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Unknown", "[undated]", "Inconnue", "Pas encore déterminé", "sans date", "Date inconnue", "?"})
    void knowsTheWaysOfSayingUnknown(String text) {
        assertThat(Dates.read(text, DateOrder.UNDECIDED)).isInstanceOf(Reading.Unknown.class);
    }

    @Test
    void theOrderSettlesOnlyWhatIsInDoubt() {
        assertThat(firstDay("03/04/2020", DateOrder.DAY_FIRST)).isEqualTo("2020-04-03");
        assertThat(firstDay("03/04/2020", DateOrder.MONTH_FIRST)).isEqualTo("2020-03-04");
        assertThat(firstDay("21/01/2003", DateOrder.MONTH_FIRST)).isEqualTo("2003-01-21");
    }

    @Test
    void anAmbiguousDateOffersBothSpellings() {
        assertThat(Dates.read("03/04/2020", DateOrder.UNDECIDED))
                .isInstanceOfSatisfying(
                        Reading.Ambiguous.class,
                        it -> assertThat(it.why().english()).contains("2020-04-03 or 2020-03-04"));
    }

    @Test
    void aCenturyIsNeverGuessed() {
        assertThat(Dates.read("1/21/02", DateOrder.MONTH_FIRST)).isInstanceOf(Reading.Ambiguous.class);
    }

    @Test
    void onlyAWholeDayMonthOrYearHasAPrecision() {
        assertThat(Stream.of("2020-04-03", "2020-02", "2020", "2020-2021", "2020-")
                        .map(it -> range(it).precision().orElse(null)))
                .containsExactly(Precision.DAY, Precision.MONTH, Precision.YEAR, null, null);
    }

    @Test
    void describesInFrench() {
        assertThat(range("1921-08-01").describe().french()).isEqualTo("1er août 1921");
    }

    private static DateRange range(String text) {
        return Dates.read(text, DateOrder.UNDECIDED).understood().orElseThrow();
    }

    private static LocalDate firstDay(String text, DateOrder order) {
        return Dates.read(text, order).understood().orElseThrow().earliest();
    }
}
