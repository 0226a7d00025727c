package org.accessio.web;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One page of a list.
 *
 * @param number counted from 1
 * @param size items on a full page
 * @param total items in the whole list
 */
public record Pagination(int number, int size, long total) {
    private static final int NEIGHBOURS = 2;

    public int last() {
        return (int) Math.max(1, Math.ceilDiv(total, size));
    }

    /** The first and last pages and those around this one. */
    public List<Integer> nearby() {
        int here = Math.min(number, last());
        return IntStream.concat(IntStream.of(1, last()), IntStream.rangeClosed(here - NEIGHBOURS, here + NEIGHBOURS))
                .filter(page -> page >= 1 && page <= last())
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** This page's share of the whole list. */
    public <T> List<T> of(List<T> all) {
        return all.stream().skip((number - 1L) * size).limit(size).toList();
    }
}
