package org.accessio.changeset;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.measure.DateRange;
import org.accessio.measure.UnitSystem;
import org.accessio.register.Balance;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** How a change to a record moves the totals and the work lists. */
final class Consequences {
    record Move(Words label, Words before, Words after) {}

    private Consequences() {}

    static List<Move> between(StoredRecord before, StoredRecord after, Register register) {
        UnitSystem units = register.settings().get(RegisterSettings.UNITS);
        return Stream.of(
                        move("total", it -> Balance.extentOf(it).describe(units), before, after),
                        move(
                                "date",
                                it -> Words.same(it.date()
                                        .map(DateRange::earliest)
                                        .map(String::valueOf)
                                        .orElse("")),
                                before,
                                after),
                        move(
                                "backlog",
                                it -> yesOrNo(it.type() == RecordType.ACCESSION
                                        && it.content()
                                                .text(Keys.STATUS)
                                                .flatMap(register.terms()::get)
                                                .filter(status -> status.processed() || status.closed())
                                                .isEmpty()),
                                before,
                                after),
                        move(
                                "title",
                                it -> yesOrNo(it.content().entries(Keys.EVENT).stream()
                                        .anyMatch(event -> event.is(Keys.EVENT_TYPE, KnownTerms.LEGAL_TRANSFER))),
                                before,
                                after))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Move> move(
            String key, Function<StoredRecord, Words> figure, StoredRecord before, StoredRecord after) {
        return Optional.of(new Move(Messages.get("change.moves." + key), figure.apply(before), figure.apply(after)))
                .filter(it -> !it.before().equals(it.after()));
    }

    private static Words yesOrNo(boolean yes) {
        return Messages.get(yes ? "record.yes" : "record.no");
    }
}
