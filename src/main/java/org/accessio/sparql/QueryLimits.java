package org.accessio.sparql;

import java.time.Duration;

/**
 * What one endpoint allows.
 *
 * @param time how long one query may run
 * @param resultBytes the largest answer
 * @param queryLength the longest query, in characters
 * @param nesting how many brackets of any kind may be open at once
 * @param memoryBytes what one query may hold while it sorts, groups, joins and builds values
 * @param concurrency how many queries run at once
 * @param perMinute how many requests one client may send in a minute; 0 for no limit
 * @param cacheBytes the room for recent answers; 0 for no cache
 */
public record QueryLimits(
        Duration time,
        long resultBytes,
        int queryLength,
        int nesting,
        long memoryBytes,
        int concurrency,
        int perMinute,
        long cacheBytes) {

    /** These limits, lowered where needed so that all the running queries together fit in a quarter of the heap. */
    public QueryLimits within(long heapBytes) {
        long memory = Math.min(memoryBytes, heapBytes / 4 / concurrency);
        return new QueryLimits(
                time,
                Math.min(resultBytes, memory / 2),
                queryLength,
                nesting,
                memory,
                concurrency,
                perMinute,
                Math.min(cacheBytes, heapBytes / 16));
    }
}
