package org.accessio.holding;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.accessio.measure.DateRange;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;

/** An accession whose material has not arrived. Its physical transfer is the delivery that is expected. */
public final class Offer {
    private static final String UNKNOWN = "Unknown";

    private Offer() {}

    public static boolean is(Recorded record, Meaning.Marks marks) {
        return record.type() == RecordType.ACCESSION && !State.hasArrived(record.content(), marks);
    }

    /** The day from which somebody should see to it: always if it awaits a decision, or once its delivery is overdue. */
    public static Optional<LocalDate> waitsFrom(Recorded record, Meaning.Marks marks) {
        if (!is(record, marks)) {
            return Optional.empty();
        }
        return marks.on(record.content(), Keys.STATUS, Meaning.AWAITS_DECISION)
                ? Optional.of(Span.UNKNOWN.first())
                : Arrival.dateOf(record)
                        .map(DateRange::latest)
                        .map(it -> it.plusDays(1))
                        .filter(unused -> marks.on(record.content(), Keys.STATUS, Meaning.AWAITS_DELIVERY));
    }

    /** The standard's mandatory elements cannot all be known of an offer, so those that are missing are stated as unknown. */
    public static Entry completed(Entry content) {
        Entry dated = content.has(Keys.DATE_OF_MATERIAL) ? content : content.with(Keys.DATE_OF_MATERIAL, UNKNOWN);
        Entry sourced = having(dated, Keys.SOURCE, Keys.SOURCE_ROLE, KnownTerms.CREATOR, Keys.SOURCE_NAME);
        Entry measured = having(
                sourced, Keys.EXTENT, Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED, Keys.QUANTITY_AND_UNIT_OF_MEASURE);
        return having(measured, Keys.EVENT, Keys.EVENT_TYPE, KnownTerms.PHYSICAL_TRANSFER, Keys.EVENT_DATE);
    }

    public static List<String> estimates(Entry content) {
        return content.entries(Keys.EXTENT).stream()
                .filter(it -> it.is(Keys.EXTENT_TYPE, KnownTerms.EXTENT_ESTIMATED))
                .flatMap(it -> it.texts(Keys.QUANTITY_AND_UNIT_OF_MEASURE).stream())
                .toList();
    }

    /** With the day of its delivery, expected or real. */
    public static Entry deliveredOn(Entry content, String date) {
        return content.mapEntries(
                Keys.EVENT,
                it -> it.is(Keys.EVENT_TYPE, KnownTerms.PHYSICAL_TRANSFER) ? it.with(Keys.EVENT_DATE, date) : it);
    }

    private static Entry having(Entry content, String key, String kindKey, String kind, String mainKey) {
        Entry all = content.entries(key).stream().anyMatch(it -> it.is(kindKey, kind))
                ? content
                : content.plus(key, Entry.of(kindKey, kind));
        return all.mapEntries(key, it -> it.is(kindKey, kind) && !it.has(mainKey) ? it.with(mainKey, UNKNOWN) : it);
    }
}
