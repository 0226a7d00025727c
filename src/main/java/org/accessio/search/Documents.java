package org.accessio.search;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Holders;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/** Decides what one audience's index says of each record. All content comes through {@link #view}. */
final class Documents {
    /** Raise this whenever a record would be indexed differently, so that existing indexes are built again. */
    private static final int FORMAT = 7;

    private static final String CHANGES_ON = "changesOn";

    /** The records that need attention for a barcode or number, which a change to another record can end. */
    private static final Term CLASHING = new Term("clashing", "yes");

    private static final Query WARNED = new TermQuery(CLASHING);

    private final Register register;
    private final Audience audience;

    Documents(Register register, Audience audience) {
        this.register = register;
        this.audience = audience;
    }

    /** Everything outside the store that documents depend on. */
    String basis() {
        return audience == Audience.PUBLIC
                ? String.valueOf(FORMAT)
                : FORMAT + "\n" + register.repositoryNames().basis();
    }

    /** The changed records, and those whose documents draw on them: a deaccession and its record describe each other. */
    Set<RecordId> affectedBy(Set<RecordId> changed, IndexFiles files) throws IOException {
        Set<RecordId> affected = new LinkedHashSet<>(changed);
        IndexSearcher indexed = files.acquire();
        try {
            boolean watched = false;
            for (RecordId id : changed) {
                if (id.type() == RecordType.DEACCESSION) {
                    Summary.find(indexed, id).flatMap(Summary::parent).ifPresent(affected::add);
                    view(id).flatMap(this::parent).ifPresent(affected::add);
                } else {
                    affected.addAll(deaccessionsOf(id));
                    if (audience == Audience.STAFF) {
                        affected.addAll(register.warnedBecauseOf(id));
                    }
                }
                if (audience == Audience.STAFF
                        && !watched
                        && indexed.count(new BooleanQuery.Builder()
                                        .add(WARNED, Occur.FILTER)
                                        .add(new TermQuery(IndexFields.idTerm(id)), Occur.FILTER)
                                        .build())
                                > 0) {
                    watched = true;
                }
            }
            if (watched) {
                affected.addAll(Finder.ids(indexed, WARNED, Queries.order(Selection.ALL), indexed.count(WARNED)));
            }
        } finally {
            indexed.getIndexReader().decRef();
        }
        return affected;
    }

    /** The records that the calendar has moved to another work list since they were indexed. */
    List<RecordId> overtakenBy(LocalDate today, IndexFiles files) throws IOException {
        Query overtaken = LongPoint.newRangeQuery(CHANGES_ON, Long.MIN_VALUE, today.toEpochDay());
        IndexSearcher indexed = files.acquire();
        try {
            return Finder.ids(indexed, overtaken, Queries.order(Selection.ALL), indexed.count(overtaken));
        } finally {
            indexed.getIndexReader().decRef();
        }
    }

    /** Refuses a key that no record can have, since none would be found to lack it. */
    void requireElement(String key) {
        List<String> keys = Arrays.stream(RecordType.values())
                .flatMap(it -> register.schema().elements(it).stream())
                .flatMap(it -> Stream.concat(Stream.of(it), it.children().stream()))
                .map(Element::key)
                .toList();
        if (!keys.contains(key)) {
            throw new Refusal(Messages.get("edit.noSuchElement", IndexTerms.cut(key)));
        }
    }

    /** Every record that may have a document. */
    List<RecordId> ids() {
        return Arrays.stream(RecordType.values())
                .filter(audience::sees)
                .flatMap(it -> register.ids(it).stream())
                .toList();
    }

    /** Empty if the record is gone, or is not for this audience. */
    Optional<Document> of(RecordId id) {
        return view(id).map(this::document);
    }

    Optional<Excerpt> excerpt(IndexSearcher searcher, RecordId id, String words) throws IOException {
        for (ScoreDoc found : searcher.search(new TermQuery(IndexFields.idTerm(id)), 1).scoreDocs) {
            LeafReaderContext segment =
                    searcher.getLeafContexts().get(ReaderUtil.subIndex(found.doc, searcher.getLeafContexts()));
            BinaryDocValues texts = DocValues.getBinary(segment.reader(), IndexFields.TEXTS);
            if (texts.advanceExact(found.doc - segment.docBase)) {
                return Excerpt.of(
                        texts.binaryValue().utf8ToString(), register.schema().elements(id.type()), words);
            }
        }
        return Optional.empty();
    }

    private Optional<StoredRecord> view(RecordId id) {
        if (audience == Audience.PUBLIC) {
            return register.publication().find(id).filter(it -> audience.sees(it.type()));
        }
        return audience.sees(id.type())
                ? register.find(id).map(it -> audience.view(it, register.schema()))
                : Optional.empty();
    }

    private Document document(StoredRecord record) {
        Optional<StoredRecord> removedFrom =
                record.type() == RecordType.DEACCESSION ? parent(record).flatMap(this::view) : Optional.empty();
        RecordFields fields = new RecordFields(record, register.terms());
        fields.addContent(register.schema().elements(record.type()));
        removedFrom.ifPresent(fields::addWordsOf);
        fields.document()
                .add(new BinaryDocValuesField(IndexFields.TEXTS, new BytesRef(Excerpt.source(record, register))));
        addRepository(removedFrom.orElse(record), fields);

        Summary summary = new Summary(fields.document());
        summary.describe(record, register.terms());
        parent(record).ifPresent(summary::belongTo);
        if (audience == Audience.PUBLIC) {
            summary.mark(true, Set.of());
        } else {
            boolean isPublic = register.publication().isPublic(record.id());
            Waiting waiting = Waiting.of(record, register, audience);
            Set<WorkList> lists = waiting.lists();
            waiting.changesOn().ifPresent(it -> fields.document().add(new LongPoint(CHANGES_ON, it.toEpochDay())));
            summary.mark(isPublic, lists);
            if (record.type() != RecordType.AGENT) {
                fields.addFacet(Facet.VISIBILITY, isPublic ? Facet.PUBLIC : Facet.PRIVATE);
            }
            lists.forEach(it -> fields.addFacet(Facet.WORK_LIST, it.key()));
        }
        if (audience == Audience.STAFF) {
            summary.sign(record);
            fields.addLastSave();
        }
        Document document = Verification.sealed(fields.finish());
        // These stay outside the checksum, since a warning can come from any other record.
        List<Problem> attention = audience == Audience.STAFF ? register.attention(record) : List.of();
        if (!attention.isEmpty()) {
            summary.mark(false, Set.of(WorkList.NEEDS_ATTENTION));
            fields.addFacet(Facet.WORK_LIST, WorkList.NEEDS_ATTENTION.key());
        }
        if (attention.stream().map(Problem::path).anyMatch(List.of(Keys.CONTAINER, Keys.IDENTIFIER)::contains)) {
            document.add(new StringField(CLASHING.field(), CLASHING.text(), Field.Store.NO));
        }
        return document;
    }

    /** The settings are not part of the public graph, so the public has only the name that it gives the holder. */
    private void addRepository(StoredRecord holder, RecordFields fields) {
        if (register.schema().element(holder.type(), Keys.REPOSITORY).isEmpty()) {
            return;
        }

        if (audience == Audience.PUBLIC) {
            Holders holders = register.publication().holders();
            holders.published(holder.id()).flatMap(holders::nameOf).ifPresent(it -> fields.addRepository(it, it));
            return;
        }
        String name = register.repositoryNames().of(holder.content());
        register.repositoryNames()
                .listed(name)
                .ifPresentOrElse(
                        it -> fields.addRepository(it.name(), it.code()), () -> fields.addRepository(name, name));
    }

    private List<RecordId> deaccessionsOf(RecordId id) {
        return id.type().holdsMaterial() ? register.deaccessionIdsOf(List.of(id)) : List.of();
    }

    private Optional<RecordId> parent(StoredRecord record) {
        return record.content()
                .text(Keys.REMOVED_FROM)
                .or(() -> record.content().text(Keys.PART_OF))
                .flatMap(register.baseUrl()::idOf);
    }
}
