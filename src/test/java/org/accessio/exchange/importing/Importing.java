package org.accessio.exchange.importing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.register.RecordId;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.testing.TestRegister;
import org.apache.commons.io.function.Uncheck;

/** A register on disk, and invented files to import into it. */
final class Importing implements AutoCloseable {
    private final TestRegister store = new TestRegister();
    final Register register;
    final Imports imports;

    Importing() {
        this("");
    }

    /** With the repository's own rules, in Turtle. */
    Importing(String local) {
        if (!local.isEmpty()) {
            Uncheck.get(() -> Files.writeString(store.folder().resolve(Schema.LOCAL_FILE), local));
            store.reopen();
        }
        register = store.get();
        imports = new Imports(register, store.folder());
    }

    ImportFile file(String text, ImportOptions options) {
        return file(text.getBytes(StandardCharsets.UTF_8), options);
    }

    ImportFile file(byte[] bytes, ImportOptions options) {
        try {
            return imports.open(Files.write(Files.createTempFile(store.folder(), "in", ""), bytes), "old.csv", options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ImportResult run(String text, ImportOptions.Choice... choices) {
        return run(text, new ImportOptions(TableChoices.NONE, null, Set.of(choices)));
    }

    ImportResult run(String text, ImportOptions options) {
        return imports.run(List.of(file(text, options)), options, "tester", Progress.NONE);
    }

    ImportResult preview(String text) {
        return imports.preview(List.of(file(text, ImportOptions.NONE)), ImportOptions.NONE, "tester", Progress.NONE);
    }

    StoredRecord accession(String number) {
        return register.get(
                register.numbers().find(RecordType.ACCESSION, number).getFirst());
    }

    /** The values of a record's element, each entry as its texts joined by slashes, with terms as labels. */
    List<String> shown(String number, String key) {
        List<RecordId> resources = register.numbers().find(RecordType.RESOURCE, number);
        return shown(resources.isEmpty() ? accession(number) : register.get(resources.getFirst()), key);
    }

    List<String> shown(StoredRecord record, String key) {
        JsonNode json =
                RecordJson.write(record, register.schema(), register.terms()).path(key);
        return (json.isArray() ? json.valueStream() : Stream.of(json).filter(it -> !it.isMissingNode()))
                .map(it -> it.isObject()
                        ? it.valueStream().map(JsonNode::asText).collect(Collectors.joining(" / "))
                        : it.asText())
                .toList();
    }

    static List<String> totals(ImportResult result) {
        return result.totals().values().stream()
                .flatMap(it -> it.measures().stream())
                .map(it -> it.quantity().toPlainString() + " " + it.unit().symbol())
                .toList();
    }

    static List<String> problems(ImportResult result) {
        return result.problems().stream()
                .map(it -> it.origin().row() + " " + it.finding().column() + " " + it.value() + ": "
                        + it.finding().message().english())
                .toList();
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
