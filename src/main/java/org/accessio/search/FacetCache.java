package org.accessio.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;

/**
 * Keeps recent counts, which stay the same while someone pages through a list or sorts it. They are kept for one state
 * of one index, so they are never out of date and never another audience's.
 */
final class FacetCache {
    private static final int MOST_VALUES = 50_000;
    private static final int LEAST_WEIGHT = 200;

    private record Key(IndexReader.CacheKey state, Selection unsorted) {}

    private final Cache<Key, Map<Facet, List<FacetValue>>> recent = Caffeine.newBuilder()
            .maximumWeight(MOST_VALUES)
            .weigher((Key key, Map<Facet, List<FacetValue>> facets) ->
                    LEAST_WEIGHT + facets.values().stream().mapToInt(List::size).sum())
            .build();

    Map<Facet, List<FacetValue>> get(IndexSearcher searcher, Selection selection) throws IOException {
        Key key = new Key(
                searcher.getIndexReader().getReaderCacheHelper().getKey(), selection.sortedBy(Order.RELEVANCE, false));
        Map<Facet, List<FacetValue>> facets = recent.getIfPresent(key);
        if (facets == null) {
            facets = FacetCounts.of(searcher, selection);
            recent.put(key, facets);
        }
        return facets;
    }
}
