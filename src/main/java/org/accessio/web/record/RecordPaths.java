package org.accessio.web.record;

import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.register.RecordId;
import org.accessio.schema.RecordType;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Visit;

/** The addresses of records' staff pages. */
public final class RecordPaths {
    private RecordPaths() {}

    public static String page(RecordId id) {
        return "/staff/" + id.path();
    }

    /** The form for a new record that is added to, or made from, this one. */
    public static String add(RecordType type, RecordId from) {
        return "/staff/" + type.path() + "/new?from=" + from.path();
    }

    /** The route of a type's pages, which other routes extend. */
    public static String route(RecordType type) {
        return "/staff/" + type.path() + "/{id}";
    }

    /** The record that a request to such a route names. */
    public static RecordId id(RecordType type, Visit visit) {
        return RecordId.of(type, visit.path("id")).orElseThrow(HttpRefusal::notFound);
    }

    /** The records whose boxes, named {@code record}, were ticked in a posted form. */
    public static Set<RecordId> ticked(Visit visit) {
        return visit.context().formParams("record").stream()
                .flatMap(it -> RecordId.ofPath(it).stream())
                .collect(Collectors.toSet());
    }
}
