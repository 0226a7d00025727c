package org.accessio.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Counts a facet's values from doc values. */
final class FacetCounts {
    private static final char BETWEEN_LANGUAGES = '\n';

    private FacetCounts() {}

    static BytesRef encode(Words label) {
        return new BytesRef(label.english() + BETWEEN_LANGUAGES + label.french());
    }

    static Map<Facet, List<FacetValue>> of(IndexSearcher searcher, Selection selection) throws IOException {
        Matches matches = new Matches(searcher, selection);
        Map<Facet, List<FacetValue>> facets = new EnumMap<>(Facet.class);
        for (Facet facet : Facet.values()) {
            if (facet.isTyped()) {
                int total = selection.values(facet).isEmpty() ? 0 : searcher.count(Queries.of(selection));
                selection
                        .values(facet)
                        .forEach(it -> facets.computeIfAbsent(facet, unused -> new ArrayList<>())
                                .add(new FacetValue(it, facet.label(it), total, true)));
                continue;
            }
            // The facet's own filter is left out, so that each count says what choosing that value instead would give.
            FixedBitSet others = matches.without(facet);
            Map<String, Integer> counts = new TreeMap<>();
            for (LeafReaderContext segment : searcher.getLeafContexts()) {
                count(others, segment, facet, counts);
            }
            List<FacetValue> values = values(counts, selection, facet);
            if (!values.isEmpty()) {
                facets.put(facet, values);
            }
        }
        return Collections.unmodifiableMap(facets);
    }

    private static List<FacetValue> values(Map<String, Integer> counts, Selection selection, Facet facet) {
        List<String> chosen = selection.values(facet).stream().map(Facet::key).toList();
        Map<String, FacetValue> bySpelling = new HashMap<>();
        counts.forEach((encoded, count) -> {
            int between = encoded.indexOf(BETWEEN_LANGUAGES);
            Words label = new Words(encoded.substring(0, between), encoded.substring(between + 1));
            String key = Facet.key(label.english());
            boolean isChosen =
                    chosen.contains(key) || (!chosen.isEmpty() && chosen.contains(Facet.key(label.french())));
            bySpelling.merge(
                    key,
                    new FacetValue(label.english(), label(facet, label), count, isChosen),
                    (a, b) -> new FacetValue(a.value(), a.label(), a.count() + b.count(), a.chosen()));
        });
        List<FacetValue> values = new ArrayList<>(bySpelling.values());
        for (String value : selection.values(facet)) {
            if (values.stream().noneMatch(it -> it.chosen() && it.isNamedBy(value))) {
                values.add(new FacetValue(value, label(facet, Words.same(value)), 0, true));
            }
        }
        values.sort(order(facet));
        return List.copyOf(values);
    }

    private static void count(FixedBitSet matches, LeafReaderContext segment, Facet facet, Map<String, Integer> counts)
            throws IOException {
        SortedSetDocValues values = DocValues.getSortedSet(segment.reader(), facet.field());
        int[] byOrdinal = new int[Math.toIntExact(values.getValueCount())];
        int end = byOrdinal.length == 0 ? 0 : segment.docBase + segment.reader().maxDoc();
        for (int doc = matches.nextSetBit(segment.docBase); doc < end; doc = matches.nextSetBit(doc + 1)) {
            if (values.advanceExact(doc - segment.docBase)) {
                for (int i = values.docValueCount(); i > 0; i--) {
                    byOrdinal[(int) values.nextOrd()]++;
                }
            }
        }
        for (int ordinal = 0; ordinal < byOrdinal.length; ordinal++) {
            if (byOrdinal[ordinal] > 0) {
                counts.merge(values.lookupOrd(ordinal).utf8ToString(), byOrdinal[ordinal], Integer::sum);
            }
        }
    }

    private static Words label(Facet facet, Words value) {
        return value.english().equals(value.french()) ? facet.label(value.english()) : value;
    }

    private static Comparator<FacetValue> order(Facet facet) {
        return switch (facet) {
            case TYPE ->
                Comparator.comparing(it -> RecordType.ofPath(it.value()).orElseThrow());
            case WORK_LIST ->
                Comparator.comparing(it -> WorkList.ofKey(it.value()).orElseThrow());
            case VISIBILITY -> Comparator.comparing(FacetValue::value).reversed();
            case YEAR ->
                Comparator.comparing((FacetValue it) -> IndexTerms.sortKey(it.value()))
                        .reversed();
            default -> Comparator.comparingInt(FacetValue::count).reversed().thenComparing(FacetValue::value);
        };
    }
}
