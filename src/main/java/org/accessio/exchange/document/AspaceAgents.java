package org.accessio.exchange.document;

import static org.accessio.exchange.document.JsonFields.first;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.layout.Field;

/** An ArchivesSpace agent as the fields of one source. */
final class AspaceAgents {

    private AspaceAgents() {}

    static String name(JsonNode agent) {
        JsonNode name = agent.has("display_name")
                ? agent.path("display_name")
                : agent.path("names")
                        .valueStream()
                        .filter(it -> it.path("is_display_name").asBoolean()
                                || it.path("authorized").asBoolean())
                        .findFirst()
                        .orElse(agent.path("names").path(0));
        String whole = first(name, "sort_name").isEmpty() ? first(agent, "title") : first(name, "sort_name");
        return !whole.isEmpty()
                ? whole
                : Stream.of("primary_name", "family_name", "software_name", "rest_of_name", "subordinate_name_1")
                        .map(key -> first(name, key))
                        .filter(it -> !it.isEmpty())
                        .collect(Collectors.joining(", "));
    }

    /** ArchivesSpace shows only agents that are published, and so does the record made from it. */
    static List<Field> source(JsonNode link, JsonNode agent, String group) {
        if (agent.isMissingNode()) {
            return JsonFields.of("unresolved agent", link, group);
        }
        boolean donor =
                first(link, "relator").equals("dnr") && !first(link, "role").equals("creator");
        boolean shown = agent.path("publish").asBoolean(first(link, "role").equals("creator"));
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of("agent", name(agent)).confidentialIf(!shown));
        fields.add(Field.of("agent.role", donor ? "Donor" : first(link, "role")));
        fields.add(Field.of("agent.type", AspaceLinks.type(agent)));
        fields.add(Field.of("relator", donor ? "" : first(link, "relator")));
        agent.path("notes").forEach(note -> fields.add(Field.of("agent.note", AspaceNotes.text(note))));
        agent.path("names")
                .valueStream()
                .map(it -> first(it, "sort_name"))
                .filter(it -> !it.equals(name(agent)))
                .forEach(it -> fields.add(Field.of("other name", it)));
        fields.addAll(JsonFields.of("contact", agent.path("agent_contacts"), group, "notes"));
        agent.path("agent_contacts")
                .forEach(contact -> contact.path("notes")
                        .forEach(note -> fields.add(Field.of("agent.note", first(note, "contact_notes")))));
        return fields.stream().map(it -> it.in(group)).toList();
    }
}
