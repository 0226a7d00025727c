package org.accessio.web.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.accessio.account.Role;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Addresses;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches as people type them, for staff and for the public. */
class ForgivingSearchTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final List<String> TITLES = List.of(
            "St. Mary's parish",
            "O'Brien papers",
            "J.R. Smith",
            "Co-operative store",
            "Stó:lō baskets",
            "Mi’kmaq songs",
            "Hawaiʻi voyage",
            "ʔaq̓am school",
            "xʷməθkʷəy̓əm canoes",
            "Łı́ı́dlı̨ı̨ Kų́ę́ drums",
            "Sḵwx̱wú7mesh place names",
            "Ferry company photographs",
            "Mayor's letter book",
            "Lighthouse diaries",
            "Harbour pilots",
            "Journaux de bord",
            "Bateau à vapeur");

    @BeforeAll
    static void fill() {

        for (int at = 0; at < TITLES.size(); at++) {
            add(accession("T-" + (100 + at), TITLES.get(at)));
        }
        add(accession("W-1", "War years").with("dateOfMaterial", "1914-1918"));
        add(accession("2-1", "Apart").plus("storageLocation", Entry.of("value", "Bay 7, Row 2")));
        add(accession("9-1", "Together").plus("storageLocation", Entry.of("value", "Bay 2, Row 7")));
        add(accession("D-1", "Gift")
                .plus("source", Entry.of("sourceName", "Invented Wilhelmina Quist", "sourceRole", "Donor"))
                .plus(
                        "source",
                        Entry.of("sourceName", "Invented Zebulon", "sourceRole", "Donor", "confidential", "true")));
    }

    private static void add(Entry content) {
        SERVER.archive().register().create("test", RecordType.ACCESSION, content);
    }

    private static Entry accession(String number, String title) {
        return Samples.accession(number)
                .with("accessionTitle", title)
                .with("dateOfMaterial", "1990")
                .with("public", "true");
    }

    private static Reply staff(Role role, String typed) {
        return SERVER.as(role).get("/staff/accessions?q=" + Addresses.encode(typed));
    }

    private static Reply visitor(String typed) {
        return SERVER.anonymous().get("/?q=" + Addresses.encode(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        St Marys | St. Mary's parish
        OBrien | O'Brien papers
        JR Smith | J.R. Smith
        cooperative | Co-operative store
        Stolo | Stó:lō baskets
        Mikmaq | Mi’kmaq songs
        Hawaii | Hawaiʻi voyage
        Hawai'i | Hawaiʻi voyage
        aqam | ʔaq̓am school
        xwmethkweyem | xʷməθkʷəy̓əm canoes
        xʷməθkʷəy̓əm | xʷməθkʷəy̓əm canoes
        Liidlii Kue | Łı́ı́dlı̨ı̨ Kų́ę́ drums
        Skwxwu7mesh | Sḵwx̱wú7mesh place names
        "St Marys parish" | St. Mary's parish
        "cooperative store" | Co-operative store
        "J R Smith" | J.R. Smith
        "Ferry com-pany" | Ferry company photographs
        ferry photos | Ferry company photographs
        letters mayor | Mayor's letter book
        the lighthouse diary | Lighthouse diaries
        journal de bord | Journaux de bord
        bateaux | Bateau à vapeur
        1916 | War years
        """)
    void findsTheRecordHoweverItIsTyped(String typed, String title) {
        assertThat(staff(Role.ARCHIVIST, typed).html().select("tbody tr").eachText())
                .singleElement()
                .asString()
                .contains(title);
        assertThat(visitor(typed).html().select(".results li > a").eachText()).containsExactly(title);
    }

    @Test
    void offersANearMatch() {
        assertThat(staff(Role.READER, "harbor pilot").html().select("#near").attr("href"))
                .contains("q=harbour");
        assertThat(visitor("harbor pilot").html().select("#near").text()).contains("harbour pilot");
    }

    @Test
    void offersOnlyWordsThatTheAskerMaySee() {
        assertThat(staff(Role.ARCHIVIST, "zebulan").html().select("#near").text())
                .contains("zebulon");
        assertThat(staff(Role.ASSISTANT, "zebulan").body()).doesNotContainIgnoringCase("zebulon");
        assertThat(visitor("zebulan").body()).doesNotContainIgnoringCase("zebulon");
    }

    @Test
    void thePhraseComesFirstAndQuotationMarksMeanOnlyThePhrase() {
        assertThat(staff(Role.READER, "bay 2").html().select("tbody tr").eachText())
                .hasSize(2)
                .first()
                .asString()
                .contains("Together");
        assertThat(staff(Role.READER, "\"Row 7\"").html().select("tbody tr").eachText())
                .singleElement()
                .asString()
                .contains("Together");
    }

    @Test
    void aRowShowsWhatMatched() {
        assertThat(staff(Role.READER, "quist").html().select(".excerpt").text()).contains("Invented Wilhelmina Quist");
        assertThat(visitor("quist").html().select(".excerpt mark").eachText()).containsExactly("Quist");
        assertThat(staff(Role.READER, "1916").html().select(".excerpt").text()).contains("1914-1918");
    }

    @Test
    void everyColumnSortsAndDeaccessionsHaveAList() {
        TestClient reader = SERVER.as(Role.READER);
        assertThat(reader.get("/staff/deaccessions").status()).isEqualTo(200);
        var headings = reader.get("/staff/accessions").html().select("thead th[class^=is-]");
        assertThat(headings)
                .hasSizeGreaterThan(4)
                .allSatisfy(it -> assertThat(reader.get(it.expectFirst("a").attr("href"))
                                .html()
                                .select("th[aria-sort]"))
                        .hasSize(1));
    }

    @Test
    void theExportPageNamesAFilterInWords() {
        assertThat(SERVER.as(Role.ARCHIVIST)
                        .get("/staff/export?list=attention")
                        .html()
                        .select(".filters")
                        .text())
                .contains("Needs attention");
    }
}
