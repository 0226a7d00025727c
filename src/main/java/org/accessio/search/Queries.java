package org.accessio.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;

/**
 * Turns a selection into Lucene's terms. Scores are sums of constants and ties end at the id, because word frequencies
 * and the order of documents still reflect records that were withdrawn or edited in private.
 */
final class Queries {
    private static final int MOST_WORDS = 60;
    private static final int MOST_PHRASES = 10;
    private static final Pattern QUOTED = Pattern.compile("[\"“„«]([^\"“”„«»]+)[\"”“»]");
    private static final Set<String> SMALL =
            Set.of("the", "an", "of", "and", "le", "la", "les", "de", "du", "des", "et");
    private static final float AS_A_PHRASE = 50;
    private static final float WHOLE_NUMBER = 1000;
    private static final float START_OF_NUMBER = 100;
    private static final float IN_HEADING = 4;
    private static final float WHOLE_WORD = 2;
    private static final float OTHER_FORM = 0.5f;

    private Queries() {}

    static Query of(Selection selection) {
        BooleanQuery.Builder all = new BooleanQuery.Builder().add(words(selection.words()), Occur.MUST);
        selection.filters().forEach((facet, values) -> all.add(filter(facet, values), Occur.FILTER));
        return all.build();
    }

    static Query filter(Facet facet, List<String> values) {
        return any(values.stream()
                .map(it -> facet.isTyped()
                        ? TypedFilters.query(facet, it)
                        : new TermQuery(new Term(facet.field(), Facet.key(IndexTerms.cut(it)))))
                .toArray(Query[]::new));
    }

    static Query wholeNumber(String typed) {
        return new TermQuery(new Term(IndexFields.NUMBER, IndexTerms.number(typed)));
    }

    static Sort order(Selection selection) {
        boolean descending = selection.descending();
        List<SortField> fields = new ArrayList<>();
        switch (selection.order()) {
            case RELEVANCE -> {
                descending = selection.words().isEmpty();
                fields.add(descending ? numeric(Order.DATE, true) : SortField.FIELD_SCORE);
            }
            case DATE, CHANGED, EXTENT, TYPE -> fields.add(numeric(selection.order(), descending));
            case NUMBER, TITLE, CREATOR, STATUS, PARENT -> fields.add(text(selection.order(), descending));
        }
        fields.add(text(Order.NUMBER, descending));
        fields.add(text(Order.TITLE, false));
        fields.add(new SortField(IndexFields.ID, SortField.Type.STRING));
        return new Sort(fields.toArray(SortField[]::new));
    }

    static Query words(String typed) {
        List<String> quoted = QUOTED.matcher(typed)
                .results()
                .filter(Queries::isPhrase)
                .map(it -> it.group(1))
                .filter(it -> !IndexTerms.phrase(it).isEmpty())
                .limit(MOST_PHRASES)
                .toList();
        if (quoted.isEmpty()) {
            return unquoted(typed);
        }
        BooleanQuery.Builder all = new BooleanQuery.Builder()
                .add(unquoted(QUOTED.matcher(typed).replaceAll(it -> isPhrase(it) ? " " : "$0")), Occur.MUST);
        quoted.forEach(it -> all.add(scoring(1, phrase(it)), Occur.MUST));
        return all.build();
    }

    /** One word or number in quotation marks still finds what starts so. */
    private static boolean isPhrase(MatchResult quoted) {
        return IndexTerms.chunks(quoted.group(1)).size() > 1;
    }

    /** What was typed, without the small words that a record need not have. */
    static List<String> telling(String typed) {
        List<String> chunks = IndexTerms.chunks(typed);
        return SMALL.containsAll(chunks)
                ? chunks
                : chunks.stream().filter(it -> !SMALL.contains(it)).toList();
    }

    private static Query phrase(String typed) {
        return any(IndexTerms.phrases(typed).stream()
                .map(it -> new PhraseQuery(
                        IndexFields.PHRASES, it.stream().limit(MOST_WORDS).toArray(String[]::new)))
                .toArray(Query[]::new));
    }

    private static Query unquoted(String typed) {
        List<String> chunks = telling(typed);
        if (chunks.isEmpty()) {
            return new MatchAllDocsQuery();
        }
        // Lucene takes only so many clauses, and each word makes several.
        int[] words = {0};
        List<Query> needed = chunks.stream()
                .distinct()
                .takeWhile(it ->
                        (words[0] += Math.min(MOST_WORDS, IndexTerms.words(it).size() + 1)) <= 2 * MOST_WORDS)
                .flatMap(it -> needed(it).stream())
                .limit(MOST_WORDS)
                .toList();
        if (needed.isEmpty()) {
            needed = IndexTerms.signs(String.join("", chunks)).stream()
                    .distinct()
                    .limit(MOST_WORDS)
                    .map(it -> scoring(1, new TermQuery(new Term(IndexFields.WORDS, it))))
                    .toList();
        }
        BooleanQuery.Builder everyWord = new BooleanQuery.Builder();
        needed.forEach(it -> everyWord.add(it, Occur.MUST));
        if (IndexTerms.phrase(typed).size() > 1) {
            everyWord.add(scoring(AS_A_PHRASE, phrase(typed)), Occur.SHOULD);
        }
        return any(
                everyWord.build(),
                scoring(WHOLE_NUMBER, wholeNumber(typed)),
                scoring(START_OF_NUMBER, prefix(IndexFields.NUMBER, IndexTerms.number(typed))));
    }

    private static List<Query> needed(String chunk) {
        List<String> words = IndexTerms.words(chunk);
        return IndexTerms.isCode(words)
                ? List.of(any(
                        word(IndexTerms.joined(words)),
                        scoring(1, prefix(IndexFields.NUMBER, IndexTerms.number(chunk)))))
                : words.size() > 1
                        ? List.of(any(every(words), word(IndexTerms.glued(words))))
                        : words.stream().map(Queries::word).toList();
    }

    private static Query every(List<String> words) {
        BooleanQuery.Builder every = new BooleanQuery.Builder();
        words.stream().limit(MOST_WORDS).forEach(it -> every.add(word(it), Occur.MUST));
        return every.build();
    }

    private static Query word(String word) {
        return any(
                scoring(1, prefix(IndexFields.WORDS, word)),
                scoring(WHOLE_WORD, new TermQuery(new Term(IndexFields.WORDS, word))),
                scoring(IN_HEADING, prefix(IndexFields.HEADING, word)),
                scoring(OTHER_FORM, otherForms(word)));
    }

    /** A plural finds its singular and what starts with that, a singular finds its plural, and a year the dates around it. */
    private static Query otherForms(String word) {
        if (word.matches("[12]\\d{3}")) {
            return TypedFilters.query(Facet.COVERS, word);
        }
        return Plurals.singular(word)
                .map(it -> it.length() > 4
                        ? prefix(IndexFields.WORDS, it)
                        : new TermQuery(new Term(IndexFields.WORDS, it)))
                .orElseGet(() -> new TermQuery(new Term(IndexFields.SINGULARS, word)));
    }

    private static Query prefix(String field, String start) {
        return new PrefixQuery(new Term(field, start));
    }

    private static Query scoring(float score, Query query) {
        return new BoostQuery(new ConstantScoreQuery(query), score);
    }

    private static Query any(Query... queries) {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        for (Query query : queries) {
            any.add(query, Occur.SHOULD);
        }
        return any.build();
    }

    private static SortField text(Order order, boolean descending) {
        SortField field = new SortField(order.field(), SortField.Type.STRING, descending);
        field.setMissingValue(descending ? SortField.STRING_FIRST : SortField.STRING_LAST);
        return field;
    }

    private static SortField numeric(Order order, boolean descending) {
        SortField field = new SortField(order.field(), SortField.Type.LONG, descending);
        field.setMissingValue(descending ? Long.MIN_VALUE : Long.MAX_VALUE);
        return field;
    }
}
