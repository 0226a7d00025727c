package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.accessio.register.Audience;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.search.Selection;
import org.accessio.testing.Outside;
import org.accessio.testing.Samples;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What AtoM and ArchivesSpace would lose or misread, by their importers' source. */
class ArrivingWholeTest {
    @AutoClose
    private final Shelf shelf = new Shelf();

    @Test
    void atomGetsItsOwnWordsAndLosesNothingToASecondDonor() throws IOException {
        shelf.register.create(
                "ann",
                RecordType.ACCESSION,
                Samples.accession("A-1")
                        .with("languageOfAccessionRecord", "français")
                        .with("acquisitionMethod", "Transfer")
                        .with("accessionTitle", "t".repeat(300))
                        .with("generalNote", "Saved to D:\\")
                        .plus("container", Entry.of("containerLabel", "Box 1"))
                        .plus("preservationRequirement", Entry.of("value", "Damp"))
                        .plus("source", Entry.of("sourceName", "First", "sourceRole", "Donor"))
                        .plus(
                                "source",
                                Entry.of(
                                        "sourceName",
                                        "Second",
                                        "sourceRole",
                                        "Donor",
                                        "sourceNote",
                                        "Never name her")));
        List<Map<String, String>> rows = rows(ExportFormat.ATOM);

        assertThat(rows).extracting(it -> it.get("physicalCondition")).containsExactly("Damp", "Damp");
        assertThat(rows.getFirst())
                .containsEntry("acquisitionType", "Versement")
                .containsEntry("physicalObjectName", "A-1 Box 1");
        assertThat(rows.getFirst().get("title")).hasSize(255);
        assertThat(rows.getFirst().get("processingNotes")).contains("Never name her", "t".repeat(300));
    }

    @Test
    void phpReadsACellThatEndsInABackslash() throws Exception {
        shelf.register.create(
                "ann",
                RecordType.ACCESSION,
                Samples.accession("A-1")
                        .with("accessionTitle", "Disk, D:\\")
                        .with("preliminaryScopeAndContent", "Said \\\"so\""));
        String script =
                "$f = fopen($argv[1], 'r'); $h = fgetcsv($f, 0, ',', '\"', '\\\\'); $r = array_combine($h, fgetcsv($f, 0, ',', '\"', '\\\\')); echo $r['title'], '|', $r['scopeAndContent'];";

        assertThat(Outside.run(
                        "apt-get install php-cli",
                        "php",
                        "-r",
                        script,
                        shelf.save(shelf.export(ExportFormat.ATOM)).toString()))
                .isEqualTo("Disk, D:\\ |Said \\ \"so\"");
    }

    @Test
    void archivesSpaceGetsNamesThatFitAndIsToldSo() throws IOException {
        shelf.register.create(
                "ann",
                RecordType.ACCESSION,
                Samples.accession("A-1").mapEntries("source", it -> it.with("sourceName", "n".repeat(300))));

        assertThat(rows(ExportFormat.ARCHIVESSPACE).getFirst())
                .hasEntrySatisfying(
                        "agent_name_primary_name", it -> assertThat(it).hasSize(255))
                .hasEntrySatisfying(
                        "accession_processing_plan", it -> assertThat(it).contains("n".repeat(300)));
        assertThat(shelf.export(
                                ExportFormat.ARCHIVESSPACE,
                                Audience.STAFF,
                                Selection.ALL,
                                OutputStream.nullOutputStream())
                        .remarks())
                .anyMatch(it -> it.english().contains("255"));
    }

    private List<Map<String, String>> rows(ExportFormat format) throws IOException {
        try (CSVParser rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(new String(shelf.export(format), UTF_8)))) {
            return rows.stream().map(CSVRecord::toMap).toList();
        }
    }
}
