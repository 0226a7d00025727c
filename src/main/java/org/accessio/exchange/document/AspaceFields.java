package org.accessio.exchange.document;

import static org.accessio.exchange.document.JsonFields.first;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.layout.Field;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;

/** One ArchivesSpace record as fields. Whatever needs no more than a place in the layout is passed on by its path. */
final class AspaceFields {
    /** Read with another property, or worked out by ArchivesSpace from the others. */
    private static final Set<String> ELSEWHERE = Set.of(
            "jsonmodel_type",
            "lock_version",
            "system_mtime",
            "display_string",
            "deaccessions",
            "tree",
            "ancestors",
            "has_unpublished_ancestor",
            "is_slug_auto",
            "linked_events",
            "related_resources",
            "parent",
            "resource");

    private static final Set<String> OWN_HISTORY =
            Set.of("create_time", "created_by", "user_mtime", "last_modified_by", "uri", "repository");

    private final RecordType type;
    private final JsonNode record;
    private final AspaceLinks links;
    private final List<Field> fields = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    AspaceFields(RecordType type, JsonNode record, AspaceLinks links) {
        this.type = type;
        this.record = record;
        this.links = links;
        record.properties().stream()
                .filter(it -> !ELSEWHERE.contains(it.getKey()))
                .filter(it -> type != RecordType.DEACCESSION || !OWN_HISTORY.contains(it.getKey()))
                .forEach(it -> property(it.getKey(), it.getValue()));
        links.both(record, "linked_events", "event").forEach(this::event);
        links.both(record, "related_resources", "resource").forEach(this::resource);
        if (type == RecordType.RESOURCE) {
            fields.add(Field.of("reference code", AspaceLinks.number(record, ".")));
        } else if (type == RecordType.COMPONENT) {
            fields.add(Field.of(
                    "part of", first(record.path(record.hasNonNull("parent") ? "parent" : "resource"), "ref")));
        }
    }

    List<Field> fields() {
        return fields;
    }

    List<Finding> findings() {
        return findings;
    }

    private void property(String key, JsonNode value) {
        switch (key) {
            case "id_0", "id_1", "id_2", "id_3" -> add(type == RecordType.RESOURCE ? List.of() : plain(key, value));
            case "repository" -> fields.add(Field.of(key, first(links.follow(value), "name")));
            case "suppressed", "restrictions", "restrictions_apply", "access_restrictions", "use_restrictions" ->
                add(value.asBoolean() ? plain(key, value) : List.of());
            case "publish" ->
                fields.add(Field.of(
                        key,
                        links.liesInUnpublished(record) || isOff(links.follow(record.path("repository")), "publish")
                                ? "false"
                                : JsonFields.text(value)));
            // ArchivesSpace hides these notes while their flags are off.
            case "access_restrictions_note", "use_restrictions_note" ->
                plain(key, value).forEach(it -> fields.add(it.confidentialIf(isOff(record, key.replace("_note", "")))));
            case "date" -> removalDate(value);
            case "dates" -> value.forEach(this::date);
            case "extents" -> value.forEach(extent -> extent(extent, value));
            case "linked_agents" -> value.forEach(link -> add(AspaceAgents.source(link, found(key, link), group())));
            case "notes" -> value.forEach(this::note);
            case "instances" -> value.forEach(this::instance);
            case "lang_materials" -> value.forEach(this::language);
            case "subjects", "classifications" -> value.forEach(link -> named(key, link));
            case "related_accessions" -> value.forEach(this::relatedAccession);
            default -> {
                if (value.isArray()) {
                    value.forEach(item -> add(JsonFields.of(key, item, group())));
                } else {
                    add(plain(key, value));
                }
            }
        }
    }

    private static boolean isOff(JsonNode node, String flag) {
        return node.hasNonNull(flag) && !node.path(flag).asBoolean();
    }

    private static List<Field> plain(String key, JsonNode value) {
        return JsonFields.of(key, value, "");
    }

    private void add(List<Field> more) {
        fields.addAll(more);
    }

    private String group() {
        return Integer.toString(fields.size());
    }

    private JsonNode found(String key, JsonNode link) {
        JsonNode target = links.follow(link);
        if (target.isMissingNode()) {
            findings.add(Finding.warning(key, first(link, "ref"), Messages.get("document.unresolved", key)));
        }
        return target;
    }

    private void named(String key, JsonNode link) {
        String title = first(found(key, link), "title");
        fields.add(Field.of(key, title.isEmpty() ? first(link, "ref") : title));
    }

    /** A resource's links are made from the accessions' side. */
    private void relatedAccession(JsonNode link) {
        if (type == RecordType.ACCESSION || !links.hasRecord(first(link, "ref"))) {
            String group = group();
            add(JsonFields.of("related_accessions", link, group));
            fields.add(Field.of("related_accessions.number", AspaceLinks.number(link.path("_resolved"), "-"))
                    .in(group));
        }
    }

    private void resource(JsonNode link) {
        String code = AspaceLinks.number(link.path("_resolved"), ".");
        boolean byNumber = first(link, "ref").isEmpty() && !code.isEmpty();
        fields.add(Field.of(
                        "related_resources",
                        byNumber ? Incoming.numberOf(RecordType.RESOURCE, code) : first(link, "ref"))
                .in(group()));
    }

    /** A deaccession's date must be a day, a month or a year, so its begin comes before its words. */
    private void removalDate(JsonNode date) {
        boolean single = !first(date, "begin").isEmpty()
                && List.of("", first(date, "begin")).contains(first(date, "end"));
        String text = single ? first(date, "begin") : JsonFields.date(date);
        fields.add(Field.of("date", text));
        if (!first(date, "expression").equals(text)) {
            fields.add(Field.of("date.expression", first(date, "expression")));
        }
    }

    private void date(JsonNode date) {
        if (type == RecordType.ACCESSION && first(date, "label").equals("acquisition")) {
            boolean alone = Set.of("", "9999-12-31").contains(first(record, "accession_date"));
            fields.add(Field.of(alone ? "only acquisition date" : "acquisition date", JsonFields.date(date))
                    .in(group()));
        } else {
            boolean usual = Set.of("", "ce").contains(first(date, "era"))
                    && Set.of("", "gregorian").contains(first(date, "calendar"));
            add(JsonFields.of("dates", date, group(), usual ? new String[] {"era", "calendar"} : new String[0]));
        }
    }

    private void extent(JsonNode extent, JsonNode all) {
        boolean counted = !first(extent, "portion").equals("part")
                || all.valueStream().noneMatch(it -> first(it, "portion").equals("whole"));
        add(JsonFields.of(counted ? "extents" : "part of the extent", extent, group(), "portion"));
    }

    private void note(JsonNode note) {
        String kind = first(note, "type", "label");
        String group = group();
        fields.add(Field.of(kind.isEmpty() ? "notes" : "notes." + kind, AspaceNotes.text(note))
                .in(group)
                .confidentialIf(JsonFields.isUnpublished(note)));
        for (String bound : List.of("begin", "end")) {
            if (note.path("rights_restriction").hasNonNull(bound)) {
                fields.add(Field.of(
                                "notes." + kind + "." + bound,
                                note.path("rights_restriction").path(bound).asText())
                        .in(group));
            }
        }
    }

    private void language(JsonNode language) {
        add(JsonFields.of("lang_materials", language.path("language_and_script"), group()));
        language.path("notes").forEach(this::note);
    }

    private void instance(JsonNode instance) {
        String group = group();
        JsonNode link = instance.path("sub_container").path("top_container");
        JsonNode container = link.isMissingNode() ? link : found("instances::sub_container::top_container", link);
        fields.add(Field.of("container", first(container, "display_string", "indicator"))
                .in(group));
        for (JsonNode place : container.path("container_locations")) {
            String title = first(links.follow(place), "title");
            boolean current = !first(place, "status").equals("previous") && !title.isEmpty();
            fields.add(Field.of(
                            current ? "container" : "container_locations",
                            title.isEmpty() ? first(place, "ref") : title)
                    .in(group));
        }
        fields.add(Field.of("instances.barcode", first(container, "barcode")).in(group));
        add(JsonFields.of("instances", instance, group));
    }

    private void event(JsonNode link) {
        JsonNode event = found("linked_events", link);
        String group = group();
        if (event.isMissingNode()) {
            fields.add(Field.of("linked_events", first(link, "ref")));
            return;
        }
        String date = event.hasNonNull("date") ? JsonFields.date(event.path("date")) : first(event, "timestamp");
        // An event that failed or was cancelled did not take place.
        String path = Set.of("fail", "cancelled").contains(first(event, "outcome")) ? "failed event" : "event";
        add(JsonFields.of(path, event, group, "date", "timestamp", "linked_agents", "linked_records", "suppressed"));
        fields.add(Field.of(path + ".date", date).in(group));
        for (JsonNode agent : event.path("linked_agents")) {
            String name = AspaceAgents.name(links.follow(agent));
            fields.add(Field.of(path + ".agent", name.isEmpty() ? first(agent, "ref") : name)
                    .in(group));
        }
    }
}
