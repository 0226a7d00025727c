package org.accessio.exchange.exporting;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.accessio.holding.Meaning;
import org.accessio.holding.Restriction;
import org.accessio.register.Audience;
import org.accessio.register.Readings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Schema;

/**
 * The entries of one element that go into the same columns. An element without entries counts as having one, the record
 * itself. A group's options, applied in this order:
 *
 * <ul>
 *   <li>{@code is:a,b}: entries of those types or roles
 *   <li>{@code besides:group}: those not in that group
 *   <li>{@code open}: those not confidential, for columns that the other system shows to the public
 *   <li>{@code read}: those whose date or extent was understood
 *   <li>{@code restricting}: the rights that restrict
 *   <li>{@code prefer:a,b}: those types or roles first
 *   <li>{@code first}: only the first
 *   <li>{@code implies:a}: no filter, but that type goes without saying
 * </ul>
 *
 * @param places where the entries are among the element's own
 */
record Group(Element element, List<Integer> places) {
    static Group of(
            Mapping.Rule rule,
            StoredRecord record,
            Schema schema,
            Meaning.Marks marks,
            Function<String, Group> others) {
        Element element = schema.element(record.type(), rule.name()).orElseThrow();
        List<Entry> entries = entries(element, rule.has("open") ? record.withAnonymity() : record);
        List<Integer> taken =
                rule.has("besides") ? others.apply(rule.option("besides")).places() : List.of();
        return new Group(
                element,
                IntStream.range(0, entries.size())
                        .filter(i ->
                                !rule.has("is") || rank(entries.get(i), element, rule.option("is")) < Integer.MAX_VALUE)
                        .filter(i -> !taken.contains(i))
                        .filter(i -> !rule.has("open") || !Audience.isWithheld(entries.get(i), element))
                        .filter(i -> !rule.has("read") || isRead(entries.get(i), element, record.readings()))
                        .filter(i -> !rule.has("restricting")
                                || Restriction.of(entries.get(i), record, marks).isPresent())
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> rank(entries.get(i), element, rule.option("prefer"))))
                        .limit(rule.has("first") ? 1 : Long.MAX_VALUE)
                        .toList());
    }

    static List<Entry> entries(Element element, StoredRecord record) {
        if (element.kind() == Kind.ENTRY) {
            return record.content().entries(element.key());
        }
        return record.content().has(element.key()) ? List.of(record.content()) : List.of();
    }

    private static int rank(Entry entry, Element element, String kinds) {
        String kind = entry.text(EntryKeys.kind(element.key())).orElse("").replace(KnownTerms.NS, "");
        int rank = kind.isEmpty() ? -1 : List.of(kinds.split(",", -1)).indexOf(kind);
        return rank < 0 ? Integer.MAX_VALUE : rank;
    }

    private static boolean isRead(Entry entry, Element element, Readings readings) {
        String text = entry.text(element.kind() == Kind.ENTRY ? EntryKeys.main(element.key()) : element.key())
                .orElse("");
        return element.key().equals(Keys.EXTENT)
                ? readings.extent(text).understood().isPresent()
                : readings.date(text)
                        .understood()
                        .filter(it -> it.earliest() != null)
                        .isPresent();
    }
}
