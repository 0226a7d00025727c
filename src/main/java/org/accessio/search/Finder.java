package org.accessio.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.register.RecordId;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.util.BytesRef;

/** Searches for one audience. Every answer includes all saves made before the call. Not for use inside a batch. */
public final class Finder {
    private final Index index;
    private final FacetCache facetCache;

    Finder(Index index, FacetCache facetCache) {
        this.index = index;
        this.facetCache = facetCache;
    }

    /** One page of a list, counted from 1. */
    public Results find(Selection selection, int page, int pageSize) {
        Query query = query(selection);
        Sort order = Queries.order(selection);
        return index.read(searcher -> {
            long first = (page - 1L) * pageSize;
            int wanted = Math.clamp(
                    first + pageSize, 1, Math.max(1, searcher.getIndexReader().numDocs()));
            // Words are costly to match, so they are counted in the same pass. Filters alone are quick to count apart.
            boolean filtersOnly = selection.words().isEmpty();
            TopDocs top = searcher.search(
                    filtersOnly ? contenders(searcher, query, order, wanted) : query,
                    new TopFieldCollectorManager(order, wanted, filtersOnly ? wanted : Integer.MAX_VALUE));
            List<Hit> hits = new ArrayList<>();
            StoredFields stored = searcher.storedFields();
            for (long at = first; at < top.scoreDocs.length; at++) {
                hits.add(new Summary(stored.document(top.scoreDocs[(int) at].doc)).hit(searcher));
            }
            return new Results(filtersOnly ? searcher.count(query) : (int) top.totalHits.value(), hits);
        });
    }

    /** The matches that can be among the first, found by a date or number alone. Settling ties by text is the slow part. */
    private static Query contenders(IndexSearcher searcher, Query query, Sort order, int wanted) throws IOException {
        SortField first = order.getSort()[0];
        if (first.getType() != SortField.Type.LONG) {
            return query;
        }
        ScoreDoc[] best =
                searcher.search(query, new TopFieldCollectorManager(new Sort(first), wanted, wanted)).scoreDocs;
        if (best.length < wanted
                || !(((FieldDoc) best[wanted - 1]).fields[0] instanceof Long last)
                || last.equals(first.getMissingValue())) {
            return query;
        }
        return new BooleanQuery.Builder()
                .add(query, Occur.FILTER)
                .add(
                        LongPoint.newRangeQuery(
                                first.getField(),
                                first.getReverse() ? last : Long.MIN_VALUE,
                                first.getReverse() ? Long.MAX_VALUE : last),
                        Occur.FILTER)
                .build();
    }

    /** Words like those typed that do find something. */
    public Optional<String> nearMatch(Selection selection) {
        return selection.words().isEmpty()
                ? Optional.empty()
                : index.read(searcher -> NearMatch.to(selection, searcher));
    }

    /** Where the words are in a record, unless its number and title show them all. */
    public Optional<Excerpt> excerpt(RecordId id, Selection selection) {
        return selection.words().isEmpty()
                ? Optional.empty()
                : index.read(searcher -> index.documents().excerpt(searcher, id, selection.words()));
    }

    /** How many records a search would first have to index. It indexes a few hundred of them. */
    public int backlog() {
        return index.workAhead() ? index.pending() : 0;
    }

    public int count(Selection selection) {
        Query query = query(selection);
        return index.read(searcher -> searcher.count(query));
    }

    /** Every match, in the list's order. */
    public List<RecordId> ids(Selection selection) {
        Query query = query(selection);
        return index.read(searcher -> ids(searcher, query, Queries.order(selection), searcher.count(query)));
    }

    /** The one record whose number, {@code [CODE]number} or container barcode is exactly this; none if several are. */
    public Optional<RecordId> exactly(String typed) {
        List<RecordId> found =
                index.read(searcher -> ids(searcher, Queries.wholeNumber(typed), Queries.order(Selection.ALL), 2));
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    /** The values that the list can be narrowed by, in the order of {@link Facet}. One without any is left out. */
    public Map<Facet, List<FacetValue>> facets(Selection selection) {
        return index.read(searcher -> facetCache.get(searcher, selection));
    }

    private Query query(Selection selection) {
        selection.values(Facet.MISSING).forEach(index.documents()::requireElement);
        return Queries.of(selection);
    }

    /** The id is the last thing that any list is sorted by, so it comes with the hit. */
    static List<RecordId> ids(IndexSearcher searcher, Query query, Sort order, int most) throws IOException {
        return top(searcher, query, order, most).stream()
                .map(it -> (BytesRef) ((FieldDoc) it).fields[order.getSort().length - 1])
                .map(it -> RecordId.ofPath(it.utf8ToString()).orElseThrow())
                .toList();
    }

    private static List<ScoreDoc> top(IndexSearcher searcher, Query query, Sort order, int most) throws IOException {
        return most == 0 ? List.of() : List.of(searcher.search(query, most, order).scoreDocs);
    }
}
