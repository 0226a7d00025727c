package org.accessio.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accessio.holding.Span;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.register.StoredFacts;
import org.accessio.report.Figure.Amount;
import org.accessio.schema.RecordType;
import org.apache.jena.graph.Node;

/** Adds up the rows of {@code received.rq} and {@code removed.rq} for each date, which is quicker than ARQ's GROUP BY. */
final class FlowSums {
    static final List<String> QUERIES = List.of("received", "removed");

    private final Map<Flow.Way, Map<Span, Sum>> sums = new EnumMap<>(Flow.Way.class);
    private final Map<Node, Unit> units = new HashMap<>();

    private static final class Sum {
        int records;
        int unmeasured;
        final List<Measure> measures = new ArrayList<>(2);

        void add(Unit unit, BigDecimal quantity, boolean approximate) {
            for (int at = 0; at < measures.size(); at++) {
                Measure so = measures.get(at);
                if (so.unit().equals(unit)) {
                    measures.set(at, new Measure(so.quantity().add(quantity), unit, approximate || so.approximate()));
                    return;
                }
            }
            measures.add(new Measure(quantity, unit, approximate));
        }
    }

    void add(Solution row) {
        Sum sum = sums.computeIfAbsent(wayOf(row.text("from")), unused -> new HashMap<>())
                .computeIfAbsent(row.span(), unused -> new Sum());
        Node unit = row.row().get("unit");
        if (unit != null) {
            String quantity = row.text("quantity");
            sum.add(
                    units.computeIfAbsent(unit, StoredFacts::unit),
                    quantity.isEmpty() ? BigDecimal.ZERO : new BigDecimal(quantity),
                    quantity.isEmpty());
        } else if (row.has("unmeasured")) {
            sum.unmeasured++;
        } else {
            sum.records++;
        }
    }

    List<Flow> flows() {
        List<Flow> flows = new ArrayList<>();
        sums.forEach((way, dates) -> dates.forEach((date, sum) -> {
            Amount amount = new Amount(Totals.of(sum.measures), sum.unmeasured);
            flows.add(new Flow(way, date, sum.records, way == Flow.Way.RECEIVED ? amount : amount.negated()));
        }));
        return flows;
    }

    private static Flow.Way wayOf(String from) {
        if (from.isEmpty()) {
            return Flow.Way.RECEIVED;
        }
        return from.equals(RecordType.ACCESSION.classIri()) ? Flow.Way.REMOVED : Flow.Way.REMOVED_FROM_RESOURCES;
    }
}
