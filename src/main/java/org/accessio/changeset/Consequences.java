package org.accessio.changeset;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.holding.Holdings;
import org.accessio.holding.Title;
import org.accessio.measure.DateRange;
import org.accessio.measure.UnitSystem;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** How a change to a record moves the totals and the work lists. */
final class Consequences {
    record Move(Words label, Words before, Words after) {}

    private Consequences() {}

    static List<Move> between(StoredRecord before, StoredRecord after, Register register) {
        UnitSystem units = register.settings().get(RegisterSettings.UNITS);
        List<StoredRecord> deaccessions =
                after.type().holdsMaterial() ? register.deaccessionsOf(after.id()) : List.of();
        Holdings<StoredRecord> then = new Holdings<>(before, deaccessions, register.terms());
        Holdings<StoredRecord> now = new Holdings<>(after, deaccessions, register.terms());
        Optional<Move> total = move("total", it -> it.received().totals().describe(units), then, now);
        return Stream.of(
                        total,
                        move("remaining", it -> it.remaining().describe(units), then, now)
                                .filter(unused -> total.isEmpty()),
                        move(
                                "date",
                                it -> Words.same(it.record()
                                        .date()
                                        .map(DateRange::earliest)
                                        .map(String::valueOf)
                                        .orElse("")),
                                then,
                                now),
                        move("backlog", it -> yesOrNo(it.isBacklog()), then, now),
                        move(
                                "title",
                                it -> yesOrNo(Title.of(it.record().content(), register.terms()) == Title.PASSED),
                                then,
                                now))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Move> move(
            String key,
            Function<Holdings<StoredRecord>, Words> figure,
            Holdings<StoredRecord> before,
            Holdings<StoredRecord> after) {
        return Optional.of(new Move(Messages.get("change.moves." + key), figure.apply(before), figure.apply(after)))
                .filter(it -> !it.before().equals(it.after()));
    }

    private static Words yesOrNo(boolean yes) {
        return Messages.get(yes ? "record.yes" : "record.no");
    }
}
