package org.accessio.exchange.own;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.table.TextFile;
import org.accessio.register.RecordId;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads one record as the API gives it, an array or a page of them, or a whole export. */
final class RecordJsonParser implements Parser {
    private static final String ITEMS = "items";

    private final TextFile file;
    private final Register register;
    private final @Nullable RecordType said;

    RecordJsonParser(TextFile file, Register register, @Nullable RecordType said) {
        this.file = file;
        this.register = register;
        this.said = said;
    }

    @Override
    public Words format() {
        return Messages.get("own.format.json");
    }

    @Override
    public void parse(Sink sink) {
        JsonText.read(file, parser -> {
            long count = 0;
            while (parser.nextToken() != null) {
                count = parser.isExpectedStartObjectToken()
                        ? object(parser, count, sink)
                        : list(parser, "", count, sink);
            }
            return count;
        });
    }

    /** An object is a record, unless it holds lists of them. */
    private long object(JsonParser parser, long before, Sink sink) throws IOException {
        ObjectNode rest = JsonText.JSON.createObjectNode();
        boolean holdsLists = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && isList(key, rest.has(OwnJson.VERSION_KEY))) {
                list(parser, key, 0, sink);
                holdsLists = true;
            } else {
                rest.set(key, JsonText.JSON.readTree(parser));
            }
            if (rest.path(OwnJson.VERSION_KEY).asInt() > OwnJson.VERSION) {
                throw new Refusal(Messages.get("own.newerVersion"));
            }
        }
        if (!holdsLists && !rest.has(OwnJson.VERSION_KEY)) {
            sink.record(record(rest, new Origin("", before + 1)), Basis.DOCUMENT);
            return before + 1;
        }
        rest.properties().stream()
                .filter(it -> it.getValue().isArray())
                .forEach(it -> sink.remark(Finding.error(it.getKey(), "", Messages.get("own.unknownList"))));
        return before;
    }

    private boolean isList(String key, boolean inExport) {
        return (key.equals(ITEMS)
                        || key.equals(OwnJson.TERMS)
                        || RecordType.ofPath(key).isPresent())
                && (inExport
                        || Arrays.stream(RecordType.values())
                                .allMatch(type ->
                                        register.schema().element(type, key).isEmpty()));
    }

    private long list(JsonParser parser, String name, long before, Sink sink) throws IOException {
        if (!parser.isExpectedStartArrayToken()) {
            throw new Refusal(Messages.get("register.notAnObject"));
        }
        long count = before;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            JsonNode item = JsonText.JSON.readTree(parser);
            if (name.equals(OwnJson.TERMS)) {
                sink.term(TermForm.read(
                        RecordJson.read(item)
                                .with(TermForm.IRI, item.path(TermForm.IRI).asText()),
                        register.terms()));
            } else {
                sink.record(record(item, new Origin(name, ++count)), Basis.DOCUMENT);
            }
        }
        return count;
    }

    private Incoming record(JsonNode json, Origin origin) {
        Entry content;
        List<Finding> findings = new ArrayList<>();
        try {
            content = RecordJson.read(json);
        } catch (Refusal misshapen) {
            content = Entry.EMPTY;
            findings.add(Finding.error("", "", misshapen.words()));
        }
        String iri = json.path("iri").asText();
        Set<String> keys = content.keys();
        RecordType type = RecordType.ofPath(origin.part())
                .or(() -> OwnRecords.idOf(iri).map(RecordId::type))
                .or(() -> Optional.ofNullable(said))
                .orElseGet(() -> OwnRecords.likeliestType(keys, register.schema()));
        return OwnRecords.record(
                        type,
                        withoutBlanks(
                                content.without(ReadAs.KEY), register.schema().elements(type)),
                        origin,
                        iri,
                        content.texts(ReadAs.KEY))
                .withFindings(findings);
    }

    /** Blanks stay only under unknown keys, so that those are still reported. */
    private static Entry withoutBlanks(Entry content, List<Element> elements) {
        Entry kept = content;
        for (Element element : elements) {
            List<Value> values = content.all(element.key());
            if (!values.isEmpty()
                    && values.stream()
                            .allMatch(
                                    it -> it instanceof Text text && text.text().isBlank())) {
                kept = kept.without(element.key());
            }
        }
        return kept;
    }
}
