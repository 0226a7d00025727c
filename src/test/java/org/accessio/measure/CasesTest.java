package org.accessio.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.text.Bundled;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model-labelled cases under {@code src/test/resources/measure}; the note of each row names its outcome. */
class CasesTest {
    static Stream<List<String>> dates() {
        return rows("dates");
    }

    static Stream<List<String>> extents() {
        return rows("extents");
    }

    @ParameterizedTest
    @MethodSource("dates")
    void everyDateReadsAsStated(List<String> row) {
        Reading<DateRange> reading = Dates.read(row.get(0), DateOrder.UNDECIDED);
        if (row.get(1).isEmpty() && row.get(2).isEmpty()) {
            assertThat(reading).isInstanceOf(outcome(row.get(3)));
        } else {
            assertThat(reading.understood())
                    .contains(new DateRange(
                            day(row.get(1)), day(row.get(2)), row.get(3).startsWith("approximate")));
        }
    }

    @ParameterizedTest
    @MethodSource("extents")
    void everyExtentReadsAsStated(List<String> row) {
        Reading<List<Measure>> reading = Extents.read(row.get(0), DecimalMark.UNDECIDED);
        if (row.get(1).isEmpty()) {
            assertThat(reading).isInstanceOf(outcome(row.get(2)));
        } else {
            List<Measure> measures = reading.understood().orElseThrow();
            assertThat(measures.stream()
                            .map(it -> it.quantity().toPlainString() + " "
                                    + it.unit().symbol()))
                    .containsExactly(row.get(1).split("; ", -1));
            assertThat(measures.getFirst().approximate()).isEqualTo(row.get(2).startsWith("approximate"));
        }
    }

    private static Class<?> outcome(String note) {
        if (note.startsWith("ambiguous")) {
            return Reading.Ambiguous.class;
        }
        if (note.startsWith("error")) {
            return Reading.Impossible.class;
        }
        return note.contains("unknown") ? Reading.Unknown.class : Reading.Unread.class;
    }

    private static LocalDate day(String text) {
        return text.isEmpty() ? null : LocalDate.parse(text);
    }

    private static Stream<List<String>> rows(String name) {
        return Bundled.text("measure/" + name + ".tsv")
                .lines()
                .skip(1)
                .map(it -> List.of((it + "\t\t\t").split("\t", -1)));
    }
}
