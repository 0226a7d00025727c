package org.accessio.exchange.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of an ArchivesSpace note, which has parts and may hold EAD's tags. */
final class AspaceNotes {
    private static final Pattern BREAK = Pattern.compile("</p>\\s*|<lb ?/>");
    private static final Pattern TAG = Pattern.compile(
            "</?(p|emph|title|date|persname|corpname|famname|geogname|name|part|num|language|blockquote)( [^<>]{0,300})?>");

    private AspaceNotes() {}

    static String text(JsonNode note) {
        String text = lines(note).filter(it -> !it.isEmpty()).collect(Collectors.joining("\n"));
        return TAG.matcher(BREAK.matcher(text).replaceAll("\n")).replaceAll("");
    }

    private static Stream<String> lines(JsonNode part) {
        if (part.isArray()) {
            return part.valueStream().flatMap(AspaceNotes::lines);
        }
        if (!part.isObject()) {
            return Stream.of(JsonFields.text(part));
        }
        Stream<String> label = Stream.of(part.has("value") ? JsonFields.first(part, "label") : "");
        return Stream.concat(
                label,
                Stream.of("title", "content", "event_date", "events", "value", "items", "levels", "subnotes")
                        .flatMap(key -> lines(part.path(key))));
    }
}
