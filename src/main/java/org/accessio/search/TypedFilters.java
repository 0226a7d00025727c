package org.accessio.search;

import java.util.List;
import java.util.Optional;
import org.accessio.holding.Location;
import org.accessio.holding.Span;
import org.accessio.measure.DateOrder;
import org.accessio.measure.Dates;
import org.accessio.measure.Reading;
import org.accessio.register.Readings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** The filters whose values are typed: what a document holds for each, and how a value is matched against that. */
final class TypedFilters {
    private static final String COVERS_UNTIL = "facet.coversUntil";

    private TypedFilters() {}

    static void addTo(Document document, StoredRecord record, List<Element> elements) {
        Entry content = record.content();
        for (Entry source : content.entries(Keys.SOURCE)) {
            source.texts(Keys.SOURCE_NAME).forEach(it -> add(document, Facet.SOURCE, name(it)));
            source.texts(Keys.AGENT).forEach(it -> add(document, Facet.SOURCE, name(it)));
        }
        content.text(Keys.DATE_OF_MATERIAL)
                .flatMap(it -> record.readDate(it).understood())
                .ifPresent(range -> {
                    Span span = Span.of(Optional.of(range));
                    document.add(
                            new LongPoint(Facet.COVERS.field(), span.sortDay().getYear()));
                    document.add(new LongPoint(COVERS_UNTIL, span.last().getYear()));
                });
        record.date()
                .filter(unused -> record.type() == RecordType.ACCESSION)
                .map(it -> Span.of(Optional.of(it)))
                .ifPresent(it -> {
                    document.add(new LongPoint(
                            Facet.RECEIVED_FROM.field(), it.first().toEpochDay()));
                    document.add(
                            new LongPoint(Facet.RECEIVED_TO.field(), it.last().toEpochDay()));
                });
        Location.allOf(content).stream()
                .flatMap(it -> it.withEnclosing().stream())
                .distinct()
                .forEach(it -> add(document, Facet.WITHIN, it.key()));
        for (Element element : elements) {
            if (!isKnown(content, element, record)) {
                add(document, Facet.MISSING, element.key());
            }
            List<Entry> entries = element.kind() == Kind.ENTRY ? content.entries(element.key()) : List.of();
            element.children().stream()
                    .filter(part -> element.is(Element.Trait.SHORT_FORM)
                            || !entries.isEmpty()
                            || element.key().equals(Keys.CONTAINER))
                    .filter(part -> !part.key().equals(Keys.VALUE)
                            && part.kind() != Kind.FLAG
                            && entries.stream().noneMatch(it -> isKnown(it, part, record)))
                    .forEach(part -> add(document, Facet.MISSING, part.key()));
        }
    }

    /** Refuses a value that cannot be read. */
    static Query query(Facet facet, String value) {
        return switch (facet) {
            case COVERS -> {
                long year = days(facet, value).first().getYear();
                yield new BooleanQuery.Builder()
                        .add(LongPoint.newRangeQuery(facet.field(), Long.MIN_VALUE, year), Occur.FILTER)
                        .add(LongPoint.newRangeQuery(COVERS_UNTIL, year, Long.MAX_VALUE), Occur.FILTER)
                        .build();
            }
            case RECEIVED_FROM ->
                LongPoint.newRangeQuery(
                        facet.field(), days(facet, value).first().toEpochDay(), Long.MAX_VALUE);
            case RECEIVED_TO ->
                LongPoint.newRangeQuery(
                        facet.field(), Long.MIN_VALUE, days(facet, value).last().toEpochDay());
            case SOURCE -> term(facet, name(value));
            case WITHIN -> term(facet, Location.of(value).key());
            default -> term(facet, value);
        };
    }

    private static boolean isKnown(Entry entry, Element element, StoredRecord record) {
        if (element.kind() == Kind.ENTRY) {
            Optional<Element> main = element.child(element.mainKey()).filter(it -> it.is(Element.Trait.MAY_BE_UNKNOWN));
            return entry.entries(element.key()).stream()
                    .anyMatch(it -> main.map(part -> isKnown(it, part, record)).orElse(true));
        }
        return entry.texts(element.key()).stream()
                .anyMatch(it -> !Readings.statesUnknown(it) && !(record.readDate(it) instanceof Reading.Unknown));
    }

    private static Span days(Facet facet, String value) {
        return Span.of(Optional.of(Dates.read(value, DateOrder.UNDECIDED)
                .understood()
                .filter(it -> it.precision().isPresent())
                .orElseThrow(
                        () -> new Refusal(Messages.get("search.notADate", facet.label(), IndexTerms.cut(value))))));
    }

    private static String name(String text) {
        int agent = text.indexOf(RecordType.AGENT.path() + "/");
        return agent >= 0 ? text.substring(agent) : Folding.name(text);
    }

    private static Query term(Facet facet, String key) {
        return new TermQuery(new Term(facet.field(), IndexTerms.cut(key)));
    }

    private static void add(Document document, Facet facet, String key) {
        document.add(new StringField(facet.field(), IndexTerms.cut(key), Field.Store.NO));
    }
}
