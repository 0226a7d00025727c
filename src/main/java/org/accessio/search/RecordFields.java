package org.accessio.search;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.holding.Extent;
import org.accessio.holding.RecordNumber;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Unit;
import org.accessio.register.StoredRecord;
import org.accessio.register.Terms;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.util.BytesRef;

/** Gathers the fields by which one record is matched, counted and sorted. */
final class RecordFields {
    // Every accession has these, so their labels would make "transfer" or "creator" match them all.
    private static final Set<String> EVERYWHERE = Set.of(
            KnownTerms.ACCESSION_NUMBER, KnownTerms.CREATOR, KnownTerms.EXTENT_RECEIVED, KnownTerms.PHYSICAL_TRANSFER);

    private static final long KIND_OF_UNIT = 1L << 52;

    private final StoredRecord record;
    private final Terms terms;
    private final Document document = new Document();
    private final Set<String> words = new HashSet<>();
    private final StringBuilder phrases = new StringBuilder();
    private final Set<String> counted = new HashSet<>();

    RecordFields(StoredRecord record, Terms terms) {
        this.record = record;
        this.terms = terms;
    }

    Document document() {
        return document;
    }

    void addContent(List<Element> elements) {
        Entry content = record.content();
        addTerm(IndexFields.ID, record.id().path());
        document.add(new SortedDocValuesField(
                IndexFields.ID, new BytesRef(record.id().path())));
        // Of the 7.2 entries only the notes say something about this record in particular.
        collectWords(content.without(Keys.CREATION_OR_REVISION), elements);
        texts(Keys.CREATION_OR_REVISION, Keys.CREATION_OR_REVISION_NOTE).forEach(it -> IndexTerms.collect(it, words));
        headingWords(record).forEach(it -> addTerm(IndexFields.HEADING, it));
        numbers().forEach(it -> addTerm(IndexFields.NUMBER, IndexTerms.number(it)));
        texts(Keys.CONTAINER, Keys.BARCODE).forEach(it -> addTerm(IndexFields.NUMBER, IndexTerms.number(it)));

        addFacet(Facet.TYPE, record.type().path());
        record.date().flatMap(RecordFields::day).ifPresent(it -> addFacet(Facet.YEAR, String.valueOf(it.getYear())));
        content.text(Keys.STATUS).ifPresent(it -> addFacet(Facet.STATUS, terms.label(it)));
        content.text(Keys.ACQUISITION_METHOD).ifPresent(it -> addFacet(Facet.METHOD, terms.label(it)));
        content.texts(Keys.STORAGE_LOCATION).forEach(it -> addFacet(Facet.LOCATION, terms.label(it)));
        texts(Keys.CONTAINER, Keys.CONTAINER_LOCATION).forEach(it -> addFacet(Facet.LOCATION, terms.label(it)));

        content.text(Keys.PROJECT).ifPresent(it -> addFacet(Facet.PROJECT, it));
        TypedFilters.addTo(document, record, elements);
        record.number().ifPresent(it -> addSortKey(Order.NUMBER, it));
        record.title().ifPresent(it -> addSortKey(Order.TITLE, it));
        Optional.of(Summary.creators(content))
                .filter(it -> !it.isEmpty())
                .ifPresent(it -> addSortKey(Order.CREATOR, it));
        Extent.of(record).totals().measures().stream().findFirst().ifPresent(it -> addSortKey(Order.EXTENT, size(it)));
        Optional.of(Summary.state(content, terms).english())
                .filter(it -> !it.isEmpty())
                .ifPresent(it -> addSortKey(Order.STATUS, it));
        addSortKey(Order.TYPE, List.of(RecordType.values()).indexOf(record.type()));
        // By its id, so that renaming a fonds does not index all its parts again.
        content.text(Keys.PART_OF).ifPresent(it -> addSortKey(Order.PARENT, it.substring(it.lastIndexOf('/'))));
        sortDate().ifPresent(it -> addSortKey(Order.DATE, it.toEpochDay()));
    }

    /** Lets the record be found by the number and title of another. */
    void addWordsOf(StoredRecord other) {
        words.addAll(headingWords(other));
        addSortKey(Order.PARENT, other.heading().english());
    }

    /** Adds the facet, and the {@code [CODE]number} forms of the record's numbers. */
    void addRepository(String name, String code) {
        if (name.isBlank()) {
            return;
        }
        addFacet(Facet.REPOSITORY, name);
        addTerm(Facet.REPOSITORY.field(), Facet.key(IndexTerms.cut(code)));
        for (String number : numbers()) {
            addTerm(IndexFields.NUMBER, IndexTerms.number("[" + code + "]" + number));
            addTerm(IndexFields.NUMBER, IndexTerms.number("[" + name + "]" + number));
        }
    }

    void addFacet(Facet facet, String value) {
        addFacet(facet, Words.same(value));
    }

    void addLastSave() {
        addSortKey(Order.CHANGED, record.savedAt().getEpochSecond());
    }

    Document finish() {
        words.forEach(it -> addTerm(IndexFields.WORDS, it));
        words.stream()
                .flatMap(it -> Plurals.singular(it).stream())
                .distinct()
                .forEach(it -> addTerm(IndexFields.SINGULARS, it));
        document.add(new TextField(IndexFields.PHRASES, phrases.toString(), Store.NO));
        return document;
    }

    private void addFacet(Facet facet, Words given) {
        Words label = new Words(oneLine(given.english()), oneLine(given.french()));
        if (counted.add(facet.field() + Facet.key(label.english()))) {
            addTerm(facet.field(), Facet.key(label.english()));
            addTerm(facet.field(), Facet.key(label.french()));
            document.add(new SortedSetDocValuesField(facet.field(), FacetCounts.encode(label)));
        }
    }

    private static String oneLine(String text) {
        return IndexTerms.cut(text.replaceAll("\\s+", " ")).strip();
    }

    private void collectWords(Entry content, List<Element> elements) {
        for (Element element : elements) {
            if (!content.has(element.key())) {
                continue;
            }
            switch (element.kind()) {
                case ENTRY -> content.entries(element.key()).forEach(it -> collectWords(it, element.children()));
                case TERM ->
                    content.texts(element.key()).stream()
                            .filter(it -> !EVERYWHERE.contains(it))
                            .map(terms::label)
                            .forEach(it -> {
                                collect(it.english());
                                collect(it.french());
                            });
                case LINK, FLAG -> {}
                default -> content.texts(element.key()).forEach(this::collect);
            }
        }
    }

    /** A sign that is no word keeps a phrase from running on into the next value. */
    private void collect(String text) {
        IndexTerms.collect(text, words);
        IndexTerms.phrases(text)
                .forEach(it -> phrases.append(String.join(" ", it)).append(" | "));
    }

    /** Lengths come first, then volumes, data and counted things. */
    private static long size(Measure measure) {
        long kind = measure.unit().isCounted()
                ? 3
                : List.of(Unit.METRE, Unit.CUBIC_METRE, Unit.BYTE).indexOf(measure.unit());
        return kind * KIND_OF_UNIT
                + (long) Math.min(KIND_OF_UNIT - 1, measure.quantity().doubleValue() * (kind == 2 ? 1 : 1e6));
    }

    private static Set<String> headingWords(StoredRecord record) {
        Set<String> found = new HashSet<>();
        IndexTerms.collect(record.number().orElse("") + " " + record.title().orElse(""), found);
        return found;
    }

    private List<String> numbers() {
        List<String> numbers = new ArrayList<>(record.number().stream().toList());
        record.content().entries(Keys.IDENTIFIER).stream()
                .filter(it -> RecordNumber.isAccessionNumber(it) || RecordNumber.isOfferNumber(it))
                .forEach(it -> numbers.addAll(it.texts(Keys.IDENTIFIER_VALUE)));
        return numbers.stream().distinct().toList();
    }

    private List<String> texts(String element, String child) {
        return record.content().entries(element).stream()
                .flatMap(it -> it.texts(child).stream())
                .toList();
    }

    private Optional<LocalDate> sortDate() {
        Optional<DateRange> range = record.type() == RecordType.ACCESSION || record.type() == RecordType.DEACCESSION
                ? record.date()
                : record.content()
                        .text(Keys.DATE_OF_MATERIAL)
                        .flatMap(it -> record.readings().date(it).understood());
        return range.flatMap(RecordFields::day);
    }

    private static Optional<LocalDate> day(DateRange range) {
        return Optional.ofNullable(range.earliest()).or(() -> Optional.ofNullable(range.latest()));
    }

    private void addSortKey(Order order, String text) {
        document.add(new SortedDocValuesField(order.field(), new BytesRef(IndexTerms.sortKey(text))));
    }

    /** The point lets Lucene pass over records that cannot reach the page asked for. */
    private void addSortKey(Order order, long value) {
        document.add(new NumericDocValuesField(order.field(), value));
        document.add(new LongPoint(order.field(), value));
    }

    private void addTerm(String field, String term) {
        document.add(new StringField(field, term, Store.NO));
    }
}
