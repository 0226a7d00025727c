package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import org.accessio.measure.Reading;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Place;
import org.accessio.schema.Problem;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;

/** What a record says is unknown, and the dates and extents in it that could not be read. */
final class Attention {
    private Attention() {}

    static List<Problem> of(StoredRecord record, Schema schema) {
        List<Problem> found = new ArrayList<>();
        // Staff cannot correct a 7.2 entry, so an unread date in one is not worth their attention.
        Entry content = record.content().without(Keys.CREATION_OR_REVISION);
        collect(content, Place.ofRecord(schema.elements(record.type())), record.readings(), found);
        return found;
    }

    private static void collect(Entry content, Place place, Readings readings, List<Problem> found) {
        for (Element element : place.elements()) {
            if (!content.has(element.key())) {
                continue;
            }
            if (element.kind() == Kind.ENTRY) {
                List<Entry> entries = content.entries(element.key());
                for (int i = 0; i < entries.size(); i++) {
                    collect(entries.get(i), place.entry(element, i), readings, found);
                }
                continue;
            }
            for (String text : content.texts(element.key())) {
                Reading<?> reading = reading(element, text, readings);
                if (reading instanceof Reading.Unknown<?>) {
                    found.add(place.problem(element, Messages.get("register.attention.unknown", element.label())));
                } else if (reading instanceof Reading.Unread<?>) {
                    found.add(place.problem(element, Messages.get("register.attention.unread", element.label(), text)));
                }
            }
        }
    }

    private static Reading<?> reading(Element element, String text, Readings readings) {
        return switch (element.kind()) {
            case DATE -> readings.date(text);
            case EXTENT -> readings.extent(text);
            default ->
                element.is(Element.Trait.MAY_BE_UNKNOWN) && Readings.statesUnknown(text)
                        ? new Reading.Unknown<String>()
                        : new Reading.Read<>(text);
        };
    }
}
