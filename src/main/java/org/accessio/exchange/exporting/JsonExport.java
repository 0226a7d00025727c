package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.accessio.exchange.own.OwnJson;
import org.accessio.exchange.own.ReadAs;
import org.accessio.exchange.own.TermForm;
import org.accessio.register.RecordId;
import org.accessio.register.RecordJson;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;

/** Writes a list for each type of record, with each record on a line of its own, as the API gives it. */
final class JsonExport {
    private JsonExport() {}

    static void write(Snapshot snapshot, OutputStream stream) throws IOException {
        Writer out = new OutputStreamWriter(stream, UTF_8);
        out.write("{\"" + OwnJson.VERSION_KEY + "\": " + OwnJson.VERSION);
        for (RecordType type : snapshot.types()) {
            list(type.path(), snapshot.ids(type), id -> record(snapshot, id), out);
        }
        list(OwnJson.TERMS, snapshot.ownTerms(), term -> term(TermForm.write(term, snapshot.terms())), out);
        out.write("}\n");
        out.flush();
    }

    private static <T> void list(String key, List<T> items, Function<T, ObjectNode> json, Writer out)
            throws IOException {
        out.write(",\n\"" + key + "\": [");
        String separator = "\n";
        for (T item : items) {
            out.write(separator + json.apply(item));
            separator = ",\n";
        }
        out.write("\n]");
    }

    private static ObjectNode record(Snapshot snapshot, RecordId id) {
        StoredRecord record = snapshot.record(id);
        ObjectNode json = RecordJson.write(record, snapshot.schema(), snapshot.terms());
        ReadAs.of(record.content(), record.readings())
                .forEach(it -> json.withArrayProperty(ReadAs.KEY).add(it.toString()));
        return json;
    }

    private static ObjectNode term(Entry form) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (String key : TermForm.KEYS) {
            if (TermForm.isRepeatable(key)) {
                form.texts(key).forEach(json.putArray(key)::add);
            } else {
                json.put(key, form.text(key).orElse(""));
            }
        }
        return json;
    }
}
