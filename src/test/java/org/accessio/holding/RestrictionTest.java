package org.accessio.holding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.schema.Entry;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The material is from 1901 to 1950, arrived on 2024-03-05, and was signed over on 2024-06-01. */
class RestrictionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Closed until 2026-06-30 | 2026-06-30
            until 2085 | 2085-12-31
            2085 | 2085-12-31
            Restricted until June 30, 2026. | 2026-06-30
            Closed until 1 January 2030, then open | 2030-01-01
            Closed to 2040 | 2040-12-31
            Embargo expires March 2031 | 2031-03-31
            Closed until 2076 without the society's written consent | 2076-12-31
            Letters closed until 2030; diaries until 2050 | 2050-12-31
            Open, except diaries, which are closed until 2040 | 2040-12-31
            Open from 2030 | 2029-12-31
            Open to researchers after 2030 | 2030-12-31
            Closed for 25 years from transfer | 2049-03-05
            Closed until twenty-five years after the deed of gift | 2049-06-01
            Closed for 75 years from the date of creation | 2025-12-31
            Closed for 6 months from 2025-01-31 | 2025-07-31
            Dossiers d’équipage fermés jusqu’en 2050 | 2050-12-31
            Fermé jusqu'au 1er juillet 2030 | 2030-07-01
            Communicable à partir de 2040 | 2039-12-31
            Fermé pendant trente ans à compter du versement | 2054-03-05
            Closed during the donor's lifetime | closed
            Closed until 2030 or the donor's death | closed
            Closed for 25 years after the death of the donor | closed
            Fermé du vivant du donateur | closed
            Closed until processed | closed
            Letters closed until 2030, diaries until further notice | closed
            Incident reports closed for 30 years | closed
            Files from 1950 to 1960 are closed | closed
            Closed until 03/04/2030 | closed
            Closed until 2030-02-30 | closed
            Closed until 2030 or 2035 | closed
            Open with the donor's permission | closed
            Not open | closed
            Non communicable | closed
            Ask the archivist | closed
            Closed 2025-2050 | 2050-12-31
            Fermé de 2025 à 2030 | 2030-12-31
            Embargoed through 2030 | 2030-12-31
            Closed until the year 2050 | 2050-12-31
            Not to be opened before 2030 | 2029-12-31
            Ne peut être consulté avant 2040 | 2039-12-31
            Opens 2030 | 2029-12-31
            Restricted. Closed until 2030 | 2030-12-31
            25-year embargo from date of transfer to the archives | 2049-03-05
            Fermé vingt-cinq ans après l'acquisition | 2049-03-05
            Closed for 90 days from transfer | 2024-06-03
            Closed for 2.5 years from transfer | closed
            Closed for 20-25 years from transfer | closed
            Closed for 100 years from birth of the subject of the records | closed
            Closed for 20 years after publication of the documents | closed
            Closed for 10 years after the last surviving child | closed
            Closed for 5 years after the end of the agreement | closed
            Diaries closed until 2030. Medical files are closed. | closed
            Closed until 2030, then by permission only | closed
            Open to 1950; later files closed | closed
            Closed before 1950 | closed
            Open until 2030 | closed
            Open to family members | closed
            Open apart from the diaries | closed
            Public access denied | closed
            No access to restricted files | closed
            Not available without restrictions | closed
            Non public | closed
            Aucun accès | closed
            Ouvert à la famille | closed
            Collection is open for research. | open
            No known restrictions on access | open
            Available on request | open
            None. | open
            Aucune restriction de consultation ne s'applique | open
            Open | open
            Open access | open
            No restrictions | open
            There are no restrictions on access. | open
            Unrestricted | open
            Aucune restriction | open
            Librement communicable | open
            """)
    void readsWhatPeopleType(String text, String end) {
        assertThat(end(Entry.of("rightsType", KnownTerms.ACCESS, "rightsValue", text)))
                .isEqualTo(end);
    }

    @Test
    void otherRightsRestrictOnlyIfTheySaySoAndStaffHaveTheLastWord() {
        assertThat(end(Entry.of("rightsType", KnownTerms.COPYRIGHT, "rightsValue", "Held by the author until 2085")))
                .isEqualTo("open");
        assertThat(end(Entry.of("value", "Sealed until 2085"))).isEqualTo("2085-12-31");
        assertThat(end(Entry.of("value", "Sealed until 2085", "rightsEnd", "2085-01-01")))
                .isEqualTo("2085-01-01");
        assertThat(end(Entry.of("value", "Sealed until 2085", "restricts", "false")))
                .isEqualTo("open");
        assertThat(end(Entry.of("value", "Credit the donor", "restricts", "true")))
                .isEqualTo("closed");
        assertThat(read(Entry.of("value", "Closed from 2030-01-01 to 2035-06-30"))
                        .orElseThrow()
                        .describe()
                        .english())
                .isEqualTo("Restricted until 2035-06-30, starting 2030-01-01");
    }

    @Test
    void anyDayIsReadBackAndNoOtherWordsOpenWhatIsClosed() {
        Random random = new Random(13);
        List<String> noise = List.of(
                "open",
                "from",
                "to",
                "until",
                "years",
                "25",
                "2030",
                "jusqu'en",
                "et",
                "and",
                "(",
                "-",
                "ans",
                "after",
                "transfer",
                "public",
                "9999",
                "0000");
        for (int i = 0; i < 1000; i++) {
            LocalDate day = LocalDate.of(1990, 1, 1).plusDays(random.nextInt(60_000));
            for (String text : List.of(
                    "Closed until " + day,
                    "closed until " + day.format(DateTimeFormatter.ofPattern("MMMM d, u", Locale.CANADA)),
                    "Fermé jusqu’au " + day.format(DateTimeFormatter.ofPattern("d MMMM u", Locale.CANADA_FRENCH)))) {
                assertThat(end(Entry.of("value", text))).as(text).isEqualTo(day.toString());
            }
            String text = "Closed "
                    + random.ints(6, 0, noise.size()).mapToObj(noise::get).collect(Collectors.joining(" "));
            assertThat(end(Entry.of("value", text))).as(text).isNotEqualTo("open");
        }
    }

    private static String end(Entry rights) {
        return read(rights)
                .map(it -> it.end().map(LocalDate::toString).orElse("closed"))
                .orElse("open");
    }

    private static Optional<Restriction> read(Entry rights) {
        Entry content = Entry.of("dateOfMaterial", "1901-1950")
                .plus("event", Entry.of("eventType", KnownTerms.PHYSICAL_TRANSFER, "eventDate", "2024-03-05"))
                .plus("event", Entry.of("eventType", KnownTerms.LEGAL_TRANSFER, "eventDate", "2024-06-01"));
        return Restriction.of(
                rights,
                new Typed(RecordType.ACCESSION, content),
                (term, meaning) -> term.equals(KnownTerms.LEGAL_TRANSFER) && meaning == Meaning.PASSES_TITLE);
    }

    private record Typed(RecordType type, Entry content) implements Recorded {
        @Override
        public Reading<DateRange> readDate(String text) {
            return Dates.read(text, DateOrder.UNDECIDED);
        }

        @Override
        public Reading<List<Measure>> readExtent(String text) {
            return new Reading.Unread<>();
        }
    }
}
