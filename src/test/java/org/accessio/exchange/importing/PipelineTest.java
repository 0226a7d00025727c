package org.accessio.exchange.importing;

import static org.accessio.exchange.importing.Importing.problems;
import static org.accessio.exchange.importing.Importing.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.changeset.ChangeSets;
import org.accessio.changeset.Leftover;
import org.accessio.exchange.importing.ImportOptions.Choice;
import org.accessio.exchange.importing.ImportResult.Outcome;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PipelineTest {
    private static final String SHEET = """
            Acc. No.,Title,Donor,Date received,Metres,Method
            2019-001,Ferry logs,Quayside Trust,2019-03-25,1.5,Gift
            ,Tide tables,,2019-06-01,0.25,Rescue
            ,Tide tables,,2019-06-01,0.25,Rescue
            2019-002,Pilot charts,,2019-07-01,2,
            """;

    @AutoClose
    private final Importing in = new Importing();

    @Test
    void aDryRunReportsEverythingAndStoresNothing() {
        ImportResult result = in.preview(SHEET);
        assertThat(result.outcome()).isEqualTo(Outcome.READY);
        assertThat(result.created()).isEqualTo(4);
        assertThat(totals(result)).containsExactly("4 m");
        assertThat(result.newTerms()).extracting(ImportResult.NewTerm::label).containsExactly("Rescue");
        assertThat(result.unknown()).containsEntry(Messages.get("import.missing.creator"), 4L);
        assertThat(in.register.ids(RecordType.ACCESSION)).isEmpty();
        assertThat(in.imports.past()).isEmpty();
    }

    @Test
    void missingNumbersComeAfterTheFilesOwnAndASecondRunChangesNothing() {
        assertThat(in.run(SHEET).allotted()).isEqualTo(2);
        assertThat(in.shown("2019-004", "accessionTitle")).containsExactly("Tide tables");
        assertThat(in.shown("2019-001", "source")).containsExactly("Donor / Quayside Trust", "Creator / Unknown");
        assertThat(in.shown("2019-001", "creationOrRevision"))
                .containsExactly("Record created / 2025-09-01 / tester / Imported from old.csv");
        long commits = in.register.commitNumber();

        for (ImportResult again : List.of(in.run(SHEET), in.run(SHEET, Choice.UPDATE_EXISTING))) {
            assertThat(again.skipped()).isEqualTo(4);
            assertThat(again.problems()).isEmpty();
        }
        assertThat(in.register.commitNumber()).isEqualTo(commits);
    }

    @Test
    void strictRefusesWhatIsMissing() {
        ImportResult result =
                in.run("Accession number,Creator,Dates,Extent,Date received\n1,Port,1950,,2020-01-05\n", Choice.STRICT);
        assertThat(problems(result)).singleElement().asString().contains("Extent received", "--strict");
        assertThat(in.register.ids(RecordType.ACCESSION)).isEmpty();
    }

    @Test
    void aRepeatedNumberRefusesTheWholeFileUnlessItIsSuffixed() {
        String sheet = "Accession number,Title\nA1,One\na1,Two\nA1-2,Three\n";
        ImportResult refused = in.run(sheet);
        assertThat(refused.outcome()).isEqualTo(Outcome.REFUSED);
        assertThat(problems(refused))
                .singleElement()
                .asString()
                .startsWith("3 Accession number a1")
                .contains("row 2", "--duplicates suffix");
        assertThat(in.register.ids(RecordType.ACCESSION)).isEmpty();

        assertThat(in.run(sheet, Choice.SUFFIX_DUPLICATES).created()).isEqualTo(3);
        assertThat(in.shown("A1-3", "accessionTitle")).containsExactly("Two");
        assertThat(in.run(sheet, Choice.SUFFIX_DUPLICATES).skipped()).isEqualTo(3);
    }

    @Test
    void problemRowsCanBeLeftOutCorrectedAndImportedLater() {
        ImportOptions options = ImportOptions.NONE.with(Choice.SKIP_PROBLEMS);
        List<ImportFile> files = List.of(in.file("Accession number,Title\nA1,One\nA1,=Two\n", options));
        ImportResult result = in.imports.run(files, options, "tester", Progress.NONE);
        assertThat(result.created()).isEqualTo(1);
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        ProblemFiles.rows(files, result, Language.FRENCH, rows);

        in.run(rows.toString(StandardCharsets.UTF_8).replace(",A1,", ",A2,"));
        assertThat(in.shown("A2", "accessionTitle")).containsExactly("=Two");
        assertThat(in.shown("A2", "generalNote")).isEmpty();
    }

    @Test
    void impossibleAndUnreadableValuesAreKeptAndFlagged() {
        ImportResult result = in.run("Accession number,Date received,Extent\n1,2023-02-29,a few loose sheets\n");
        assertThat(result.outcome()).isEqualTo(Outcome.IMPORTED);
        assertThat(problems(result))
                .hasSize(2)
                .anyMatch(it -> it.startsWith("2 Date received 2023-02-29: Kept as text"));
        assertThat(in.shown("1", "extent")).containsExactly("Extent received / a few loose sheets");
    }

    @Test
    void anUpdateKeepsWhatTheFileDoesNotMentionAndEveryConfidence() {
        in.run("Accession number,Title,Creator,Donor,Anonymous,Shelf mark\n1,Logs,Port,Quay Trust,yes,B4\n");
        String newer = "Accession number,Title,Donor,Shelf mark\n1,Ferry logs,Quayside Trust,B5\n";
        assertThat(problems(in.run(newer))).singleElement().asString().contains("--existing update");
        ImportResult result = in.run(newer, Choice.UPDATE_EXISTING);
        assertThat(result.updated()).isEqualTo(1);
        assertThat(in.shown("1", "source"))
                .containsExactly("Creator / Port", "Donor / Quayside Trust / Donor wishes to remain anonymous");
        assertThat(in.shown("1", "generalNote")).containsExactly("Shelf mark: B5 / true");

        in.imports.undo(result.id(), "tester");
        assertThat(in.shown("1", "accessionTitle")).containsExactly("Logs");
    }

    @Test
    void undoRemovesRecordsAndTermsAndTheFileCanComeInAgain() {
        String id = in.run(SHEET).id();
        in.imports.undo(id, "tester");
        assertThat(in.register.ids(RecordType.ACCESSION)).isEmpty();
        assertThat(in.imports.past()).singleElement().matches(PastImport::undone);
        assertThat(in.run(SHEET).newTerms()).hasSize(1);
        assertThat(in.shown("2019-003", "accessionTitle")).containsExactly("Tide tables");
        assertThatThrownBy(() -> in.imports.undo(id, "tester")).hasMessageContaining("already");
    }

    @Test
    void undoLeavesTheRecordsThatWereChangedOrLinkedToAndListsThem() {
        String id = in.run(SHEET).id();
        in.register.create(
                "someone",
                RecordType.DEACCESSION,
                Samples.deaccession(in.accession("2019-001").iri(), "2024-01-01"));
        in.register.change(
                "someone",
                batch -> batch.amend(in.accession("2019-002").id(), "", it -> it.with(Keys.ACCESSION_TITLE, "Charts")));

        List<Leftover> left = new ChangeSets(in.register).undo(id, "tester", "").left();

        assertThat(left)
                .extracting(Leftover::record, Leftover::reason)
                .containsExactlyInAnyOrder(
                        tuple(in.accession("2019-001").id(), Leftover.Reason.LINKED),
                        tuple(in.accession("2019-002").id(), Leftover.Reason.CHANGED));
        assertThat(in.register.ids(RecordType.ACCESSION)).hasSize(2);
    }

    @Test
    void aRecordThatStaffDeletedStaysDeleted() {
        in.run(SHEET);
        in.register.batch("someone", batch -> {
            batch.delete(in.accession("2019-002").id(), 1, "Entered twice");
            return batch;
        });
        assertThat(in.run(SHEET).created()).isZero();
    }

    @Test
    void linksReachAcrossFilesInAnyOrder() {
        List<ImportFile> files = Stream.of(
                        "Accession number,Date,Description,Reason,Linear feet\nA2,2021-05-06,Blank forms,Duplicates,10\n",
                        "Accession number,Reference code,Accrual to\nA2,F-10,A1\nA1,F-99,\n",
                        "Reference code,Title\nF-10,Ferry fonds\n,\"Loose, unnumbered\"\n")
                .map(text -> in.file(text, ImportOptions.NONE))
                .toList();
        ImportResult result = in.imports.run(files, ImportOptions.NONE, "tester", Progress.NONE);
        assertThat(result.createdByType())
                .isEqualTo(Map.of(RecordType.ACCESSION, 2L, RecordType.RESOURCE, 2L, RecordType.DEACCESSION, 1L));
        assertThat(in.shown("A2", "accrualTo"))
                .containsExactly(in.accession("A1").iri());
        assertThat(in.shown("A2", "resource")).hasSize(1);
        assertThat(in.shown("A1", "archivalUnit")).containsExactly("F-99");
        assertThat(in.register.numbers().find(RecordType.RESOURCE, "TEMP-001")).hasSize(1);
        assertThat(totals(result)).containsExactly("3.048 m");
        in.imports.undo(result.id(), "tester");
        assertThat(in.register.ids(RecordType.RESOURCE)).isEmpty();
    }

    @Test
    void aDeaccessionFromNoKnownRecordIsAnError() {
        assertThat(problems(in.run("Accession number,Deaccession date,Description\nZ9,2020,Forms\n")))
                .singleElement()
                .asString()
                .startsWith("2 Accession number Z9");
    }

    @Test
    void nothingIsPublicUnlessTheFileOrTheUserSaysSo() {
        assertThat(in.run("Accession number,Public\n1,\n2,yes\n3,maybe\n").published())
                .isEqualTo(1);
        assertThat(in.run("Accession number,Public,Confidential\n4,,\n5,no,\n6,yes,x\n7,ask first,\n", Choice.PUBLISH)
                        .published())
                .isEqualTo(1);
    }

    @Test
    void aStoppedImportStoresNothing() {
        Progress stop = (done, total) -> {
            if (done == 2) {
                throw new Refusal(Words.same("Stop"));
            }
        };
        List<ImportFile> files = List.of(in.file(SHEET, ImportOptions.NONE));
        assertThatThrownBy(() -> in.imports.run(files, ImportOptions.NONE, "tester", stop))
                .hasMessage("Stop");
        assertThat(in.register.ids(RecordType.ACCESSION)).isEmpty();
    }
}
