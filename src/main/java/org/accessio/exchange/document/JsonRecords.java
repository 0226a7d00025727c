package org.accessio.exchange.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.function.Consumer;
import org.accessio.exchange.table.Limits;
import org.accessio.exchange.table.TextFile;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.io.input.ProxyReader;

/** Streams the objects out of a JSON file: one, an array, pages of {@code results}, or several of these in a row. */
final class JsonRecords {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private JsonRecords() {}

    static void each(TextFile file, Consumer<ObjectNode> records) {
        try (Metered in = new Metered(file.open());
                JsonParser parser = JSON.createParser(in)) {
            try {
                while (parser.nextToken() != null) {
                    value(parser, record -> {
                        in.nextRecord();
                        records.accept(record);
                    });
                }
            } catch (JsonProcessingException e) {
                throw new Refusal(
                        Messages.get(
                                "document.badJson",
                                parser.currentLocation().getLineNr(),
                                parser.currentLocation().getColumnNr()),
                        e);
            }
        } catch (CharacterCodingException e) {
            throw file.undecodable();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static void value(JsonParser parser, Consumer<ObjectNode> records) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                value(parser, records);
            }
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            ObjectNode object = JSON.createObjectNode();
            boolean page = false;
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("results")) {
                    page = true;
                    value(parser, records);
                } else {
                    object.set(name, JSON.readTree(parser));
                }
            }
            if (!page) {
                records.accept(object);
            }
        }
    }

    /** Refuses a record that is too long before its tree can fill the memory. */
    private static final class Metered extends ProxyReader {
        private long characters;
        private long position = 1;

        Metered(Reader in) {
            super(in);
        }

        void nextRecord() {
            characters = 0;
            position++;
        }

        @Override
        protected void afterRead(int count) {
            characters += count;
            if (characters > Limits.ROW_CHARACTERS) {
                throw new Refusal(Messages.get("document.recordTooLong", position));
            }
        }
    }
}
