package org.accessio.search;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;

/** The documents that a selection's words and each of its filters match, so that no facet has to search again. */
final class Matches {
    private final FixedBitSet byWords;
    private final Map<Facet, FixedBitSet> byFilter = new EnumMap<>(Facet.class);

    Matches(IndexSearcher searcher, Selection selection) throws IOException {
        byWords = collect(searcher, Queries.words(selection.words()));
        for (Facet facet : selection.filters().keySet()) {
            byFilter.put(facet, collect(searcher, Queries.filter(facet, selection.values(facet))));
        }
    }

    /** What would match without one facet's filter, by the documents' numbers in the whole index. */
    FixedBitSet without(Facet facet) {
        FixedBitSet matches = byWords.clone();
        byFilter.forEach((other, filter) -> {
            if (other != facet) {
                matches.and(filter);
            }
        });
        return matches;
    }

    private static FixedBitSet collect(IndexSearcher searcher, Query query) throws IOException {
        // One spare bit lets a caller ask for the next match after the last document.
        FixedBitSet matches = new FixedBitSet(searcher.getIndexReader().maxDoc() + 1);
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            Scorer scorer = weight.scorer(segment);
            Bits live = segment.reader().getLiveDocs();
            DocIdSetIterator documents = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
            for (int doc = documents.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = documents.nextDoc()) {
                if (live == null || live.get(doc)) {
                    matches.set(segment.docBase + doc);
                }
            }
        }
        return matches;
    }
}
