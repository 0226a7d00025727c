package org.accessio.register;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Schema;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** A record's JSON form. Whatever {@link #write} gives, {@link #read} accepts. */
public final class RecordJson {
    public static final int DEEPEST = 20;

    private static final String ENTRY_ID = "@id";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private RecordJson() {}

    /** Parses JSON strictly: a key given twice would otherwise lose one of its values. */
    public static JsonNode parse(String text) {
        try {
            return JSON.readTree(text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (JacksonException e) {
            JsonLocation at = e.getLocation();
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceFirst("(?s) \\((for|start|bound|\\d+, from).*|: (was )?expect.*", "");
            throw new Refusal(Messages.get("register.brokenJson", at == null ? 1 : at.getLineNr(), cause), e);
        } catch (NumberFormatException e) {
            throw new Refusal(Messages.get("register.hugeNumber"), e);
        }
    }

    /** A record's content, not yet checked. Its {@code id} and {@code iri} are not content, and are passed over. */
    public static Entry read(JsonNode json) {
        if (!json.isObject()) {
            throw new Refusal(Messages.get("register.notAnObject"));
        }
        return entry(json).without("id").without("iri");
    }

    public static ObjectNode write(StoredRecord record, Schema schema, Terms terms) {
        List<Element> elements = schema.elements(record.type());
        ObjectNode json = NODES.objectNode().put("id", record.id().id()).put("iri", record.iri());
        for (Element element : elements) {
            if (record.content().has(element.key()) || (element.kind() == Kind.LINK && element.repeatable())) {
                json.set(element.key(), values(record.content(), element, terms));
            } else if (element.is(Element.Trait.FALSE_BY_DEFAULT)) {
                json.put(element.key(), false);
            }
        }
        return json;
    }

    /** Content exactly as it is, with every value in an array, for the history. */
    static ObjectNode verbatim(Entry entry) {
        ObjectNode json = NODES.objectNode();
        if (!entry.id().isEmpty()) {
            json.put(ENTRY_ID, entry.id());
        }
        for (String key : entry.keys()) {
            ArrayNode values = json.putArray(key);
            entry.all(key)
                    .forEach(value -> values.add(
                            switch (value) {
                                case Text text -> NODES.textNode(text.text());
                                case Entry child -> verbatim(child);
                            }));
        }
        return json;
    }

    /** The reverse of {@link #verbatim}. */
    static Entry readVerbatim(JsonNode json) {
        Entry.Builder entry = Entry.builder();
        json.forEachEntry((key, values) ->
                values.forEach(it -> entry.add(key, it.isObject() ? readVerbatim(it) : new Text(it.asText()))));
        return entry.build().withId(json.path(ENTRY_ID).asText());
    }

    private static Entry entry(JsonNode object) {
        Entry.Builder entry = Entry.builder();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = field.getValue();
            if (value.isArray() && !value.isEmpty()) {
                value.forEach(it -> entry.add(field.getKey(), value(it)));
            } else {
                // An empty value is kept as a blank, so that a misspelt key is still reported.
                entry.add(field.getKey(), value.isArray() ? new Text("") : value(value));
            }
        }
        return entry.build();
    }

    private static Value value(JsonNode json) {
        if (json.isArray()) {
            throw new Refusal(Messages.get("register.nestedList"));
        }
        return json.isObject() ? entry(json) : new Text(json.isNull() ? "" : json.asText());
    }

    private static JsonNode values(Entry content, Element element, Terms terms) {
        ArrayNode values = NODES.arrayNode();
        if (element.kind() == Kind.ENTRY) {
            content.entries(element.key()).forEach(it -> values.add(entry(it, element, terms)));
        } else {
            content.texts(element.key())
                    .forEach(text -> values.add(
                            switch (element.kind()) {
                                case FLAG -> NODES.booleanNode(text.equals("true"));
                                case COUNT -> NODES.numberNode(new BigInteger(text));
                                case TERM -> NODES.textNode(terms.label(text).english());
                                default -> NODES.textNode(text);
                            }));
        }
        return element.repeatable() || values.size() != 1 ? values : values.get(0);
    }

    private static JsonNode entry(Entry entry, Element element, Terms terms) {
        if (entry.keys().equals(Set.of(Keys.VALUE))) {
            return NODES.textNode(entry.text(Keys.VALUE).orElseThrow());
        }
        ObjectNode json = NODES.objectNode();
        element.children().stream()
                .filter(it -> entry.has(it.key()))
                .forEach(it -> json.set(it.key(), values(entry, it, terms)));
        return json;
    }
}
