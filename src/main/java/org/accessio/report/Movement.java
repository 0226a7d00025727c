package org.accessio.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.report.Figure.Amount;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/**
 * The figures of the movement report. Anything is in the holdings from the last day on which it can have happened. If it
 * may have happened before the period, it is an adjustment, so that one period's closing is always the next one's opening.
 */
public enum Movement {
    OPENING,
    RECEIVED,
    REMOVED,
    ADJUSTED,
    CLOSING;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Words label() {
        return Messages.get("report.column." + key());
    }

    /** The figure that a key names, or a refusal; none for an empty key. */
    public static Optional<Movement> named(String key) {
        return key.isEmpty()
                ? Optional.empty()
                : Optional.of(Stream.of(values())
                        .filter(it -> it.key().equals(key))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(Messages.get(
                                "search.unknownValue",
                                "figure",
                                key,
                                String.join(
                                        ", ",
                                        Stream.of(values()).map(Movement::key).toList())))));
    }

    List<Flow> among(List<Flow> flows, Period period) {
        return flows.stream()
                .filter(it -> it.way() != Flow.Way.REMOVED_FROM_RESOURCES && holds(it, period))
                .toList();
    }

    Amount of(List<Flow> flows, Period period) {
        Amount sum = Flow.sum(among(flows, period));
        return switch (this) {
            case RECEIVED -> sum;
            case REMOVED -> sum.negated();
            default -> new Amount(sum.totals().nonZero(), 0);
        };
    }

    private boolean holds(Flow flow, Period period) {
        boolean before = flow.date().last().isBefore(period.span().first());
        boolean byTheEnd = !flow.date().last().isAfter(period.span().last());
        boolean sure = period.surelyHolds(flow.date());
        return switch (this) {
            case OPENING -> before;
            case RECEIVED -> sure && flow.way() == Flow.Way.RECEIVED;
            case REMOVED -> sure && flow.way() == Flow.Way.REMOVED;
            case ADJUSTED -> !before && byTheEnd && (!sure || flow.way() == Flow.Way.ADJUSTED);
            case CLOSING -> byTheEnd;
        };
    }
}
