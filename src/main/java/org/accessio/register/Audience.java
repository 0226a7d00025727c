package org.accessio.register;

import java.util.List;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Exposure;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;

/** Who is looking, and so which parts of a record they get. The shapes say which. */
public enum Audience {
    /** Anonymous requests read the public graph, which is filled through this. */
    PUBLIC,
    READER,
    /** Archivists and administrators. */
    STAFF;

    /** A list of agents would tell a reader who the anonymous donors are. An agent that is made public is an exception, which {@link Publication} makes. */
    public boolean sees(RecordType type) {
        return this == STAFF || type != RecordType.AGENT;
    }

    public boolean sees(Element element) {
        return switch (this) {
            case PUBLIC -> element.exposure().published();
            case READER -> !element.exposure().staffOnly();
            case STAFF -> true;
        };
    }

    /** The record without what this audience may not see. Whether the record itself is public is not judged here. */
    public StoredRecord view(StoredRecord record, Schema schema) {
        return this == STAFF
                ? record
                : record.withContent(view(record.withAnonymity().content(), schema.elements(record.type())));
    }

    private Entry view(Entry content, List<Element> elements) {
        Entry.Builder view = Entry.builder();
        for (Element element : elements) {
            if (!content.has(element.key()) || !sees(element)) {
                continue;
            }
            if (element.kind() != Kind.ENTRY) {
                content.all(element.key()).forEach(it -> view.add(element.key(), it));
                continue;
            }
            content.entries(element.key()).stream()
                    .filter(it -> sees(it, element))
                    .map(it -> view(it, element.children()))
                    .filter(it -> !it.isEmpty())
                    .forEach(it -> view.add(element.key(), it));
        }
        return view.build().withId(content.id());
    }

    /** Whether an entry is for archivists only: see {@link Element#withholds}. */
    public static boolean isWithheld(Entry entry, Element element) {
        return element.withholds(entry);
    }

    /** Whether this audience gets one entry of an element that it sees. */
    public boolean sees(Entry entry, Element element) {
        return this == STAFF || (!element.withholds(entry) && (this != PUBLIC || meetsCondition(entry, element)));
    }

    private static boolean meetsCondition(Entry entry, Element element) {
        Exposure exposure = element.exposure();
        return exposure.publishedIf().isEmpty()
                || element.children().stream().anyMatch(child -> switch (child.kind()) {
                    case TERM -> entry.texts(child.key()).stream().anyMatch(exposure.publishedIf()::contains);
                    case FLAG ->
                        entry.flag(child.key())
                                && exposure.publishedIf()
                                        .contains(child.property().getURI());
                    default -> false;
                });
    }
}
