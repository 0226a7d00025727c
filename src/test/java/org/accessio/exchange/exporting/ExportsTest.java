package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.layout.Sheet;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Measure;
import org.accessio.measure.Unit;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.search.Selection;
import org.accessio.testing.Samples;
import org.accessio.text.Bundled;
import org.accessio.text.Language;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.shacl.ShaclValidator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExportsTest {
    private static final String[] FOR_ARCHIVISTS = {
        "Cider Trust",
        "trust@example.org",
        "$3,000",
        "films back",
        "From the card index",
        "Secret role",
        "Hidden Agent",
        "07/08/2019"
    };

    @AutoClose
    static final Shelf SHELF = new Shelf();

    @AutoClose
    static final Shelf EMPTY = new Shelf();

    @BeforeAll
    static void fill() {
        Register register = SHELF.register;
        register.create("tester", RecordType.AGENT, Entry.of("name", "Hidden Agent"));
        register.create("tester", RecordType.RESOURCE, Samples.resource("UNLISTED-1"));
        Entry everything = Samples.json(Bundled.text("records/every-element.json"))
                .with("grantCode", "G-7")
                .with("resource", "UNLISTED-1")
                .plus(
                        "source",
                        Entry.of("sourceName", "Second | Giver", "sourceRole", "Donor", "agent", "Hidden Agent"))
                .plus("source", Entry.of("sourceName", "Shy Maker", "sourceRole", "Creator", "confidential", "true"))
                .plus("event", Entry.of("eventType", "Secret role", "eventDate", "07/08/2019", "confidential", "true"));
        register.change(
                "tester",
                batch -> batch.create(
                        RecordType.ACCESSION,
                        everything,
                        Saving.PLAIN.addingTerms().reading(DateOrder.DAY_FIRST, DecimalMark.POINT)));
        register.create("tester", RecordType.ACCESSION, Samples.accession("2023-9", "2 m", "2024-03-05"));
        register.create(
                "tester",
                RecordType.DEACCESSION,
                Samples.deaccession("2023-9", "2025-01", "50 cm").with("warningAcknowledged", "true"));
    }

    private static String text(ExportFormat format, Audience audience) {
        return SHELF.text(format, SHELF.export(format, audience, Selection.ALL));
    }

    private static Graph graph(ExportFormat format, Audience audience) {
        Lang syntax = RDFLanguages.filenameToLang(format.fileName("file"));
        return org.apache.jena.riot.RDFParser.fromString(text(format, audience), syntax)
                .toGraph();
    }

    @ParameterizedTest
    @EnumSource
    void aReaderAndThePublicGetNothingThatIsForArchivists(ExportFormat format) {
        assertThat(text(format, Audience.READER)).doesNotContain(FOR_ARCHIVISTS).doesNotContain("Shy Maker", "agents/");
        assertThat(text(format, Audience.PUBLIC))
                .doesNotContain(FOR_ARCHIVISTS)
                .doesNotContain("Shy Maker", "agents/", "2023-9", "UNLISTED-1", "resources/", "Cold room", "G-7");
        if (format != ExportFormat.ATOM_DEACCESSIONS) {
            assertThat(text(format, Audience.READER)).contains("2023-9", "Cold room");
            assertThat(text(format, Audience.PUBLIC)).contains("2023-017");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "JSON", "TURTLE"})
    void anArchivistGetsEverythingAndTheLocalFields(ExportFormat format) {
        assertThat(text(format, Audience.STAFF)).contains(FOR_ARCHIVISTS).contains("grantCode", "G-7");
    }

    @ParameterizedTest
    @EnumSource(names = {"TURTLE", "JSON_LD", "RDF_XML", "N_TRIPLES", "TRIG"})
    void anotherParserReadsThePublicExportAsExactlyThePublicGraph(ExportFormat format) {
        Set<Triple> published = SHELF.register.read(
                () -> SHELF.register.store().publicGraph().find().toSet());
        assertThat(graph(format, Audience.PUBLIC).find().toSet()).isNotEmpty().isEqualTo(published);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "JSON", "TURTLE"})
    void thePublicExportImportsWithAWarningThatItIsOnlyAView(ExportFormat format) {
        Shelf.Arrival arrival = EMPTY.tryOut(SHELF.export(format, Audience.PUBLIC, Selection.ALL));
        assertThat(arrival.records()).hasSize(1);
        assertThat(arrival.problems()).singleElement().asString().contains("only part of each record");
    }

    @Test
    void anExportThatWasEditedUpdatesJustThatRecordAndKeepsItsConfidentialEntries() throws IOException {
        String edited = text(ExportFormat.CSV, Audience.STAFF).replace("1.50 m", "1.75 m");
        ImportOptions update = ImportOptions.NONE.with(ImportOptions.Choice.UPDATE_EXISTING);
        Map<String, String> before = SHELF.records();
        try (Shelf copy = new Shelf()) {
            copy.bringIn(SHELF.export(ExportFormat.JSON), ImportOptions.NONE);
            ImportResult result = copy.bringIn(edited.getBytes(UTF_8), update);
            assertThat(result.updated()).isEqualTo(1);
            assertThat(result.skipped()).isEqualTo(before.size() - 1);
            assertThat(copy.records().toString()).contains("quantity=1.75", "Shy Maker", "anonymous-donor");
        }
    }

    @Test
    void theRdfExportConformsToTheShapesOnItsOwn() {
        assertThat(ShaclValidator.get()
                        .validate(SHELF.register.schema().graph(), graph(ExportFormat.TURTLE, Audience.STAFF))
                        .getEntries())
                .isEmpty();
    }

    @Test
    void aTableHasItsRecordsInTheOrderOfTheirNumbersAndLinksThatPeopleCanRead() {
        List<Map<String, String>> rows = SHELF.rows(SHELF.export(ExportFormat.CSV));
        assertThat(rows)
                .extracting(it -> it.get("record type"))
                .containsExactly("accessions", "accessions", "resources", "deaccessions", "agents", "terms");
        assertThat(rows.get(1))
                .containsEntry("identifier.identifierValue", "2023-017|000410")
                .containsEntry(
                        "source.sourceName",
                        "Coopérative des pomiculteurs|Invented Cider Trust|Second \\| Giver|Shy Maker")
                .containsEntry("source.confidential", "|||true")
                .containsEntry("read as", "dmy: 07/08/2019");
        assertThat(rows.get(3).get("removedFrom"))
                .isEqualTo("2023-9 <" + rows.get(0).get("iri") + ">");
    }

    @Test
    void aFilteredListHasOnlyItsRecordsAndFindsNothingByHiddenWords() {
        Selection cider = Selection.ALL.matching("cider").of(RecordType.ACCESSION);
        assertThat(SHELF.rows(SHELF.export(ExportFormat.CSV, Audience.STAFF, cider)))
                .extracting(it -> it.get("identifier.identifierValue"))
                .containsExactly("2023-017|000410");
        assertThat(SHELF.rows(SHELF.export(ExportFormat.CSV, Audience.READER, cider)))
                .isEmpty();
        assertThat(SHELF.rows(SHELF.export(ExportFormat.CSV, Audience.READER, Selection.ALL.of(RecordType.AGENT))))
                .isEmpty();
    }

    @Test
    void aSaveDuringAnExportNeitherWaitsNorShows() throws IOException {
        try (Shelf shelf = new Shelf()) {
            shelf.register.create(
                    "tester", RecordType.ACCESSION, Samples.accession("1").with("generalNote", "x".repeat(99_000)));
            RecordId last = shelf.register
                    .create("tester", RecordType.RESOURCE, Samples.resource("BEFORE"))
                    .id();
            ByteArrayOutputStream out = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] bytes, int offset, int length) {
                    CompletableFuture.runAsync(() -> shelf.register.change(
                                    "other", batch -> batch.amend(last, "", it -> it.with("referenceCode", "AFTER"))))
                            .join();
                    super.write(bytes, offset, length);
                }
            };
            shelf.export(ExportFormat.JSON, Audience.STAFF, Selection.ALL, out);
            assertThat(out.toString(UTF_8)).contains("BEFORE").doesNotContain("AFTER");
            assertThat(shelf.register.get(last).number()).contains("AFTER");
        }
    }

    @ParameterizedTest
    @CsvSource({"ATOM, 42", "ARCHIVESSPACE, 119", "NCTR, 57"})
    void otherSystemsFilesHaveTheirColumnsAndImportAgainWithTheSameMetresAndNothingPublic(
            ExportFormat format, int columns) {
        byte[] file = SHELF.export(format);
        assertThat(SHELF.rows(file).getFirst()).hasSize(columns);
        Shelf.Arrival arrival = EMPTY.tryOut(file, () -> {
            StoredRecord record = EMPTY.register.get(EMPTY.register.resolve(List.of(RecordType.ACCESSION), "2023-017"));
            assertThat(record.title()).contains("Coopérative des pomiculteurs (invented) ᐃᓄᒃᑎᑐᑦ");
            assertThat(record.date().map(DateRange::earliest)).contains(LocalDate.of(2023, 9, 12));
            assertThat(record.content().toString())
                    .contains("Cider Trust", "Giver", "Shy Maker", "G-7", "0031", "films back");
        });
        assertThat(arrival.result().created()).as("%s", arrival.problems()).isEqualTo(2);
        assertThat(arrival.result().published()).isZero();
        assertThat(arrival.result()
                        .totals()
                        .get(RecordType.ACCESSION)
                        .measures()
                        .getFirst())
                .isEqualTo(new Measure(new BigDecimal("3.5"), Unit.METRE, false));
    }

    @Test
    void atomGetsARowForEachDonorAndNoConfidentialCreator() {
        List<Map<String, String>> rows = SHELF.rows(SHELF.export(ExportFormat.ATOM));
        assertThat(rows)
                .extracting(it -> it.get("accessionNumber") + " " + it.get("donorName"))
                .containsExactly("2023-9 ", "2023-017 Invented Cider Trust", "2023-017 Second ¦ Giver");
        assertThat(rows.get(1))
                .containsEntry("creators", "Coopérative des pomiculteurs")
                .containsEntry("acquisitionType", "Gift")
                .containsEntry("eventStartDates", "1930");
        assertThat(rows.get(1).get("processingNotes")).contains("[Confidential] The trust may ask", "Shy Maker");
        assertThat(SHELF.rows(SHELF.export(ExportFormat.ATOM_DEACCESSIONS)).getFirst())
                .containsEntry("accessionNumber", "2023-9")
                .containsEntry("date", "2025-01-01")
                .containsEntry("extent", "50 cm");
    }

    @Test
    void anExportForAnotherSystemSaysWhatItCouldNotHold() {
        Exported exported =
                SHELF.export(ExportFormat.NCTR, Audience.STAFF, Selection.ALL, OutputStream.nullOutputStream());
        assertThat(exported.records()).isEqualTo(2);
        assertThat(Words.join("\n", exported.remarks()).english())
                .contains(
                        "3 records are of kinds",
                        "text in the column generalNotes",
                        "Grant code (1 record)",
                        "Left out: Public");
    }

    @ParameterizedTest
    @EnumSource
    void theImportUnderstandsEveryHeadingOfEveryBlankTemplate(Language language) {
        for (RecordType type : BlankTemplate.TYPES) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            BlankTemplate.write(type, ExportFormat.XLSX, SHELF.register.schema(), language, out);
            Sheet sheet = EMPTY.open(out.toByteArray()).sheets().getFirst();
            assertThat(sheet.type()).isEqualTo(type);
            assertThat(sheet.matches()).allMatch(it -> it.target().isElement());
            assertThat(sheet.matches()).extracting(Sheet.Match::target).doesNotHaveDuplicates();
            assertThat(sheet.matches().stream().map(it -> it.target().element()).distinct())
                    .containsExactlyElementsOf(SHELF.register.schema().elements(type).stream()
                            .filter(it ->
                                    !it.is(Element.Trait.MANAGED) && !it.key().equals(Keys.WARNING_ACKNOWLEDGED))
                            .map(Element::key)
                            .toList());
        }
    }
}
