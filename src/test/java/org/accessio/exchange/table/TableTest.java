package org.accessio.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.accessio.text.Refusal;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "windows-1252,false",
        "x-MacRoman,false"
    })
    void accentsSurviveEveryUsualEncoding(String encoding, boolean marked) throws IOException {
        Path file = save(
                ((marked ? "\ufeff" : "") + "No,Titre\n007,Société d’œuvres\n").getBytes(Charset.forName(encoding)));
        assertThat(texts(file)).containsExactly(List.of("No", "Titre"), List.of("007", "Société d’œuvres"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No;Size\r\n1;2,5\r\n",
                "No\tSize\r1\t2,5",
                "sep=;\nNo;Size\n1;2,5\n",
                "No,Size\n\n , \n1, \"2,5\"\n\n",
                "No|Size\n1|2,5\n"
            })
    void separatorsAndLineEndsAreRecognised(String text) throws IOException {
        assertThat(texts(save(text))).containsExactly(List.of("No", "Size"), List.of("1", "2,5"));
    }

    @Test
    void theHeaderIsFoundUnderATitle() throws IOException {
        Table table = Table.in(save("Title\nPrinted,today\n\nNo,Title,Size\n1,Maps,2\n"))
                .getFirst();
        assertThat(table.header(Set.of("No", "Title")::contains).orElseThrow().number())
                .isEqualTo(4);
    }

    @Test
    void quotesInsideAnUnquotedCellAreKept() throws IOException {
        assertThat(texts(save("No\tTitle\n1\t\"Titanic\" papers, 12\" discs\n")).getLast())
                .containsExactly("1", "\"Titanic\" papers, 12\" discs");
    }

    @Test
    void anUnclosedQuoteIsRefusedByRow() throws IOException {
        Path file = save("No,Title\n1,\"Maps\n2,\"Plans\"\n");
        assertThatThrownBy(() -> texts(file)).isInstanceOf(Refusal.class).hasMessageContaining("Row 2");
    }

    @Test
    void anotherScriptsCodePageMustBeNamed() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = save("No,Title\n1,Архив\n".getBytes(cyrillic));
        assertThatThrownBy(() -> texts(file)).hasMessageContaining("--encoding");
        try (Stream<Row> rows = Table.in(file, cyrillic).getFirst().rows()) {
            assertThat(rows.toList().getLast().texts()).containsExactly("1", "Архив");
        }
    }

    @Test
    void aStrayByteInUtf8IsRefusedByLine() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes("No,Titre\n1,Été\n2,".getBytes(StandardCharsets.UTF_8));
        bytes.write(0xe9);
        Path file = save(bytes.toByteArray());
        assertThatThrownBy(() -> texts(file)).hasMessageContaining("Line 3");
    }

    @Test
    void workbookCellsAreReadAsTheirAuthorSawThem() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Register");
            List<String> formats =
                    List.of("dd/mm/yyyy", "mmm\\-yy", "00000", "0.000", "0.0\" m\"", "General", "0000\\-000");
            double[] values = {43_894, 43_894, 7, 2019.01, 2.5, 0.1 + 0.2, 2_019_004};
            for (int i = 0; i < values.length; i++) {
                sheet.value(0, i, values[i]);
                sheet.style(0, i).format(formats.get(i)).set();
            }
        }
        assertThat(texts(save(bytes.toByteArray())))
                .containsExactly(List.of("2020-03-04", "2020-03", "00007", "2019.010", "2.5 m", "0.3", "2019-004"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void writtenTextComesBackUnchanged(boolean workbook) throws IOException {
        List<String> pieces = List.of(
                "=", "'", "-", "@", "\"", ",", ";", "|", "\n", "\r", "\t", " ", "_x000D_", "_x0041", "\u0001", "ᐃᓄᒃ",
                "é", "😀", "<&", "007");
        Random random = new Random(3);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("a", "b", "c")));
        for (int i = 0; i < 1200; i++) {
            rows.add(List.of(
                    "row",
                    random.ints(1 + random.nextInt(4), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining()),
                    "end"));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TableWriter writer = workbook ? TableWriter.xlsx(bytes, "Sheet") : TableWriter.csv(bytes)) {
            writer.header(rows.getFirst());
            rows.stream().skip(1).forEach(writer::textRow);
        }
        assertThat(texts(save(bytes.toByteArray()))).containsExactlyElementsOf(rows);
    }

    @Test
    void csvGuardsTextButNotNumbers() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TableWriter writer = TableWriter.csv(bytes)) {
            writer.row(List.of(Cell.text("=1+1"), Cell.number(new BigDecimal("-2.5"))));
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("\ufeff'=1+1,-2.5\r\n");
    }

    @Test
    void eachSheetIsATable() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TableWriter writer = TableWriter.xlsx(bytes, "One")) {
            writer.header(List.of("a"));
            writer.nextSheet("Two");
            writer.row(List.of(Cell.number(3)));
        }
        List<Table> tables = Table.in(save(bytes.toByteArray()));
        assertThat(tables).extracting(Table::name).containsExactly("One", "Two");
        assertThat(tables.getLast().header(heading -> false).orElseThrow().cells())
                .containsExactly(Cell.number(3));
    }

    @Test
    void aWorkbookWithoutStylesIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TableWriter writer = TableWriter.xlsx(bytes, "One")) {
            writer.textRow(List.of("a"));
        }
        Path file = save(bytes.toByteArray());
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.delete(zip.getPath("xl/styles.xml"));
        }
        assertThat(texts(file)).containsExactly(List.of("a"));
    }

    @Test
    void otherKindsOfFileAreNamed() throws IOException {
        assertThatThrownBy(() -> texts(save("%PDF-1.7"))).hasMessageContaining("PDF");
        assertThatThrownBy(() -> texts(save(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))))
                .hasMessageContaining(".xls");
        assertThatThrownBy(() -> texts(zip("content.xml", 10))).hasMessageContaining(".ods");
        assertThatThrownBy(() -> texts(zip("[Content_Types].xml", 10))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> texts(save(""))).hasMessageContaining("empty");
    }

    @Test
    void oversizedFilesAreRefusedUnread() throws IOException {
        assertThatThrownBy(() -> texts(zip("[Content_Types].xml", 20_000_000)))
                .hasMessageContaining("far more than its size");
        Path sparse = folder.resolve("large.csv");
        try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> texts(sparse)).hasMessageContaining("500 MB");
    }

    private Path zip(String entry, int size) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(new byte[size]);
        }
        return save(bytes.toByteArray());
    }

    private Path save(String text) throws IOException {
        return save(text.getBytes(StandardCharsets.UTF_8));
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(folder, "table", ""), bytes);
    }

    private static List<List<String>> texts(Path file) {
        try (Stream<Row> rows = Table.in(file).getFirst().rows()) {
            return rows.map(Row::texts).toList();
        }
    }
}
