package org.accessio.exchange.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.accessio.exchange.importing.Importing.problems;
import static org.accessio.exchange.importing.Importing.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.accessio.catalogue.CatalogueSettings;
import org.accessio.exchange.importing.ImportOptions.Choice;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.testing.TestCommand;
import org.accessio.text.Refusal;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in {@code imports/} follow the headings of real registers, with invented content. */
class ImportCasesTest {
    @AutoClose
    private final Importing in = new Importing();

    @Test
    void whoeverFilledInAFormIsNotTheDonor() {
        assertThat(totals(run("form-name-is-staff.csv", Choice.PUBLISH))).containsExactly("1.143 m");
        assertThat(all("source"))
                .contains("Donor / Oduya, Femi", "Donor / Marsh, Ida", "Donor / Lantern Books")
                .noneMatch(it -> it.contains("Quill"));
        assertThat(all("event"))
                .containsExactly(
                        "Physical transfer / 2023-03-13",
                        "Physical transfer / 2023-04-18",
                        "Physical transfer / 2023-05-22");
        assertThat(List.of(
                        all("preliminaryScopeAndContent"),
                        all("storageLocation"),
                        all("archivalUnit"),
                        all("accessionTitle")))
                .map(List::size)
                .containsExactly(3, 3, 1, 3);
        assertThat(all("creationOrRevision")).anyMatch(it -> it.contains("Petra Quill") && it.contains("pquill@"));
    }

    @Test
    void repeatedRowsAreExplainedAndMergedWithoutDoubling() {
        assertThat(problems(run("repeated-rows.csv")))
                .anyMatch(it -> it.contains("exact copy") && it.contains("--duplicates merge"))
                .anyMatch(it -> it.contains("differs only in coteArch"));
        ImportResult merged = run("repeated-rows.csv", Choice.MERGE_DUPLICATES);
        assertThat(merged.created()).isEqualTo(3);
        assertThat(totals(merged)).containsExactly("15 m", "44 item");
        assertThat(in.shown("102", "archivalUnit")).containsExactly("D", "M");
    }

    @Test
    void aRepeatedRowWithAnotherQuantityOrNameAddsIt() {
        assertThat(totals(in.run(
                        "Accession no,Source name,Role,Metres\nA-1,Ida Marsh,Donor,1\nA-1,Ida Marsh,Donor,2\nA-1,Ida Marsh,Donor,2\n",
                        Choice.MERGE_DUPLICATES)))
                .containsExactly("3 m");
        assertThat(in.shown("A-1", "source")).containsOnlyOnce("Donor / Ida Marsh");
    }

    @Test
    void mergedRowsArePublicOnlyIfAllOfThemSaySo() {
        assertThat(in.run("Accession no,Public\nA-1,yes\nA-1,no\nA-2,yes\nA-2,yes\n", Choice.MERGE_DUPLICATES)
                        .published())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            local-date-label.csv         | dateOfMaterial    | 1800-1871; 1880-1890; 1902-1910; Unknown
            number-in-parts.csv          | number            | 2022-M-0001; 2022-M-0002; 2022-M-0003-0001
            run-together-headings.csv    | number            | 1988-041; 1990-339; 1992-025
            access-export.xml            | number            | 1988-041; 1990-339; 1992-025
            foreign-json.json            | number            | 2010-011; 2011-002
            prefix-in-number-format.xlsx | number            | 2019-007; 2019-008; A0043
            entry-date.csv               | event             | Physical transfer / 2000/01/15; Physical transfer / 2000/02/20; Physical transfer / 2000/03/25
            placeholder-dates.csv        | number            | PD-1; PD-2
            museum-headings.csv          | dateOfMaterial    | 1879; 1983; ca. 1945-1955
            museum-headings.csv          | event             | Physical transfer / 1998; Physical transfer / 1998; Physical transfer / 2008
            museum-headings.csv          | source            | Creator / Osk Pell; Creator / Osk Pell; Creator / Wren Halloway
            french-art-headings.csv      | source            | Creator / Odile Varech
            french-art-headings.csv      | dateOfMaterial    | 2009
            nested-records.xml           | number            | 2011.004
            nested-records.xml           | event             | Physical transfer / 2011-05-02
            nested-records.xml           | source            | Creator / Unknown; Donor / Quay Camera Club
            totals-and-ditto.csv         | source            | Creator / Unknown; Creator / Unknown; Donor / Ida Marsh; Donor / Ida Marsh
            merged-cells.xlsx            | event             | Physical transfer / 2014-01-01; Physical transfer / 2014-01-01; Physical transfer / 2014-01-01
            merged-cells.xlsx            | storageLocation   | Bay 1; Bay 2; Bay 3; Bay 3
            creator-who-gave.xml         | number            | MSS.001
            bag/bag-info.txt             | number            | QS-7
            bag/bag-info.txt             | accessionTitle    | Minutes of the Quay Society
            bag/bag-info.txt             | dateOfMaterial    | 2003-05-14 - 2005-06-22
            """)
    void readsTheValues(String file, String key, String values) {
        assertThat(run(file).outcome()).isEqualTo(ImportResult.Outcome.IMPORTED);
        assertThat(String.join("; ", all(key))).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extent-type-is-unit.csv   | 3 | 0.762 m; 4 volume
            unit-column.csv           | 3 | 2.286 m
            run-together-headings.csv | 3 | 0.12827531506176 m3; 4 reel
            remark-in-extent.csv      | 3 | 1.524 m; 500000000 B
            totals-and-ditto.csv      | 2 | 3 m
            merged-cells.xlsx         | 3 | 15 m
            filemaker-repeats.csv     | 1 | 5 m
            creator-who-gave.xml      | 1 | 3.2766 m; 49140000000 B
            bag/bag-info.txt          | 1 | 2000000 B; 12 file
            museum-headings.csv       | 3 | ''
            french-art-headings.csv   | 1 | ''
            """)
    void addsUpAndAddsNoTerm(String file, int records, String totals) {
        ImportResult result = run(file);
        assertThat(result.created()).isEqualTo(records);
        assertThat(String.join("; ", totals(result))).isEqualTo(totals);
        assertThat(result.newTerms()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "number-in-parts.csv|Bookseller / Lantern Books",
                "number-in-parts.csv|Donor / Ida Marsh",
                "entry-date.csv|Immediate source of acquisition / Femi Oduya",
                "merged-cells.xlsx|Donor / Big Donor",
                "creator-who-gave.xml|Creator / Marsh, Ida",
                "creator-who-gave.xml|Donor / Marsh, Ida",
                "bag/bag-info.txt|Immediate source of acquisition / Quay Society / true",
                "bag/bag-info.txt|Creator / Quay Society committee"
            })
    void findsTheSource(String file, String source) {
        run(file);
        assertThat(all("source")).anyMatch(it -> it.startsWith(source));
    }

    @Test
    void whatIsForStaffStaysWithStaff() {
        run("remark-in-extent.csv", Choice.PUBLISH);
        run("hidden-in-archivesspace.json");
        in.run("Accession no,Local donor ledger,Name,Phone\nD-1,Zed Quarrel,Yve Secret,555-0100\n", Choice.PUBLISH);

        assertThat(in.register.publication().isPublic(in.accession("AS-1").id()))
                .isFalse();
        assertThat(published())
                .contains("AS-2", "2023-1", "D-1")
                .doesNotContain("widow", "Ida Marsh", "dispute", "niece", "Quarrel", "Secret");
        assertThat(all("generalNote")).anyMatch(it -> it.contains("widow"));
    }

    @Test
    void theArchivesOwnAddressIsNoSecret() {
        in.register.settings().set(CatalogueSettings.CONTACT, "reading.room@example.org");
        run("creator-who-gave.xml", Choice.PUBLISH);
        assertThat(published()).contains("Closed until 2040");
    }

    @Test
    void warnsOfWhatItCannotMend() {
        assertThat(problems(run("placeholder-dates.csv"))).isEmpty();
        assertThat(problems(run("numbers-made-dates.csv")))
                .hasSize(3)
                .allMatch(it -> it.contains("seems to have rewritten"));
        ImportResult rewritten = in.run("Accession no,Metres\nR-1,01-Feb\nR-2,1.Mai\n2019-03-01 00:00:00,2\n");
        assertThat(problems(rewritten)).hasSize(3).allMatch(it -> it.contains("seems to have rewritten"));
        assertThat(totals(rewritten)).containsExactly("2 m");
        assertThat(remarks(run("totals-and-ditto.csv"))).contains("agrees with the rows above");
        assertThat(remarks(in.run("Accession no,Metres\nS-1,1\nS-2,2\nSubtotal,3\nS-3,4\nSubtotal,5\nTotal,7\n")))
                .contains("is 5, but the rows above add up to 4")
                .containsOnlyOnce("but");
        assertThat(remarks(in.run("Title,Xq,Yq\nLogs,R-17,2020-01-05\nMaps,R-18,2020-02-05\n")))
                .contains("the accession number", "Xq=identifier", "the date of arrival");
        assertThat(run("data-row-as-headings.csv").created()).isEqualTo(4);
    }

    @Test
    void aValueMatchedToAnotherTermIsShownAndCanBeCorrected() {
        String sheet = "Accession no,Status,Linear feet\nC-1,closed,10\n";
        List<Sheet.Match> matches =
                in.file(sheet, ImportOptions.NONE).sheets().getFirst().matches();
        assertThat(matches.get(1).renamed())
                .singleElement()
                .satisfies(it -> assertThat(it.term().english()).isEqualTo("Accession complete"));
        assertThat(matches.get(2).read().getFirst().english()).isEqualTo("10 → 3.048 m");

        in.run(
                sheet,
                ImportOptions.NONE.with(new TableChoices(
                        null, Map.of("Status::closed", "note"), "", DateOrder.UNDECIDED, DecimalMark.UNDECIDED)));
        assertThat(in.shown("C-1", "status")).isEmpty();
        assertThat(in.shown("C-1", "generalNote")).containsExactly("Status: closed / true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<FMPXMLRESULT><ERRORCODE>0</ERRORCODE><METADATA><FIELD NAME='Accession no'/><FIELD NAME='Extent'/></METADATA><RESULTSET FOUND='2'><ROW RECORDID='1'><COL><DATA>N-1</DATA></COL><COL><DATA>1 m</DATA><DATA>2 m</DATA></COL></ROW><ROW><COL><DATA>N-2</DATA></COL><COL><DATA>4 m</DATA></COL></ROW></RESULTSET></FMPXMLRESULT>",
                "<!DOCTYPE r SYSTEM 'absent.dtd'><r><row accno='N-1'><field name='Extent'>3 m</field></row><row accno='N-2'><field name='Extent'><![CDATA[4 m]]></field></row></r>",
                "{\"nhits\": 2, \"records\": [{\"fields\": {\"acc_no\": \"N-1\", \"sizes\": [\"1 m\", \"2 m\"]}}, {\"fields\": {\"acc_no\": \"N-2\", \"sizes\": [\"4 m\"], \"x\": null}}]}",
                "{\"AccNo\": \"N-1\", \"Metres\": 3}\n{\"AccNo\": \"N-2\", \"Metres\": 4.0}"
            })
    void anyListOfRecordsIsATable(String text) {
        assertThat(totals(in.run(text))).containsExactly("7 m");
        assertThat(all("number")).containsExactly("N-1", "N-2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'N-1': {'Metres': 3}, 'N-2': {'Metres': 4}}",
                "{'2019': [{'acc_no': 'N-1', 'metres': 3}], '2020': [{'acc_no': 'N-2', 'metres': 4}]}",
                "[['Accession no', 'Metres'], ['N-1', 3], ['N-2', 4]]",
                "{'meta': {'view': {'columns': [{'id': 1, 'name': 'Acc no'}, {'id': 2, 'name': 'Metres'}]}}, 'data': [['N-1', '3'], ['N-2', '4']]}",
                "{'columns': ['Acc no', 'Seal', 'Metres'], 'data': [['N-1', null, 3], ['N-2', [1, 2], 4]]}",
                "[{'acc_no': 'N-1', 'extent': {'value': 3, 'unit': 'm'}}, {'acc_no': 'N-2', 'extent': {'value': 4, 'unit': 'm'}}]",
                "<r><year><gift><accno>N-1</accno><metres>3</metres></gift><gift><accno>N-2</accno><metres>4</metres></gift></year><year/></r>"
            })
    void recordsAreFoundHoweverTheyAreGrouped(String text) {
        assertThat(totals(in.run(text.replace('\'', '"')))).containsExactly("7 m");
        assertThat(all("number")).containsExactly("N-1", "N-2");
    }

    @Test
    void nothingInNestedDataIsDroppedInSilence() {
        in.run("[{\"acc_no\": \"N-1\", \"parts\": [{\"a\": 1, \"shelf\": 2}, {\"a\": 3, \"shelf\": 4}]}]");
        assertThat(remarks(in.run("<r><Gifts><AccNo>N-2</AccNo><Title>Logs</Title><Metres>1</Metres></Gifts>"
                        + "<Donors><ID>7</ID><Name>Ida Marsh</Name></Donors>".repeat(3) + "</r>")))
                .contains("was not read");
        assertThat(remarks(in.run("<r><owner>Quay</owner><g><accno>N-3</accno><description>Logs of <i>Gull</i> and more"
                        + "<p>Torn</p></description></g><g><accno>N-4</accno></g></r>")))
                .contains("outside the records");
        assertThat(all("number")).containsExactly("N-1", "N-2", "N-3", "N-4");
        assertThat(all("preliminaryScopeAndContent")).containsExactly("Logs of Gull and more\nTorn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Metres | 1200,5  | TOTAL GÉNÉRAL;toutes années;1 202,5; | agrees
            Metres | 1200.5  | ;;1,202.5;$30                        | agrees
            Metres | 1200.5  | Total;;1202.5;30 EUR                 | agrees
            Metres | 1200.5  | 4040;Total;1202.5;                   | agrees
            Metres | 1200.5m | Total;;1202.5 m;                     | agrees
            Extent | 1200.5m | Total;;1300 m;                       | add up to 1,202.5 m
            """)
    void aRowOfTotalsIsNoRecord(String heading, String first, String total, String told) {
        ImportResult result = in.run("Accession no;Title;%s;Price\nS-1;Logs;%s;$10\nS-2;Total War posters;2%s;$20\n%s\n"
                .formatted(heading, first, heading.equals("Extent") ? " m" : "", total));
        assertThat(totals(result)).containsExactly("1202.5 m");
        assertThat(remarks(result)).contains(told);
    }

    @Test
    void aDittoMarkRepeatsTheNameAndItsWishForAnonymity() {
        in.run("""
                Accession no;Title;Donor;Anonymous
                D-1;Logs;Ida Secret;yes
                D-2;Maps;idem.;
                D-3;Plans;do;
                D-4;Deeds;Do;
                """, Choice.PUBLISH);
        assertThat(all("source")).filteredOn(it -> it.contains("Ida Secret")).hasSize(3);
        assertThat(published()).contains("\"Do\"").doesNotContain("Secret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,No.,Title/2019,1,Logs/2020,1,Maps                       | number            | 2019-1; 2020-1
            Acc no,Source/A-1,Purchase/A-2,Gift                          | acquisitionMethod | Donation; Purchase
            Acc no,Length,Unit/A-1,2,m                                   | extent            | Extent received / 2 m
            Acc no,Size,Size units/A-1,2,boxes                           | extent            | Extent received / 2 boxes
            ACCNO,COLLTITLE/A-1,Marsh papers                             | accessionTitle    | Marsh papers
            Acc no,Date received,Year/A-1,1999-01-01,1999                | dateOfMaterial    | Unknown
            Acc no,Artist,Nationality,BeginDate,EndDate/A-1,Osk Pell,Manx,1881,1973 | dateOfMaterial | Unknown
            Acc no,Price,Currency,Insured value/A-1,4200,EUR,90 USD      | appraisal         | Insured value / 90 USD; Purchase price / 4200 EUR
            Acc no,Price (GBP)/A-1,300                                   | appraisal         | Purchase price / 300 GBP
            Acc no,Access,Restriction end/A-1,Closed,2035                | rights            | Access / Closed / 2035-12-31
            Acc no,Start year,End year/A-1,1 900,1 950                   | dateOfMaterial    | 1900-1950
            """)
    void aColumnIsJudgedBesideTheOthers(String rows, String key, String values) {
        in.run(rows.replace('/', '\n'));
        assertThat(String.join("; ", all(key))).isEqualTo(values);
    }

    @Test
    void staffAreNeitherPublishedNorSuggestedAsSources() {
        in.run("Acc no,Title,Creator,Modifier\nS-1,Logs,Petra Quill,Petra Quill\n", Choice.PUBLISH);
        in.run("Acc no,Title,Author\nS-2,Logs,pquill\n", Choice.PUBLISH);
        in.run("Acc no,name1,role1,name2,role2\nS-3,Ida Marsh,donor,Petra Quill,processor\n", Choice.PUBLISH);
        in.run("Acc no,agent1,agent1_role\nS-4,Petra Quill,Archivist\n", Choice.PUBLISH);
        assertThat(published()).contains("S-1", "S-2", "S-3", "S-4").doesNotContainIgnoringCase("quill");
        assertThat(remarks(in.run("Acc no,Processed by,Zq,Phone\nS-5,Petra Quill,Ida Marsh,555-0100\n")))
                .contains("Zq=source");
    }

    @Test
    void refusesByCause() {
        assertThatThrownBy(() -> in.run("<a>".repeat(5000) + "</a>".repeat(5000)))
                .hasMessageContaining("levels deep");
        assertThatThrownBy(() -> in.run("{\"a\":".repeat(5000) + "1" + "}".repeat(5000)))
                .hasMessageContaining("levels deep");
        assertThatThrownBy(() ->
                        in.run("<!DOCTYPE r [<!ENTITY e SYSTEM 'absent.txt'>]><r><row><title>&e;</title></row></r>"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("line 1");
        assertThatThrownBy(() -> in.run("Title\n" + "a\n".repeat(1_000_001))).hasMessageContaining("1,000,000");
    }

    @Test
    void readsAWorkbookWhoseDatesAreIsoText() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream from = new ZipInputStream(new ByteArrayInputStream(bytes("merged-cells.xlsx")));
                ZipOutputStream to = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = from.getNextEntry(); entry != null; entry = from.getNextEntry()) {
                to.putNextEntry(new ZipEntry(entry.getName()));
                to.write(new String(from.readAllBytes(), UTF_8)
                        .replace("t=\"n\"><v>41640", "t=\"d\"><v>2015-02-03T00:00:00")
                        .getBytes(UTF_8));
            }
        }
        in.imports.run(
                List.of(in.file(bytes.toByteArray(), ImportOptions.NONE)), ImportOptions.NONE, "tester", Progress.NONE);
        assertThat(all("event")).hasSize(3).containsOnly("Physical transfer / 2015-02-03");
    }

    @Test
    void aThousandProblemsOfOneKindTakeAFewLinesAndAWideRowIsRefused(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("a.csv"),
                "Accession no,Date received\n"
                        + IntStream.range(0, 1000)
                                .mapToObj(it -> "E-" + it + ",03/04/" + (1000 + it) + "\n")
                                .collect(Collectors.joining()));
        String out = TestCommand.in(folder).run("import", "a.csv").out();
        assertThat(out).contains("997 more like these").matches(it -> it.lines().count() < 20);
        Files.writeString(
                folder.resolve("b.csv"),
                IntStream.range(0, 16_000).mapToObj(it -> "zq" + it).collect(Collectors.joining(",")));
        assertThat(TestCommand.in(folder).run("import", "b.csv", "--dry-run").err())
                .contains("more than 2000 headings");
    }

    private ImportResult run(String file, Choice... choices) {
        ImportOptions options = new ImportOptions(TableChoices.NONE, null, Set.of(choices));
        return in.imports.run(List.of(in.file(bytes(file), options)), options, "tester", Progress.NONE);
    }

    private static byte[] bytes(String file) {
        return Uncheck.get(() -> Files.readAllBytes(Path.of("src/test/resources/imports", file)));
    }

    private List<String> all(String key) {
        return in.register.ids().stream()
                .map(in.register::get)
                .flatMap(it -> key.equals("number") ? it.number().stream() : in.shown(it, key).stream())
                .sorted()
                .toList();
    }

    private String published() {
        return in.register.ids().stream()
                .map(it -> in.register.publication().triples(it).toString())
                .collect(Collectors.joining());
    }

    private static String remarks(ImportResult result) {
        return result.remarks().stream()
                .map(it -> it.finding().message().english())
                .collect(Collectors.joining("\n"));
    }
}
