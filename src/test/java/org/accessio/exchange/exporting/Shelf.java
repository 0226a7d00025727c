package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.demo.DemoRegister;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.Progress;
import org.accessio.exchange.table.Row;
import org.accessio.exchange.table.Table;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.search.Selection;
import org.accessio.testing.TestClock;
import org.accessio.text.Language;
import org.apache.commons.io.file.PathUtils;

/** A register on disk with a local field, to export from and import into. */
final class Shelf implements AutoCloseable {
    static final String LOCAL_SHAPES = """
            @prefix sh: <http://www.w3.org/ns/shacl#> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            @prefix caais: <https://w3id.org/accessio/caais#> .
            @prefix local: <https://example.org/local#> .
            local:Accession a sh:NodeShape ; sh:targetClass caais:Accession ; sh:property
                [ sh:path local:grantCode ; sh:name "Grant code"@en ; sh:datatype xsd:string ] .
            local:Source a sh:NodeShape ; sh:targetObjectsOf caais:source ; sh:property
                [ sh:path local:nickname ; sh:name "Nickname"@en ; sh:datatype xsd:string ] .
            """;

    private final Archive store = emptyArchive();
    final Register register = store.register();
    final Imports imports = new Imports(register, store.folder());

    /** What an import did, or would do, and the records as they then are. */
    record Arrival(ImportResult result, Map<String, String> records) {
        List<String> problems() {
            return Stream.concat(result.remarks().stream(), result.problems().stream())
                    .map(it -> it.finding().column() + " " + it.value() + ": "
                            + it.finding().message().english())
                    .toList();
        }
    }

    private static Archive emptyArchive() {
        try {
            Path folder = Files.createTempDirectory("accessio-register");
            Archive archive = Archive.open(folder, TestClock.at("2026-09-01T12:00:00Z"));
            Files.writeString(folder.resolve(Schema.LOCAL_FILE), LOCAL_SHAPES);
            archive.register().upkeep().reloadShapes();
            return archive;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Shelf demo() {
        Shelf shelf = new Shelf();
        DemoRegister.fill(shelf.register);
        return shelf;
    }

    byte[] export(ExportFormat format) {
        return export(format, Audience.STAFF, Selection.ALL);
    }

    byte[] export(ExportFormat format, Audience audience, Selection selection) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export(format, audience, selection, out);
        return out.toByteArray();
    }

    Exported export(ExportFormat format, Audience audience, Selection selection, OutputStream out) {
        return new Exports(register, store.search()).write(format, audience, selection, Language.ENGLISH, out);
    }

    Path save(byte[] bytes) {
        try {
            return Files.write(Files.createTempFile(store.folder(), "file", ""), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ImportFile open(byte[] bytes) {
        return imports.open(save(bytes), "file", ImportOptions.NONE);
    }

    ImportResult bringIn(byte[] bytes, ImportOptions options) {
        return imports.run(List.of(open(bytes)), options, "tester", Progress.NONE);
    }

    /** Imports a file, looks at the register, and undoes the import, so that one empty register serves many tests. */
    Arrival tryOut(byte[] bytes, Runnable look) {
        ImportResult result = bringIn(bytes, ImportOptions.NONE);
        try {
            look.run();
            return new Arrival(result, records());
        } finally {
            if (!result.id().isEmpty()) {
                imports.undo(result.id(), "tester");
            }
        }
    }

    Arrival tryOut(byte[] bytes) {
        return tryOut(bytes, () -> {});
    }

    Arrival tryOut(String text) {
        return tryOut(text.getBytes(UTF_8));
    }

    /** Each record's whole content and how its dates and extents were read, by path and without the base URL. */
    Map<String, String> records() {
        Map<String, String> records = new TreeMap<>();
        for (RecordType type : RecordType.values()) {
            for (RecordId id : register.ids(type)) {
                StoredRecord record = register.get(id);
                String all =
                        record.content() + " " + new TreeMap<>(record.readings().dates())
                                + new TreeMap<>(record.readings().extents())
                                + register.publication().isPublic(id);
                records.put(id.path(), all.replace(register.baseUrl().text(), ""));
            }
        }
        return records;
    }

    List<String> localTerms() {
        return register.terms().all().stream()
                .filter(Term::isLocal)
                .map(it -> it.toString().replace(register.baseUrl().text(), ""))
                .sorted()
                .toList();
    }

    /** The text of a file; of a workbook, that of its cells. */
    String text(ExportFormat format, byte[] bytes) {
        return format != ExportFormat.XLSX
                ? new String(bytes, UTF_8)
                : rows(bytes).toString();
    }

    /** The rows of every sheet, as cells by heading. */
    List<Map<String, String>> rows(byte[] bytes) {
        List<Map<String, String>> all = new ArrayList<>();
        for (Table table : Table.in(save(bytes))) {
            try (Stream<Row> stream = table.rows()) {
                List<Row> rows = stream.toList();
                for (Row row : rows.subList(1, rows.size())) {
                    Map<String, String> cells = new LinkedHashMap<>();
                    List<String> headings = rows.getFirst().texts();
                    headings.forEach(
                            it -> cells.put(it, row.cell(headings.indexOf(it)).text()));
                    all.add(cells);
                }
            }
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        store.close();
        PathUtils.deleteDirectory(store.folder());
    }
}
