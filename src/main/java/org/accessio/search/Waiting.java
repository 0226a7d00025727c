package org.accessio.search;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.accessio.holding.Due;
import org.accessio.holding.Givers;
import org.accessio.holding.Holdings;
import org.accessio.holding.Offer;
import org.accessio.holding.Removal;
import org.accessio.holding.Restriction;
import org.accessio.holding.State;
import org.accessio.holding.Title;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Terms;
import org.accessio.schema.RecordType;

/**
 * The work lists that a record is on today.
 *
 * @param changesOn the next day on which the calendar alone puts it on another
 */
record Waiting(Set<WorkList> lists, Optional<LocalDate> changesOn) {
    static Waiting of(StoredRecord record, Register register, Audience audience) {
        Map<WorkList, LocalDate> from = new EnumMap<>(WorkList.class);
        Set<WorkList> lists = EnumSet.noneOf(WorkList.class);
        Terms terms = register.terms();
        if (record.type().holdsMaterial()) {
            Holdings<StoredRecord> holdings = register.holdings(record, audience);
            boolean isAccession = record.type() == RecordType.ACCESSION;
            boolean held = holdings.state() == State.HELD;
            Map.of(
                            WorkList.WHOLLY_DEACCESSIONED,
                            holdings.state() == State.GONE,
                            WorkList.BACKLOG,
                            holdings.isBacklog(),
                            WorkList.NO_LEGAL_TRANSFER,
                            isAccession && held && Title.of(record.content(), terms) != Title.PASSED,
                            WorkList.NOT_ARRIVED,
                            Offer.is(record, terms),
                            WorkList.UNTHANKED,
                            Givers.areUnthanked(record.content(), terms))
                    .forEach((list, on) -> {
                        if (on) {
                            lists.add(list);
                        }
                    });
            Offer.waitsFrom(record, terms).ifPresent(it -> from.put(WorkList.OFFERS, it));
            Due.of(holdings, terms).stream().findFirst().ifPresent(it -> from.put(WorkList.DUE, it.day()));
            Restriction.of(record, terms).stream()
                    .filter(unused -> held)
                    .map(it -> it.start().orElse(LocalDate.MIN))
                    .min(Comparator.naturalOrder())
                    .ifPresent(it -> from.put(WorkList.RESTRICTED, it));
        } else if (record.type() == RecordType.DEACCESSION && !Removal.isNotified(record.content())) {
            lists.add(WorkList.SOURCE_NOT_NOTIFIED);
        }
        LocalDate today = register.today();
        from.forEach((list, day) -> {
            if (!day.isAfter(today)) {
                lists.add(list);
            }
        });
        return new Waiting(lists, from.values().stream().filter(today::isBefore).min(Comparator.naturalOrder()));
    }
}
