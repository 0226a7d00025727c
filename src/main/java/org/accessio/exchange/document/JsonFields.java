package org.accessio.exchange.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.accessio.exchange.layout.Field;

/** Turns ArchivesSpace's nested objects into fields named by their paths, such as {@code dates.begin}. */
final class JsonFields {
    /** What ArchivesSpace keeps on every nested object for its own use. */
    private static final Set<String> BOOKKEEPING = Set.of(
            "jsonmodel_type",
            "lock_version",
            "create_time",
            "created_by",
            "system_mtime",
            "user_mtime",
            "last_modified_by",
            "uri",
            "id",
            "repository",
            "persistent_id",
            "publish",
            "is_primary",
            "is_representative",
            "_resolved");

    private JsonFields() {}

    static List<Field> of(String path, JsonNode value, String group, String... omitted) {
        List<Field> fields = new ArrayList<>();
        if (value.isObject()) {
            value.properties().stream()
                    .filter(it -> !BOOKKEEPING.contains(it.getKey())
                            && !List.of(omitted).contains(it.getKey()))
                    .forEach(it -> fields.addAll(of(path + "." + it.getKey(), it.getValue(), group)));
        } else if (value.isArray()) {
            value.forEach(item -> fields.addAll(of(path, item, group, omitted)));
        } else if (!text(value).isEmpty()) {
            fields.add(Field.of(path, text(value)).in(group));
        }
        return fields;
    }

    static String text(JsonNode value) {
        return value.isBigDecimal()
                ? value.decimalValue().toString()
                : value.asText("").strip();
    }

    /** The first of these properties that has a value, or empty. */
    static String first(JsonNode object, String... keys) {
        for (String key : keys) {
            if (!text(object.path(key)).isEmpty()) {
                return text(object.path(key));
            }
        }
        return "";
    }

    /** Whether ArchivesSpace keeps the object, or any part of it, from the public. */
    static boolean isUnpublished(JsonNode object) {
        return object.findValues("publish").stream().anyMatch(it -> !it.asBoolean(true))
                || object.path("internal").asBoolean();
    }

    /** A date as it was written, or else from its ends. */
    static String date(JsonNode date) {
        String begin = first(date, "begin");
        String end = first(date, "end");
        String range = end.isEmpty() || end.equals(begin) ? begin : begin.isEmpty() ? end : begin + " - " + end;
        String words = first(date, "expression");
        return words.isEmpty() ? range : words;
    }
}
