package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.register.BaseUrl;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    @AutoClose
    static final Shelf DEMO = Shelf.demo();

    @AutoClose
    static final Shelf AWKWARD = new Shelf();

    @AutoClose
    static final Shelf EMPTY = new Shelf();

    @BeforeAll
    static void fill() {
        EMPTY.register.upkeep().changeBaseUrl(BaseUrl.parse("https://other.example.org/register"));
        new AwkwardRecords(AWKWARD.register, 20250901).fill(7);
    }

    static Stream<ExportFormat> exactFormats() {
        return Stream.of(ExportFormat.values()).filter(it -> it.family() != ExportFormat.Family.OTHER);
    }

    private static void assertRoundTrip(Shelf from, ExportFormat format) {
        List<String> terms = new ArrayList<>();
        Shelf.Arrival arrival = EMPTY.tryOut(from.export(format), () -> terms.addAll(EMPTY.localTerms()));
        assertThat(arrival.result().outcome()).as("%s", arrival.problems()).isEqualTo(ImportResult.Outcome.IMPORTED);
        assertThat(arrival.records().keySet()).isEqualTo(from.records().keySet());
        from.records()
                .forEach((path, record) ->
                        assertThat(arrival.records().get(path)).isEqualTo(record));
        assertThat(terms).isEqualTo(from.localTerms());
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "JSON", "TURTLE"})
    void theDemoRegisterComesBackWithEqualRecordsAndLinks(ExportFormat format) {
        assertRoundTrip(DEMO, format);
    }

    @ParameterizedTest
    @MethodSource("exactFormats")
    void randomRecordsWithPipesQuotesLineBreaksFormulasAndSyllabicsComeBackEqualWithTheirLocalTerms(
            ExportFormat format) {
        assertRoundTrip(AWKWARD, format);
    }

    @Test
    void importingARegistersOwnExportChangesNothing() {
        Shelf.Arrival arrival = AWKWARD.tryOut(AWKWARD.export(ExportFormat.CSV));
        assertThat(arrival.problems()).isEmpty();
        assertThat(arrival.result().skipped()).isEqualTo(AWKWARD.records().size());
    }

    @Test
    void statementsMayComeInAnyOrder() {
        List<String> lines =
                new ArrayList<>(List.of(new String(AWKWARD.export(ExportFormat.N_TRIPLES), UTF_8).split("\n")));
        Collections.shuffle(lines, new Random(1));
        assertThat(EMPTY.tryOut(String.join("\n", lines)).records()).isEqualTo(AWKWARD.records());
    }

    @Test
    void noCellOfACsvFileStartsAsAFormulaDoes() throws IOException {
        for (ExportFormat format :
                List.of(ExportFormat.CSV, ExportFormat.ATOM, ExportFormat.ARCHIVESSPACE, ExportFormat.NCTR)) {
            String text = new String(AWKWARD.export(format), UTF_8);
            assertThat(text).startsWith("\ufeff").contains("ᐃᓄᒃᑎᑐᑦ", "'=");
            try (CSVParser parser = CSVFormat.RFC4180.parse(new StringReader(text))) {
                assertThat(parser.stream().flatMap(CSVRecord::stream))
                        .noneMatch(cell -> cell.matches("(?s)\\s*[-=+@].*"));
            }
        }
    }

    @Test
    void aTextTooLongForExcelCarriesOnInTheRowBelow() throws IOException {
        try (Shelf shelf = new Shelf()) {
            Entry content = Samples.accession("1").with("generalNote", "x" + "𝒜 ".repeat(30_000) + "end");
            shelf.register.create("tester", RecordType.ACCESSION, content);
            assertThat(shelf.rows(shelf.export(ExportFormat.XLSX)))
                    .extracting(row -> row.get("record type"))
                    .containsExactly("accessions", "continued", "continued");
            assertRoundTrip(shelf, ExportFormat.XLSX);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "JSON", "TURTLE", "JSON_LD", "RDF_XML"})
    void anEmptyRegisterGivesAFileThatImportsAsNothing(ExportFormat format) {
        Shelf.Arrival arrival = EMPTY.tryOut(EMPTY.export(format));
        assertThat(arrival.result().outcome()).isEqualTo(ImportResult.Outcome.IMPORTED);
        assertThat(arrival.records()).isEmpty();
    }
}
