package org.accessio.web.catalogue;

import java.util.List;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;
import org.accessio.web.Pagination;

/**
 * One page of the public catalogue.
 *
 * @param words what was searched for
 * @param narrowed whether words or filters leave some records out
 */
public record Listing(
        String words,
        boolean narrowed,
        List<Choice> types,
        List<Choice> orders,
        List<Filter> filters,
        List<Item> items,
        Pagination pagination) {
    /** A link to another view of the list, and how many records that view has. */
    public record Choice(Words label, String address, int count, boolean current) {}

    /** The values of one facet. Following the current one's link takes the filter off. */
    public record Filter(String key, Words label, List<Choice> choices) {}

    /**
     * A record that matches.
     *
     * @param details its number, dates and extent
     * @param context who created it, or what it is part of or was removed from
     */
    public record Item(RecordType type, String path, Words title, Words details, Words context, String excerpt) {}
}
