package org.accessio.exchange.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.Field;
import org.accessio.exchange.layout.Fields;
import org.accessio.exchange.table.TextFile;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** What the ArchivesSpace API returns. */
final class AspaceFile implements RecordSource {
    private static final Pattern MARK = Pattern.compile("(?<!\\\\)\"(jsonmodel_type|lock_version|first_page)\"\\s*:");
    private static final Map<String, RecordType> TYPES = Map.of(
            "accession", RecordType.ACCESSION,
            "resource", RecordType.RESOURCE,
            "archival_object", RecordType.COMPONENT,
            "digital_object", RecordType.DIGITAL_OBJECT);

    private final TextFile file;
    private final Fields layout;
    private final AspaceLinks links = new AspaceLinks();
    private final Map<String, Long> unread = new TreeMap<>();
    private boolean surveyed;

    AspaceFile(TextFile file, Fields layout) {
        this.file = file;
        this.layout = layout;
    }

    static boolean isOne(String start) {
        return (start.startsWith("{") || start.startsWith("["))
                && MARK.matcher(start).find();
    }

    @Override
    public Words format() {
        return layout.title();
    }

    @Override
    public void read(Consumer<Incoming> records) {
        if (!surveyed) {
            JsonRecords.each(file, this::survey);
            surveyed = true;
        }
        AtomicLong position = new AtomicLong();
        Set<String> copied = new HashSet<>();
        JsonRecords.each(file, object -> {
            Origin origin = Origin.record(position.incrementAndGet());
            RecordType type = TYPES.get(AspaceLinks.type(object));
            if (type != null) {
                record(type, object, origin, false, records);
            }
            for (JsonNode link : object.path("related_resources")) {
                String uri = link.path("ref").asText();
                if (link.path("_resolved") instanceof ObjectNode copy && !links.hasRecord(uri) && copied.add(uri)) {
                    record(
                            RecordType.RESOURCE,
                            copy.put("uri", uri),
                            origin.within("related_resources"),
                            true,
                            records);
                }
            }
        });
    }

    private void survey(JsonNode object) {
        links.see(object);
        String type = AspaceLinks.type(object);
        if (!TYPES.containsKey(type) && !AspaceLinks.isLookedUp(type)) {
            unread.merge(type, 1L, Long::sum);
        }
    }

    private void record(RecordType type, ObjectNode object, Origin origin, boolean copy, Consumer<Incoming> records) {
        String handle =
                object.path("uri").asText(type.path() + " " + AspaceLinks.number(object, "-") + " " + origin.row());
        Consumer<Incoming> out = it -> records.accept(copy ? it.asCopy() : it);
        out.accept(incoming(type, object, List.of(), origin).withHandle(handle));
        int count = 0;
        for (JsonNode removal : object.path("deaccessions")) {
            List<Field> parent = List.of(Field.of("removed from", handle));
            out.accept(incoming(RecordType.DEACCESSION, removal, parent, origin.within("deaccessions " + ++count))
                    .withHandle(handle + "/deaccessions/" + count));
        }
    }

    private Incoming incoming(RecordType type, JsonNode object, List<Field> more, Origin origin) {
        AspaceFields reader = new AspaceFields(type, object, links);
        List<Field> fields = new ArrayList<>(reader.fields());
        fields.addAll(more);
        return layout.record(type, fields, origin).withFindings(reader.findings());
    }

    @Override
    public List<Finding> findings() {
        return unread.entrySet().stream()
                .map(it -> Finding.warning(
                        "jsonmodel_type", it.getKey(), Messages.count("document.typeLeft", it.getValue())))
                .toList();
    }
}
