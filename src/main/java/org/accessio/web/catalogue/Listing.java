package org.accessio.web.catalogue;

import java.util.List;
import org.accessio.text.Words;
import org.accessio.web.Pagination;

/**
 * One page of the public catalogue.
 *
 * @param words what was searched for
 */
public record Listing(String words, List<Tab> tabs, List<Item> items, Pagination pagination) {
    /** A type of record, or all of them, and how many match. */
    public record Tab(Words label, String address, int count, boolean current) {}

    /** A record that matches. */
    public record Item(String path, Words title, Words details, String creators, String excerpt) {}
}
