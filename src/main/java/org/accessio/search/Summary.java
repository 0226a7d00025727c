package org.accessio.search;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.holding.Arrival;
import org.accessio.holding.Extent;
import org.accessio.holding.Givers;
import org.accessio.holding.Offer;
import org.accessio.register.RecordId;
import org.accessio.register.StoredRecord;
import org.accessio.register.Terms;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Shortened;
import org.accessio.text.Words;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;

/** Keeps what a {@link Hit} shows in the index, so that a list never reads the store. */
final class Summary {
    private static final int LONGEST = 300;

    private enum Part {
        ID,
        NUMBER,
        TITLE,
        CREATORS,
        DATE,
        DATE_OF_MATERIAL,
        EXTENT,
        STATE_EN,
        STATE_FR,
        PARENT,
        MARK,
        SAVED_AT,
        SAVED_BY
    }

    private final Document document;

    Summary(Document document) {
        this.document = document;
    }

    /** The record as it is in the index, without its parent's heading. */
    static Optional<Summary> find(IndexSearcher searcher, RecordId id) throws IOException {
        ScoreDoc[] found = searcher.search(new TermQuery(IndexFields.idTerm(id)), 1).scoreDocs;
        return found.length == 0
                ? Optional.empty()
                : Optional.of(new Summary(searcher.storedFields().document(found[0].doc)));
    }

    void describe(StoredRecord record, Terms terms) {
        Entry content = record.content();
        put(Part.ID, record.id().path());
        put(Part.NUMBER, record.number().orElse(""));
        put(Part.TITLE, record.title().orElse(""));
        put(Part.CREATORS, Offer.is(record, terms) ? offeredBy(content) : creators(content));
        put(Part.DATE, date(record));
        put(Part.DATE_OF_MATERIAL, content.text(Keys.DATE_OF_MATERIAL).orElse(""));
        put(
                Part.EXTENT,
                listed((Offer.is(record, terms) && !Offer.estimates(content).isEmpty()
                                ? Offer.estimates(content)
                                : Extent.texts(record))
                        .stream()));
        Words state = state(content, terms);
        put(Part.STATE_EN, state.english());
        put(Part.STATE_FR, state.french());
    }

    void belongTo(RecordId parent) {
        put(Part.PARENT, parent.path());
    }

    void mark(boolean isPublic, Set<WorkList> lists) {
        put(Part.MARK, isPublic ? Facet.PUBLIC : "");
        lists.forEach(it -> put(Part.MARK, it.key()));
    }

    void sign(StoredRecord record) {
        put(Part.SAVED_AT, record.savedAt().toString());
        put(Part.SAVED_BY, record.savedBy());
    }

    Optional<RecordId> parent() {
        return RecordId.ofPath(get(Part.PARENT));
    }

    /** The parent's heading is looked up now, so that renaming a fonds does not index all its parts again. */
    Hit hit(IndexSearcher searcher) throws IOException {
        Optional<Summary> parent = parent().isEmpty() ? Optional.empty() : find(searcher, parent().get());
        return hit(parent.map(it -> it.hit(Optional.empty())).map(it -> new Hit.Parent(it.id(), it.heading())));
    }

    private Hit hit(Optional<Hit.Parent> parent) {
        List<String> marks = List.of(document.getValues(Part.MARK.name()));
        return new Hit(
                RecordId.ofPath(get(Part.ID)).orElseThrow(),
                get(Part.NUMBER),
                get(Part.TITLE),
                get(Part.CREATORS),
                get(Part.DATE),
                get(Part.DATE_OF_MATERIAL),
                get(Part.EXTENT),
                new Words(get(Part.STATE_EN), get(Part.STATE_FR)),
                parent,
                marks.contains(Facet.PUBLIC),
                marks.contains(WorkList.NEEDS_ATTENTION.key()),
                marks.contains(WorkList.WHOLLY_DEACCESSIONED.key()),
                Optional.ofNullable(document.get(Part.SAVED_AT.name()))
                        .map(it -> new Hit.Save(Instant.parse(it), get(Part.SAVED_BY))));
    }

    static Words state(Entry content, Terms terms) {
        return Stream.of(Keys.STATUS, Keys.DISPOSITION, Keys.AGENT_TYPE)
                .flatMap(it -> content.text(it).stream())
                .findFirst()
                .map(terms::label)
                .orElse(Words.NONE);
    }

    /** An offer is known by who made it, and its creator is seldom known yet. */
    private static String offeredBy(Entry content) {
        return listed(Givers.of(content).stream().flatMap(it -> it.texts(Keys.SOURCE_NAME).stream()));
    }

    static String creators(Entry content) {
        return texts(content, Keys.SOURCE, Keys.SOURCE_ROLE, KnownTerms.CREATOR, Keys.SOURCE_NAME);
    }

    private static String date(StoredRecord record) {
        return record.content()
                .text(Keys.DATE)
                .orElseGet(() -> Arrival.of(record).map(Arrival::text).orElse(""));
    }

    private static String texts(Entry content, String element, String typeKey, String type, String textKey) {
        return listed(content.entries(element).stream()
                .filter(it -> it.is(typeKey, type))
                .flatMap(it -> it.texts(textKey).stream()));
    }

    private static String listed(Stream<String> texts) {
        return String.join("; ", texts.toList());
    }

    private void put(Part part, String text) {
        if (!text.isEmpty()) {
            document.add(new StoredField(part.name(), Shortened.to(LONGEST, text)));
        }
    }

    private String get(Part part) {
        return Objects.requireNonNullElse(document.get(part.name()), "");
    }
}
