package org.accessio.register;

import static org.accessio.testing.Samples.accession;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.TestRegister;
import org.accessio.text.NaturalOrder;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @AutoClose
    static final TestRegister FOLDER = new TestRegister();

    private static final Register REGISTER = FOLDER.get();

    @BeforeAll
    static void shareTheRegister() {
        REGISTER.settings().set(RegisterSettings.REPOSITORIES, "MUS=Invented Museum=CODE.YY.NN; LIB=Invented Library");
        save("", "Acc 1980-6a");
    }

    @Test
    void theNextNumberFollowsTheHighestOfItsYear() {
        assertThat(allot("", 2001).number()).contains("2001-001");
        save("", "2001-041");
        save("", "2001/99 (irregular)");

        assertThat(allot("", 2001).number()).contains("2001-042");
        assertThat(allot("", 2002).number()).contains("2002-001");
    }

    @Test
    void theCounterOutgrowsItsPattern() {
        save("", "2003-999");

        assertThat(allot("", 2003).number()).contains("2003-1000");
        assertThat(allot("", 2003).number()).contains("2003-1001");
    }

    @Test
    void theNumberOfADeletedAccessionIsNotGivenOutAgain() {
        StoredRecord first = allot("", 2004);
        REGISTER.change("ann", it -> it.delete(first.id(), 1, "Entered twice"));
        REGISTER.numbers().forgetHighest();

        assertThat(allot("", 2004).number()).contains("2004-002");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Acc 1980-6a", "ACC 1980-6A", "acc1980 - 6 a", "Acc\u00a01980–6a"})
    void aNumberIsTakenWhateverItsCaseSpacingOrDash(String again) {
        assertThatThrownBy(() -> save("", again))
                .isInstanceOf(BrokenRules.class)
                .hasMessageContaining("1.2.2 identifier[0].identifierValue: This number is already used");
    }

    @Test
    void eachRepositoryHasItsOwnNumbers() {
        assertThat(allot("Invented Museum", 2005).number()).contains("MUS.05.01");
        assertThat(allot("mus", 2005).number()).contains("MUS.05.02");
        assertThat(allot("LIB", 2005).number()).contains("2005-001");
        assertThat(allot("", 2005).number()).contains("2005-001");
    }

    @Test
    void aCodeInBracketsNamesAnotherRepositorysAccession() {
        save("LIB", "77");
        StoredRecord museums = save("Invented Museum", "77");

        assertThat(REGISTER.resolve(List.of(RecordType.ACCESSION), "[mus] 77")).isEqualTo(museums.id());
        assertThatThrownBy(() -> REGISTER.resolve(List.of(RecordType.ACCESSION), "77"))
                .hasMessageContaining("[CODE]77");
        assertThatThrownBy(() -> save("MUS", "77")).isInstanceOf(BrokenRules.class);
    }

    @Test
    void numbersSortAsPeopleCount() {
        List<String> sorted = List.of("2", "6", "6a", "6B", "007", "10", "2024-9", "2024-010", "A1", "a02");

        assertThat(Stream.of(6, 9, 3, 0, 7, 5, 1, 8, 2, 4)
                        .map(sorted::get)
                        .sorted(Comparator.comparing(NaturalOrder::key)))
                .containsExactlyElementsOf(sorted);
    }

    private static StoredRecord save(String repository, String number) {
        return REGISTER.create("ann", RecordType.ACCESSION, accession(number).with(Keys.REPOSITORY, repository));
    }

    private static StoredRecord allot(String repository, int year) {
        return REGISTER.batch(
                "ann",
                it -> it.create(
                        RecordType.ACCESSION,
                        accession("").with(Keys.REPOSITORY, repository),
                        Saving.PLAIN.allottingNumber(year)));
    }
}
