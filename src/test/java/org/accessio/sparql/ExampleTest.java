package org.accessio.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.accessio.app.Archive;
import org.accessio.demo.DemoRegister;
import org.accessio.register.Register;
import org.accessio.testing.TestClock;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected answers follow from the demonstration records in {@code src/main/resources/demo}. */
class ExampleTest {
    @AutoClose
    private static Archive demo;

    private record Expected(int rows, String holding) {}

    @BeforeAll
    static void fill(@TempDir Path folder) {
        demo = Archive.open(folder, TestClock.at("2026-12-01T12:00:00Z"));
        DemoRegister.fill(demo.register());
    }

    private static Expected expected(Example example) {
        return switch (example) {
            case LATEST_ACCESSIONS -> new Expected(14, "P2026-01,Plans de l'église Sainte-Marine,2026-03-09");
            case WORDS_IN_TITLES -> new Expected(4, "Lighthouse keeper's glass negatives");
            case CREATORS -> new Expected(11, "Slipway Theatre,2\r\n");
            case COVERING_A_YEAR -> new Expected(4, "Harbour survey charts,1911-1968");
            case METRES_BY_YEAR -> new Expected(5, "2019,23.0\r\n2020,4.5\r\n2021,2.4384\r\n2023,1.56\r\n2024,3.2");
            case ACQUISITION_METHODS -> new Expected(6, "Donation,8\r\nTransfer,2");
            case DEACCESSIONS -> new Expected(4, "2023-11,Surplus copies of programmes and posters");
            case ACCESSIONS_OF_RESOURCES -> new Expected(4, "Town of Port Merrow fonds,2");
            case RICO_RECORD_SETS -> new Expected(2, "Harbour Pilots' Association,1890-01-01,1954-12-31");
            case RICO_EXTENTS -> new Expected(12, "by-laws,https://w3id.org/accessio/terms/extent-received,18.0");
            case RICO_DEACCESSIONS -> new Expected(5, "Horaires imprimés en double,0.45,m");
            case STILL_HELD -> new Expected(8, "terms/metre,34.0984");
            case WHO_GAVE_WHAT ->
                new Expected(3, "Fiducie du Vieux-Quai,Archives de la Société des traversiers,2020-10-07");
            case RICO_HOLDERS -> new Expected(21, "Northern Heritage Centre (invented),");
            case STAFF_LOCATIONS -> new Expected(21, "Herbarium cabinet 1,1");
            case STAFF_UNPUBLISHED -> new Expected(9, "2020-001,Tarrowby family papers");
            case ONE_ACCESSION, RICO_TO_SCHEMA_ORG -> throw new IllegalArgumentException("Gives statements");
        };
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"ONE_ACCESSION", "RICO_TO_SCHEMA_ORG"})
    void answersItsQuestion(Example example) {
        String csv = answer(example, !Example.forPublic().contains(example));

        assertThat(csv).contains(expected(example).holding());
        assertThat(csv.lines().skip(1)).hasSize(expected(example).rows());
    }

    @Test
    void givesOneAccessionWithItsEntries() {
        assertThat(answer(Example.ONE_ACCESSION, false))
                .contains("\"340 photographs\"")
                .doesNotContain("Sample Wharf", "2019-002");
        assertThat(answer(Example.ONE_ACCESSION, true)).contains("Sample Wharf");
    }

    @Test
    void rewritesRecordSetsInSchemaOrgTerms() {
        assertThat(answer(Example.RICO_TO_SCHEMA_ORG, false))
                .contains("<https://schema.org/temporalCoverage> \"1902-01-01/1985-12-31\"");
    }

    @Test
    void findsSomethingForEveryQuestionOnTheStaffPage() {
        assertThat(Example.forStaff())
                .allSatisfy(example -> assertThat(answer(example, true).lines()).hasSizeGreaterThan(1));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "RICO_.*")
    void asksInRicoTermsAlone(Example example) {
        assertThat(example.query()).doesNotContain("caais:", "acc:");
    }

    @ParameterizedTest
    @EnumSource
    void startsWithItsQuestion(Example example) {
        assertThat(example.query()).startsWith("# " + example.question().english());
    }

    private static String answer(Example example, boolean staff) {
        Register register = demo.register();
        return new QueryRunner(
                        staff
                                ? register.store().registerView()
                                : register.store().publicView())
                .answer(
                        example.query(),
                        "http://example.org/",
                        FormatChoice.of(AnswerFormat.CSV, AnswerFormat.NTRIPLES),
                        LimitSettings.PUBLIC.read(register.settings()))
                .text();
    }
}
