package org.accessio.report;

import java.util.List;
import org.accessio.holding.Span;
import org.accessio.measure.Totals;
import org.accessio.report.Figure.Amount;
import org.accessio.schema.RecordType;

/**
 * Material that came, went or was adjusted at one date.
 *
 * @param change negative for what went
 */
record Flow(Way way, Span date, int records, Amount change) {
    enum Way {
        RECEIVED,
        REMOVED,
        ADJUSTED,
        REMOVED_FROM_RESOURCES
    }

    static Flow of(Line line) {
        return line.removedFrom == null
                ? new Flow(Way.RECEIVED, line.span, 1, line.extent())
                : new Flow(
                        line.removedFrom.type() == RecordType.ACCESSION ? Way.REMOVED : Way.REMOVED_FROM_RESOURCES,
                        line.span,
                        1,
                        line.extent().negated());
    }

    static Flow ofAdjustment(Solution row) {
        return new Flow(
                Way.ADJUSTED,
                new Span(row.day("day"), row.day("day")),
                0,
                new Amount(Totals.of(List.of(row.measure("quantity"))), 0));
    }

    static int count(List<Flow> flows) {
        return flows.stream().mapToInt(Flow::records).sum();
    }

    static Amount sum(List<Flow> flows) {
        return Amount.sum(flows, Flow::change);
    }
}
