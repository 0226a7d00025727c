package org.accessio.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/**
 * Other words to search for, when those typed find nothing. Lucene's own suggester ranks by how often a word occurs,
 * and goes on counting records that were withdrawn, so this takes the nearest word that a record still has.
 */
final class NearMatch {
    private static final int MOST_WORDS = 6;

    private NearMatch() {}

    static Optional<String> to(Selection selection, IndexSearcher searcher) throws IOException {
        List<String> chunks = new ArrayList<>(Queries.telling(selection.words()));
        for (int at = 0; at < chunks.size() && chunks.size() <= MOST_WORDS; at++) {
            String word = IndexTerms.glued(IndexTerms.words(chunks.get(at)));
            if (word.matches("\\p{L}{4,30}") && searcher.count(Queries.words(word)) == 0) {
                chunks.set(at, nearest(word, searcher).orElse(word));
            }
        }
        String other = String.join(" ", chunks);
        return other.length() <= 2 * selection.words().length()
                        && chunks.size() <= MOST_WORDS
                        && searcher.count(Queries.of(selection.matching(other))) > 0
                ? Optional.of(other)
                : Optional.empty();
    }

    private static Optional<String> nearest(String word, IndexSearcher searcher) throws IOException {
        org.apache.lucene.index.Terms terms = MultiTerms.getTerms(searcher.getIndexReader(), IndexFields.WORDS);
        if (terms == null) {
            return Optional.empty();
        }
        FuzzyTermsEnum near =
                new FuzzyTermsEnum(terms, new Term(IndexFields.WORDS, word), word.length() > 5 ? 2 : 1, 0, true);
        Optional<String> best = Optional.empty();
        float likeness = 0;
        for (BytesRef term = near.next(); term != null; term = near.next()) {
            if (near.getBoost() > likeness && searcher.count(new TermQuery(new Term(IndexFields.WORDS, term))) > 0) {
                likeness = near.getBoost();
                best = Optional.of(term.utf8ToString());
            }
        }
        return best;
    }
}
