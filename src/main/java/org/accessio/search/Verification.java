package org.accessio.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32C;
import org.accessio.register.RecordId;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;

/** Compares an index with the store. Each document carries a checksum of its fields, as they cannot be read back. */
final class Verification {
    private Verification() {}

    static Document sealed(Document document) {
        long sum = 0;
        CRC32C checksum = new CRC32C();
        for (IndexableField field : document) {
            checksum.reset();
            checksum.update(field.name().getBytes(UTF_8));
            BytesRef value = field.binaryValue() == null ? new BytesRef(field.stringValue()) : field.binaryValue();
            checksum.update(value.bytes, value.offset, value.length);
            sum += checksum.getValue();
        }
        document.add(new NumericDocValuesField(IndexFields.CHECKSUM, sum));
        return document;
    }

    /**
     * The records that are missing, outdated, doubled or out of place. Saves and searches go on during the long first
     * pass, so what it finds is looked at again while the index and the store stand still.
     */
    static List<RecordId> faults(Index index, Documents documents) {
        Map<RecordId, Long> indexed = index.read(Verification::checksums);
        Set<RecordId> all = new HashSet<>(indexed.keySet());
        all.addAll(documents.ids());
        List<RecordId> suspects = differing(all, indexed, documents);
        return suspects.isEmpty()
                ? suspects
                : index.readStill(searcher -> differing(Set.copyOf(suspects), checksums(searcher), documents));
    }

    private static List<RecordId> differing(Set<RecordId> ids, Map<RecordId, Long> indexed, Documents documents) {
        return ids.stream()
                .filter(id -> !documents
                        .of(id)
                        .map(it ->
                                it.getField(IndexFields.CHECKSUM).numericValue().longValue())
                        .equals(Optional.ofNullable(indexed.get(id))))
                .sorted(Comparator.comparing(RecordId::path))
                .toList();
    }

    private static Map<RecordId, Long> checksums(IndexSearcher searcher) throws IOException {
        Map<RecordId, Long> checksums = new HashMap<>();
        for (LeafReaderContext segment : searcher.getLeafContexts()) {
            segment.reader().checkIntegrity();
            Bits live = segment.reader().getLiveDocs();
            SortedDocValues ids = DocValues.getSorted(segment.reader(), IndexFields.ID);
            NumericDocValues sums = DocValues.getNumeric(segment.reader(), IndexFields.CHECKSUM);
            for (int doc = 0; doc < segment.reader().maxDoc(); doc++) {
                if ((live == null || live.get(doc)) && ids.advanceExact(doc) && sums.advanceExact(doc)) {
                    String path = ids.lookupOrd(ids.ordValue()).utf8ToString();
                    checksums.merge(RecordId.ofPath(path).orElseThrow(), sums.longValue(), Long::sum);
                }
            }
        }
        return checksums;
    }
}
