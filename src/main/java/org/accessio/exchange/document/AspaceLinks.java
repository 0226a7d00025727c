package org.accessio.exchange.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the links of an ArchivesSpace file lead to: the copy under {@code _resolved}, or another object in the file. */
final class AspaceLinks {
    /** Objects that are not records here, and whose content goes into the records that link to them. */
    private static final Set<String> LOOKED_UP = Set.of(
            "event", "subject", "top_container", "location", "repository", "classification", "classification_term");

    /** As text, which takes a fraction of the memory of a tree. */
    private final Map<String, String> objects = new HashMap<>();

    private final Map<String, Set<String>> fromElsewhere = new HashMap<>();
    private final Set<String> records = new HashSet<>();
    private final Set<String> unpublished = new HashSet<>();

    static String type(JsonNode object) {
        return object.path("jsonmodel_type").asText();
    }

    static boolean isLookedUp(String type) {
        return LOOKED_UP.contains(type) || type.startsWith("agent_");
    }

    /** An accession number or a reference code. */
    static String number(JsonNode record, String separator) {
        return Stream.of("id_0", "id_1", "id_2", "id_3")
                .map(key -> record.path(key).asText("").strip())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(separator));
    }

    /** Called with every object, before any link is followed. */
    void see(JsonNode object) {
        String uri = object.path("uri").asText();
        if (isLookedUp(type(object))) {
            objects.put(uri, object.toString());
        } else {
            records.add(uri);
            if (!object.path("publish").asBoolean(true)
                    || object.path("suppressed").asBoolean()) {
                unpublished.add(uri);
            }
        }
        String backwards = switch (type(object)) {
            case "event" -> "linked_records";
            case "resource" -> "related_accessions";
            default -> "";
        };
        object.path(backwards)
                .forEach(link -> fromElsewhere
                        .computeIfAbsent(type(object) + link.path("ref").asText(), unused -> new LinkedHashSet<>())
                        .add(uri));
    }

    boolean hasRecord(String uri) {
        return records.contains(uri);
    }

    /** ArchivesSpace shows no part of what it does not show. */
    boolean liesInUnpublished(JsonNode record) {
        return record.path("has_unpublished_ancestor").asBoolean()
                || Stream.of("resource", "parent")
                        .anyMatch(key -> unpublished.contains(
                                record.path(key).path("ref").asText("none")));
    }

    /** A missing node if the file does not hold it. */
    JsonNode follow(JsonNode link) {
        String text = objects.get(link.path("ref").asText());
        return link.has("_resolved") || text == null ? link.path("_resolved") : JsonRecords.parse(text);
    }

    /** A record's links to objects of one type, with those that only the other end mentions. */
    List<JsonNode> both(JsonNode record, String key, String type) {
        Map<String, JsonNode> links = new LinkedHashMap<>();
        record.path(key).forEach(link -> links.put(link.path("ref").asText("#" + links.size()), link));
        for (String uri : fromElsewhere.getOrDefault(type + record.path("uri").asText(), Set.of())) {
            links.putIfAbsent(uri, JsonNodeFactory.instance.objectNode().put("ref", uri));
        }
        return new ArrayList<>(links.values());
    }
}
