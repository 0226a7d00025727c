package org.accessio.exchange.own;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.function.Supplier;
import org.accessio.exchange.table.TextFile;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.eclipse.rdf4j.rio.RDFParser;
import org.jspecify.annotations.Nullable;

/**
 * Feeds JSON-LD to Rio, whose processor holds a whole document in memory several times over. A flat document, as
 * Accessio writes, goes in a few nodes at a time.
 *
 * @param flat whether it is one list of nodes under at most one context, and has no blank nodes for the parts to confuse
 */
record JsonLdParts(TextFile file, boolean flat) {
    private static final String CONTEXT = "@context";
    private static final String GRAPH = "@graph";
    private static final int NODES_AT_ONCE = 500;
    private static final int MEMORY_PER_BYTE = 60;

    static JsonLdParts of(TextFile file) {
        return new JsonLdParts(file, JsonText.read(file, parser -> {
            JsonNode context = toNodes(parser);
            boolean flat = context != null;
            while (flat && parser.nextToken() != JsonToken.END_ARRAY) {
                flat = isPlainNode(JsonText.JSON.readTree(parser));
            }
            return flat
                    && (parser.nextToken() == null
                            || (parser.currentToken() == JsonToken.END_OBJECT && parser.nextToken() == null));
        }));
    }

    void parse(Supplier<RDFParser> parsers) throws IOException {
        if (!flat) {
            long most = Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE;
            if (Files.size(file.path()) > most) {
                throw new Refusal(Messages.get("own.jsonLdTooLarge", most / 1_000_000));
            }
            parse(
                    JsonText.read(
                            file,
                            parser -> JsonText.JSON
                                    .reader()
                                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                                    .<JsonNode>readTree(parser)),
                    parsers.get());
            return;
        }
        JsonText.read(file, parser -> {
            ObjectNode part = JsonText.JSON.createObjectNode();
            part.set(CONTEXT, toNodes(parser));
            ArrayNode nodes = part.putArray(GRAPH);
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                nodes.add(JsonText.JSON.<JsonNode>readTree(parser));
                if (nodes.size() == NODES_AT_ONCE) {
                    parse(part, parsers.get());
                    nodes.removeAll();
                }
            }
            parse(part, parsers.get());
            return part;
        });
    }

    /** Moves to the start of the list of nodes and gives its context, or null if the document has another shape. */
    private static @Nullable JsonNode toNodes(JsonParser parser) throws IOException {
        JsonNode context = JsonText.JSON.createObjectNode();
        if (parser.nextToken() == JsonToken.START_ARRAY) {
            return context;
        }
        String key = parser.nextFieldName();
        if (CONTEXT.equals(key)) {
            parser.nextToken();
            context = JsonText.JSON.readTree(parser);
            key = parser.nextFieldName();
        }
        // A context of prefixes alone cannot turn a string into a blank node.
        boolean prefixes = context.isObject() && context.valueStream().allMatch(JsonNode::isTextual);
        return prefixes && GRAPH.equals(key) && parser.nextToken() == JsonToken.START_ARRAY ? context : null;
    }

    private static boolean isPlainNode(JsonNode json) {
        boolean named =
                json.path("@id").isTextual() && !json.path("@id").asText().startsWith("_:");
        return (!json.isObject() || json.has("@value") || (named && !json.has(CONTEXT)))
                && json.valueStream().allMatch(JsonLdParts::isPlainNode);
    }

    private static void parse(JsonNode document, RDFParser parser) throws IOException {
        parser.parse(new StringReader(document.toString()), RdfFile.BASE);
    }
}
