package org.accessio.exchange.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.exchange.importing.ImportOptions.Choice;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ArchivesSpaceJsonTest {
    private static final String PAGE = """
            {"first_page": 1, "results": [{
              "jsonmodel_type": "accession", "uri": "/repositories/2/accessions/1", "id_0": "2019", "id_1": "007",
              "title": "Ferry logs", "accession_date": "2019-03-01", "publish": true, "acquisition_type": "gift",
              "create_time": "2019-03-02T10:00:00Z", "created_by": "kim", "user_defined": {"string_1": "Blue tape"},
              "dates": [{"label": "creation", "date_type": "inclusive", "begin": "1900", "end": "1950"}],
              "extents": [{"portion": "whole", "number": "10", "extent_type": "linear_feet"},
                          {"portion": "part", "number": "4", "extent_type": "linear_feet"}],
              "linked_agents": [
                {"role": "creator", "ref": "/agents/corporate_entities/1"},
                {"role": "source", "relator": "dnr", "ref": "/agents/people/2", "_resolved": {
                  "jsonmodel_type": "agent_person", "publish": false, "names": [{"sort_name": "Roy, Jo"}],
                  "agent_contacts": [{"address_1": "1 Example Quay", "telephones": [{"number": "555-0100"}]}]}},
                {"role": "source", "ref": "/agents/people/3"}],
              "deaccessions": [{"scope": "part", "description": "Duplicates", "notification": true,
                "disposition": "Returned to Jo Roy", "date": {"label": "deaccession", "begin": "2020-05-06"},
                "extents": [{"portion": "whole", "number": "1", "extent_type": "linear_feet"}]}]
            }, {"jsonmodel_type": "agent_corporate_entity", "uri": "/agents/corporate_entities/1", "publish": true,
                "names": [{"sort_name": "Ferry Company"}]
            }, {"jsonmodel_type": "event", "uri": "/repositories/2/events/1", "event_type": "custody_transfer",
                "timestamp": "2019-02-20T09:00:00Z", "linked_records": [{"ref": "/repositories/2/accessions/1"}]
            }]}""";

    private static final String RESOURCE = """
            {"jsonmodel_type": "resource", "uri": "/repositories/2/resources/%1$s", "id_0": "MS", "id_1": "%1$s",
             "title": "%2$s", "deaccessions": [{"description": "Mouldy", "date": {"begin": "2021"}}],
             "notes": [{"type": "scopecontent", "publish": true, "subnotes": [{"content": "<emph>Logs</emph>"}]},
                       {"type": "abstract", "publish": false, "content": ["Names a patient"]}]}""";

    @AutoClose
    private static final Importing IN = new Importing();

    private static String accession(String number, int resource) {
        return """
                {"jsonmodel_type": "accession", "id_0": "%s", "related_resources": [
                  {"ref": "/repositories/2/resources/%s", "_resolved": %s}]}""".formatted(number, resource, RESOURCE.formatted(resource, "Quoted"));
    }

    private static ImportResult run(String... texts) {
        List<ImportFile> files =
                Stream.of(texts).map(text -> IN.file(text, ImportOptions.NONE)).toList();
        return IN.imports.run(files, ImportOptions.NONE, "tester", Progress.NONE);
    }

    @Test
    void anAccessionComesWithItsAgentsEventsAndDeaccessions() {
        ImportResult result = IN.run(PAGE);

        assertThat(Importing.totals(result)).containsExactly("3.048 m", "0.3048 m");
        assertThat(IN.shown("2019-007", "dateOfMaterial")).containsExactly("1900-1950");
        assertThat(IN.shown("2019-007", "source"))
                .containsExactly(
                        "Creator / Ferry Company / Corporate body",
                        "Donor / Roy, Jo / Person / 1 Example Quay\n555-0100 / true");
        assertThat(IN.shown("2019-007", "event")).containsExactly("Physical transfer / 2019-02-20");
        assertThat(IN.shown("2019-007", "generalNote"))
                .contains("user_defined.string_1: Blue tape / true", "accession_date: 2019-03-01 / true");
        assertThat(IN.shown("2019-007", "creationOrRevision")).contains("Record created / 2019-03-02 / kim");
        assertThat(Importing.problems(result)).singleElement().asString().contains("/agents/people/3", "resolve[]");
        StoredRecord removal = IN.register.get(
                IN.register.referrers(IN.accession("2019-007").id()).iterator().next());
        assertThat(IN.shown(removal, Keys.DATE)).containsExactly("2020-05-06");
        assertThat(IN.shown(removal, Keys.DISPOSITION)).containsExactly("Returned to source");
        assertThat(IN.run(PAGE, Choice.UPDATE_EXISTING).skipped()).isEqualTo(2);
    }

    @Test
    void aResourceThatSeveralPagesQuoteIsCreatedOnce() {
        ImportResult result = run(accession("A1", 1) + "\n" + accession("A2", 1), "[" + accession("A3", 1) + "]");

        assertThat(result.createdByType())
                .isEqualTo(Map.of(RecordType.ACCESSION, 3L, RecordType.RESOURCE, 1L, RecordType.DEACCESSION, 1L));
        assertThat(IN.shown("A3", "resource")).hasSize(1).isEqualTo(IN.shown("A1", "resource"));
        assertThat(IN.shown("MS.1", "preliminaryScopeAndContent")).containsExactly("Names a patient / true", "Logs");
    }

    @Test
    void aQuotedResourceGivesWayToTheResourceItself() {
        assertThat(run(accession("B1", 2), RESOURCE.formatted(2, "Own")).created())
                .isEqualTo(3);
        assertThat(IN.shown("MS.2", "title")).containsExactly("Own");
    }

    @Test
    void aSuppressedRecordStaysPrivate() {
        IN.run("""
                {"jsonmodel_type": "accession", "id_0": "C1", "publish": true, "suppressed": true,
                 "accession_date": "9999-12-31"}""", Choice.PUBLISH);
        assertThat(IN.shown("C1", "public")).doesNotContain("true");
        assertThat(IN.shown("C1", "event")).containsExactly("Physical transfer / Unknown");
    }

    @Test
    void aRecordBeyondTheLimitIsRefused() {
        String huge = "{\"jsonmodel_type\": \"accession\", \"title\": \"" + "a".repeat(10_100_000) + "\"}";
        assertThatThrownBy(() -> IN.preview(huge)).hasMessageContaining("Record 1 holds more than");
    }

    @Test
    void aFileThatIsCutShortIsRefused() {
        assertThatThrownBy(() -> IN.preview(PAGE.substring(0, 200))).hasMessageContaining("cut short at line 3");
    }
}
