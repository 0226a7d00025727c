package org.accessio.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.accessio.text.Words;
import org.junit.jupiter.api.Test;

class ReadingPropertiesTest {
    private static final List<String> PIECES = List.of(
            "1980",
            "2023",
            "0",
            "00",
            "1",
            "12",
            "29",
            "31",
            "85",
            "189",
            "1,250",
            "1/2",
            "½",
            "-",
            "-",
            "/",
            ".",
            ",",
            ";",
            ":",
            " ",
            " ",
            " ",
            "(",
            ")",
            "[",
            "]",
            "?",
            "x",
            "s",
            "feb",
            "may",
            "winter",
            "ca.",
            "before",
            "after",
            "until",
            "present",
            "n.d.",
            " and ",
            " in ",
            "m",
            "cm",
            "ft",
            "GB",
            "boxes",
            "two",
            "th century",
            "\n",
            "ᐃ");

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(40),
                Arbitraries.of(PIECES).list().ofMaxSize(9).map(it -> String.join("", it)),
                Arbitraries.of(PIECES).list().ofMaxSize(6).map(it -> String.join(" ", it)));
    }

    @Property(seed = "1867", tries = 4000)
    void anyTextHasAnOutcomeAndNoMeasureIsNegative(
            @ForAll("texts") String text, @ForAll DateOrder order, @ForAll DecimalMark mark) {
        Dates.read(text, order)
                .understood()
                .ifPresent(it -> assertThat(it.describe().french()).isNotBlank());
        assertThat(Extents.read(text, mark).understood().orElse(List.of()))
                .allMatch(it -> it.quantity().signum() >= 0);
    }

    @Property(seed = "1867", tries = 300)
    void aDayReadsTheSameHoweverItIsWritten(@ForAll @IntRange(min = -300_000, max = 40_000) int epochDay) {
        LocalDate day = LocalDate.ofEpochDay(epochDay);
        DateRange range = new DateRange(day, day, false);
        for (String text : List.of(
                day.toString(), range.describe().english(), range.describe().french())) {
            assertThat(Dates.read(text, DateOrder.UNDECIDED).understood())
                    .as(text)
                    .contains(range);
        }
    }

    @Property(seed = "1867", tries = 300)
    void aLengthReadsExactlyWithEitherMark(@ForAll @IntRange(max = 99_999_999) int millimetres) {
        Measure measure = new Measure(BigDecimal.valueOf(millimetres, 3), Unit.METRE, false);
        Words written = measure.describe(UnitSystem.METRIC);
        assertThat(Extents.read(written.english(), DecimalMark.POINT).understood())
                .contains(List.of(measure));
        assertThat(Extents.read(written.french(), DecimalMark.COMMA).understood())
                .contains(List.of(measure));
    }

    @Test
    void repetitionUpToTheLimitOverflowsNothingAndLongerTextIsNotRead() {
        for (String piece : List.of("1", "1 ", "1.", "(", "1x", "1980-", "may ", "1 m, ", "1 000 ", " ", "[", "a")) {
            String longest = piece.repeat(StatementText.LONGEST / piece.length());
            assertThat(Dates.read(longest, DateOrder.UNDECIDED)).isNotInstanceOf(Reading.Unknown.class);
            assertThat(Extents.read(longest, DecimalMark.UNDECIDED)).isNotInstanceOf(Reading.Unknown.class);
            assertThat(Dates.read(longest.repeat(500), DateOrder.UNDECIDED)).isInstanceOf(Reading.Unread.class);
            assertThat(Extents.read(longest.repeat(500), DecimalMark.UNDECIDED)).isInstanceOf(Reading.Unread.class);
        }
    }
}
