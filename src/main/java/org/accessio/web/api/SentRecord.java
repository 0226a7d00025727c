package org.accessio.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.BrokenRules;
import org.accessio.register.RecordJson;
import org.accessio.register.RecordLimits;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Visit;

/**
 * The record in a request's body. It is read before the save begins, so that a slow or huge request keeps no other
 * save waiting.
 *
 * @param id the id that the body gives, or empty
 */
record SentRecord(String id, Entry content) {
    /** In bytes; as much as a record's form takes. */
    static final long LARGEST = 16L * 1024 * 1024;

    private static final JsonFactory TOKENS = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** Whatever type the request declares: clients often send JSON under their library's default. */
    static SentRecord read(Visit visit) {
        JsonNode json = parsed(visit.context().bodyAsBytes());
        try {
            return new SentRecord(json.path("id").asText(""), RecordJson.read(json));
        } catch (Refusal refusal) {
            throw new BrokenRules(List.of(new Problem("", "", refusal.words())));
        }
    }

    /** What is wrong with saving this as the given record, beyond what the register checks. */
    List<Problem> problems(Optional<StoredRecord> current, AttachmentFiles files) {
        List<Problem> problems = new ArrayList<>();
        if (!id.isEmpty() && current.filter(it -> !it.id().id().equals(id)).isPresent()) {
            problems.add(new Problem("id", "", Messages.get("api.otherId")));
        }
        Entry stored = current.map(StoredRecord::content).orElse(Entry.EMPTY);
        int revisions = content.all(Keys.CREATION_OR_REVISION).size();
        if (revisions > stored.all(Keys.CREATION_OR_REVISION).size() + RecordLimits.MOST_ENTRIES) {
            throw new BrokenRules(List.of(new Problem(
                    Keys.CREATION_OR_REVISION,
                    "7.2",
                    Messages.get("register.tooManyEntries", RecordLimits.MOST_ENTRIES))));
        }
        List<Entry> attachments = content.entries(Keys.ATTACHMENT);
        for (int i = 0; i < Math.min(attachments.size(), RecordLimits.MOST_ENTRIES); i++) {
            if (attachments.get(i).texts(Keys.SHA256).stream()
                    .anyMatch(it -> files.find(it).isEmpty() && !stored.holds(it))) {
                String path = Problem.path(Problem.path(Keys.ATTACHMENT, i), Keys.SHA256);
                problems.add(new Problem(path, "", Messages.get("api.noSuchFile")));
            }
        }
        return problems;
    }

    /** Files are attached on the record's page, so a program that knows nothing of them must not remove them. */
    Entry replacing(StoredRecord current) {
        return content.has(Keys.ATTACHMENT)
                ? content
                : content.with(Keys.ATTACHMENT, current.content().all(Keys.ATTACHMENT));
    }

    private static JsonNode parsed(byte[] body) {
        String text = decoded(body);
        if (hasTooManyTokens(text)) {
            throw new HttpRefusal(413, Messages.get("api.tooManyValues", RecordLimits.MOST_JSON_TOKENS));
        }
        JsonNode json;
        try {
            json = RecordJson.parse(text);
        } catch (Refusal refusal) {
            throw new HttpRefusal(400, refusal.words());
        }
        if (json.isMissingNode()) {
            throw new HttpRefusal(400, Messages.get("api.noBody"));
        }
        return json;
    }

    private static String decoded(byte[] body) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString().replaceFirst("\\A\uFEFF+", "");
        } catch (CharacterCodingException e) {
            throw new HttpRefusal(400, Messages.get("api.notUtf8"));
        }
    }

    /** Counted without building anything: as a tree, a body of nothing but brackets would take a gigabyte. */
    private static boolean hasTooManyTokens(String text) {
        int tokens = 0;
        try (JsonParser parser = TOKENS.createParser(text)) {
            while (tokens <= RecordLimits.MOST_JSON_TOKENS && parser.nextToken() != null) {
                tokens++;
            }
        } catch (IOException notJson) {
            // The parser that builds the tree stops at the same place, and says why.
            return false;
        }
        return tokens > RecordLimits.MOST_JSON_TOKENS;
    }
}
