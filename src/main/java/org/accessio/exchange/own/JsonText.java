package org.accessio.exchange.own;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import org.accessio.exchange.table.TextFile;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Streams through a JSON file as strictly as the API reads a request. */
final class JsonText {
    private static final int DEEPEST = 100;

    static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    interface Work<T> {
        T on(JsonParser parser) throws IOException;
    }

    private JsonText() {}

    static <T> T read(TextFile file, Work<T> work) {
        try (Reader in = file.open();
                JsonParser parser = JSON.createParser(in)) {
            return work.on(parser);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceFirst("(?s) \\((for|start|bound|\\d+, from).*|: (was )?expect.*", "");
            throw new Refusal(Messages.get("register.brokenJson", at == null ? 1 : at.getLineNr(), cause), e);
        } catch (CharacterCodingException e) {
            throw file.undecodable();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
